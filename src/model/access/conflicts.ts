// People who hold two or more steps that a rule keeps apart. No search is needed to find them.
import { stepsByRole } from '../queries/roles.ts';
import { isEnabled, type Constraint, type User, type Workflow } from '../workflow.ts';
import { holderPositions, stepsHeldBy, type Access } from './holders.ts';

/** A rule that wants different people, as opposed to different units. */
export type Separation = Constraint & { type: 'different' };

export type Controls = Access & Pick<Workflow, 'constraints'>;

export interface AccessConflict {
  constraint: string;
  user: string;
  /** The rule's steps that the user holds. */
  steps: readonly string[];
  /** Whether the rule forbids even holding them. */
  static: boolean;
  accepted: boolean;
}

export const isSeparation = (rule: Constraint): rule is Separation =>
  rule.type === 'different' && rule.level === undefined;

export const isBreach = (conflict: Pick<AccessConflict, 'static' | 'accepted'>): boolean =>
  conflict.static && !conflict.accepted;

/** Those in force. */
export const separationsOf = ({ constraints }: Pick<Workflow, 'constraints'>): Separation[] =>
  constraints.filter(isEnabled).filter(isSeparation);

export const staticRulesOf = (controls: Pick<Workflow, 'constraints'>): Separation[] =>
  separationsOf(controls).filter((rule) => rule.static);

/** By rule and then by person, in the workflow's order. */
export function accessConflicts(controls: Controls, rules = separationsOf(controls)): AccessConflict[] {
  const conflicts: AccessConflict[] = [];
  for (const rule of rules) {
    const accepted = acceptanceNotes(rule);
    visitConflicts(controls, rule, ({ id }, steps) => {
      conflicts.push({
        constraint: rule.id,
        user: id,
        steps,
        static: rule.static === true,
        accepted: accepted.has(id),
      });
    });
  }
  return conflicts;
}

export const breachesOf = (controls: Controls): AccessConflict[] =>
  accessConflicts(controls, staticRulesOf(controls)).filter(isBreach);

/** Calls `visit` for everyone in conflict with the rule. Those who hold the same steps share one list. */
export function visitConflicts(
  access: Access,
  rule: Separation,
  visit: (user: User, steps: readonly string[]) => void,
): void {
  const stepLists: string[][] = [[]];
  const listOf = new Int32Array(access.users.length);
  const found: number[] = [];
  for (const step of rule.steps) {
    const longer: number[] = [];
    const holders = holderPositions(access, step);
    for (let i = 0; i < holders.length; i++) {
      const before = listOf[holders[i]];
      if (stepLists[before].length === 1) found.push(holders[i]);
      listOf[holders[i]] = longer[before] ??= stepLists.push([...stepLists[before], step]) - 1;
    }
  }
  for (const position of Int32Array.from(found).sort())
    visit(access.users[position], stepLists[listOf[position]]);
}

/** One person's conflicts, without a look at anyone else. */
export function conflictsOfPerson(
  controls: Omit<Controls, 'users'>,
  user: User,
  rules = separationsOf(controls),
): AccessConflict[] {
  const held = stepsHeldBy(controls, user);
  return rules.flatMap((rule) => {
    const steps = rule.steps.filter((step) => held.has(step));
    if (steps.length < 2) return [];
    const accepted = acceptanceNotes(rule).has(user.id);
    return { constraint: rule.id, user: user.id, steps, static: rule.static === true, accepted };
  });
}

const notes = new WeakMap<Separation, ReadonlyMap<string, string>>();

/** By user id. */
export function acceptanceNotes(rule: Separation): ReadonlyMap<string, string> {
  if (!notes.has(rule)) notes.set(rule, new Map(rule.accepted?.map(({ user, note }) => [user, note ?? ''])));
  return notes.get(rule)!;
}

/** The roles that bring two or more of the rule's steps by themselves, whether or not anyone has them. */
export function conflictingRoles({ roles }: Pick<Access, 'roles'>, rule: Separation) {
  const granted = stepsByRole(roles);
  return roles
    .map(({ id }) => ({ role: id, steps: rule.steps.filter((step) => granted.get(id)!.has(step)) }))
    .filter(({ steps }) => steps.length > 1);
}

/** Those of `after` in which someone holds a step that was not part of such a conflict `before`. */
export function addedConflicts(before: AccessConflict[], after: AccessConflict[]): AccessConflict[] {
  const keyOf = ({ constraint, user }: AccessConflict) => JSON.stringify([constraint, user]);
  const earlier = new Map(before.map((conflict) => [keyOf(conflict), conflict.steps]));
  return after.filter((conflict) => {
    const steps = earlier.get(keyOf(conflict));
    return !steps || conflict.steps.some((step) => !steps.includes(step));
  });
}
