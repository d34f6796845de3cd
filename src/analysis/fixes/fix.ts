// What a fix is: plain data that can be described and applied without the solver.
import {
  addedConflicts,
  conflictsOfPerson,
  isBreach,
  type AccessConflict,
} from '../../model/access/conflicts.ts';
import { stepsHeldBy } from '../../model/access/holders.ts';
import { setGrants } from '../../model/edits/grants.ts';
import { addPerson, movePeople, setManager } from '../../model/edits/people.ts';
import { setMembership } from '../../model/edits/roles.ts';
import { changeRule, enableRules } from '../../model/edits/rules.ts';
import { barPeople, pinStep } from '../../model/edits/steps.ts';
import { byId, labelIn, unitPath } from '../../model/queries/lookup.ts';
import { stepsByRole } from '../../model/queries/roles.ts';
import { togetherPhrase } from '../../model/text/access.ts';
import { listed, ruleSentence } from '../../model/text/sentences.ts';
import { labelOf, type Staffing, type Workflow } from '../../model/workflow.ts';
import type { Loosening } from '../kinds/kind.ts';

export type Change =
  | { kind: 'unpin'; step: string }
  | { kind: 'grant'; user: string; step: string }
  | { kind: 'role'; user: string; role: string }
  | { kind: 'move'; user: string; unit: string }
  | { kind: 'manager'; user: string; manager: string }
  | { kind: 'add'; unit?: string; manager?: string; steps: string[] }
  | { kind: 'unbar'; user: string; step: string }
  | { kind: 'loosen'; constraint: string; to: Loosening }
  | { kind: 'disable'; constraint: string };

/** Its staffing is the proof: it is valid for the changed workflow. */
export interface Fix extends Staffing {
  changes: Change[];
  /** Whether it makes a breach, lifts a bar, or loosens or switches off a rule. */
  weakens: boolean;
  /** The access conflicts that it creates or widens. */
  conflicts: AccessConflict[];
}

/** `after` is `workflow` with the changes made. */
export function toFix(
  workflow: Workflow,
  after: Workflow,
  changes: Change[],
  { plan, exceptions }: Staffing,
): Fix {
  const conflicts = conflictsCreated(workflow, after, changes);
  const easesControl = changes.some(({ kind }) => ['unbar', 'loosen', 'disable'].includes(kind));
  return {
    changes,
    weakens: easesControl || conflicts.some(isBreach),
    conflicts,
    plan,
    ...(exceptions && { exceptions }),
  };
}

export function conflictsCreated(before: Workflow, after: Workflow, changes: Change[]): AccessConflict[] {
  const named = new Set(changes.flatMap((change) => ('user' in change ? change.user : [])));
  const people = after.users.filter(({ id }, i) => named.has(id) || i >= before.users.length);
  return people.flatMap((user) => {
    const earlier = byId(before.users).get(user.id);
    return addedConflicts(earlier ? conflictsOfPerson(before, earlier) : [], conflictsOfPerson(after, user));
  });
}

/** 0 for none, 1 for conflicts, 2 if one is a breach. */
export const harmOf = (conflicts: AccessConflict[]): number =>
  conflicts.some(isBreach) ? 2 : Math.min(conflicts.length, 1);

export function applyFix(workflow: Workflow, { changes }: Pick<Fix, 'changes'>): Workflow {
  return changes.reduce(applyChange, workflow);
}

function applyChange(workflow: Workflow, change: Change): Workflow {
  switch (change.kind) {
    case 'unpin':
      return pinStep(workflow, change.step, undefined);
    case 'grant':
      return setGrants(workflow, [change.step], { users: [change.user] }, true);
    case 'role':
      return setMembership(workflow, change.role, [change.user], true);
    case 'move':
      return movePeople(workflow, [change.user], change.unit);
    case 'manager':
      return setManager(workflow, [change.user], change.manager);
    case 'unbar':
      return barPeople(workflow, change.step, [change.user], false);
    case 'add':
      return addNewPerson(workflow, change).workflow;
    case 'loosen':
      return changeRule(workflow, change.constraint, change.to);
    case 'disable':
      return enableRules(workflow, [change.constraint], false);
  }
}

export function addNewPerson(workflow: Workflow, { unit, manager, steps }: Change & { kind: 'add' }) {
  const taken = new Set(workflow.users.map(labelOf));
  let name = 'New person';
  for (let number = 2; taken.has(name); number++) name = `New person ${number}`;
  return addPerson(workflow, { name, unit, manager, steps });
}

/** One instruction for each change, without a full stop. `workflow` is the one before the fix. */
export function fixSentences(workflow: Workflow, fix: Pick<Fix, 'changes'>): string[] {
  const step = (id: string) => labelIn(workflow.steps, id);
  // Only a person whom the fix itself adds makes it necessary to apply it, which is slow with many people.
  const user = (id: string) =>
    labelIn((byId(workflow.users).has(id) ? workflow : applyFix(workflow, fix)).users, id);
  const unit = (id: string) => unitName(workflow, id);
  const rule = (from: Workflow, id: string) => ruleSentence(from, byId(from.constraints).get(id)!, 4);
  return fix.changes.map((change) => {
    switch (change.kind) {
      case 'unpin':
        return `Release the pin on ${step(change.step)}`;
      case 'grant':
        return `Authorise ${user(change.user)} for ${step(change.step)}`;
      case 'role': {
        const held = stepsHeldBy(workflow, byId(workflow.users).get(change.user)!);
        const gained = [...stepsByRole(workflow.roles).get(change.role)!].filter((id) => !held.has(id));
        return `Give ${user(change.user)} the role ${labelIn(workflow.roles, change.role)}, which adds ${listed(gained.map(step), 4)}`;
      }
      case 'move':
        return `Move ${user(change.user)} to ${unit(change.unit)}`;
      case 'manager':
        return `Make ${user(change.manager)} the manager of ${user(change.user)}`;
      case 'unbar':
        return `Lift the bar on ${user(change.user)} doing ${step(change.step)}`;
      case 'add': {
        const place = change.unit === undefined ? '' : ` to ${unit(change.unit)}`;
        const line = change.manager === undefined ? '' : `, reporting to ${user(change.manager)},`;
        return `Add a person${place}${line} who may do ${listed(change.steps.map(step), 4)}`;
      }
      case 'loosen':
        return `Loosen a rule to “${rule(applyChange(workflow, change), change.constraint)}”`;
      case 'disable':
        return `Switch off “${rule(workflow, change.constraint)}”`;
    }
  });
}

/** A warning for each access conflict that the fix creates, without a full stop. */
export function conflictSentences(workflow: Workflow, fix: Pick<Fix, 'conflicts'>): string[] {
  const sentences = fix.conflicts.map((conflict) => {
    const user = byId(workflow.users).get(conflict.user);
    const held = togetherPhrase(workflow, conflict.steps);
    return `${user ? labelOf(user) : 'The new person'} would hold ${held}${isBreach(conflict) ? ', which nobody may' : ''}`;
  });
  return [...new Set(sentences)];
}

/** A unit's name, or its whole path when another unit has the same name. */
function unitName(workflow: Workflow, id: string): string {
  const name = labelIn(workflow.units, id);
  const hasNamesake = workflow.units.some((unit) => unit.id !== id && labelOf(unit) === name);
  return hasNamesake ? unitPath(workflow, id).map(labelOf).join(' › ') : name;
}
