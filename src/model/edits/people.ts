import { isSeparation } from '../access/conflicts.ts';
import { assertCount } from '../schema/limits.ts';
import type { Constraint, Step, User, Workflow } from '../workflow.ts';
import { changeItems, mapChanged, withField, withMembers } from './membership.ts';
import { IdMaker } from '../ids.ts';
import { assertExist } from './organisation.ts';
import { InputError } from '../input-error.ts';
import { labelIn } from '../queries/lookup.ts';
import { firstInLine } from '../queries/reporting-lines.ts';
import { traitsOf, withoutPeople } from '../rules/index.ts';

export type NewPerson = Pick<User, 'unit' | 'manager' | 'roles' | 'steps'> & { name: string };

/** Adds one person for each entry. Namesakes get ids of their own: nobody is merged. */
export function addPeople(
  workflow: Workflow,
  people: readonly NewPerson[],
): { workflow: Workflow; ids: string[] } {
  assertCount('users', workflow.users.length + people.length);
  const ids = new IdMaker(workflow.users);
  const added = people.map(({ name, unit, manager, roles = [], steps = [] }): User => {
    assertExist(workflow, 'units', [unit]);
    assertExist(workflow, 'users', [manager]);
    assertExist(workflow, 'roles', roles);
    assertExist(workflow, 'steps', steps);
    return {
      id: ids.fromName(name, 'person'),
      name,
      ...(unit !== undefined && { unit }),
      ...(manager !== undefined && { manager }),
      ...(roles.length > 0 && { roles }),
      ...(steps.length > 0 && { steps }),
    };
  });
  return {
    workflow: added.length > 0 ? { ...workflow, users: [...workflow.users, ...added] } : workflow,
    ids: added.map(({ id }) => id),
  };
}

export function addPerson(workflow: Workflow, person: NewPerson): { workflow: Workflow; id: string } {
  const added = addPeople(workflow, [person]);
  return { workflow: added.workflow, id: added.ids[0] };
}

/** Puts people in a unit, or in none. */
export function movePeople(workflow: Workflow, ids: Iterable<string>, unit: string | undefined): Workflow {
  assertExist(workflow, 'units', [unit]);
  const users = changeItems(workflow.users, ids, (user) => withField(user, 'unit', unit));
  return withField(workflow, 'users', users);
}

/** Gives people a manager, or none. Refuses one who is among them or below one of them. */
export function setManager(workflow: Workflow, ids: Iterable<string>, manager: string | undefined): Workflow {
  assertExist(workflow, 'users', [manager]);
  const reports = new Set(ids);
  const looped = manager === undefined ? undefined : firstInLine(workflow.users, manager, reports);
  if (looped !== undefined) {
    const [name, theirs] = [looped, manager!].map((id) => labelIn(workflow.users, id));
    throw new InputError(
      '',
      looped === manager
        ? `${name} cannot be their own manager`
        : `${name} cannot report to ${theirs}, who is below them: the managers would form a circle`,
    );
  }
  const users = changeItems(workflow.users, reports, (user) => withField(user, 'manager', manager));
  return withField(workflow, 'users', users);
}

export interface PeopleDeletion {
  workflow: Workflow;
  people: User[];
  /** The steps that were pinned to one of them. */
  unpinned: Step[];
  /** The rules that listed one of them in a team. The rules stay. */
  teamRules: Constraint[];
  /** Those who reported to one of them. They are left with no manager, as the next one is not ours to guess. */
  unmanaged: User[];
  /** How many accepted access conflicts were theirs, and went with them. */
  acceptances: number;
}

export function deletePeople(workflow: Workflow, ids: Iterable<string>): PeopleDeletion {
  const gone = new Set(ids);
  const people = workflow.users.filter(({ id }) => gone.has(id));
  if (people.length === 0)
    return { workflow, people, unpinned: [], teamRules: [], unmanaged: [], acceptances: 0 };
  const isGone = (id: string | undefined) => id !== undefined && gone.has(id);
  const steps = mapChanged(workflow.steps, (step) => {
    const unbarred = withField(step, 'barred', withMembers(step.barred, gone, false));
    return isGone(step.pinned) ? withField(unbarred, 'pinned', undefined) : unbarred;
  });
  const constraints = mapChanged(workflow.constraints, (rule) => withoutPeople(rule, gone));
  const staying = workflow.users.filter(({ id }) => !gone.has(id));
  const users = staying.map((user) => (isGone(user.manager) ? withField(user, 'manager', undefined) : user));
  return {
    workflow: { ...workflow, steps, constraints, users },
    people,
    unpinned: workflow.steps.filter(({ pinned }) => isGone(pinned)),
    teamRules: workflow.constraints.filter(
      (rule, i) => rule !== constraints[i] && traitsOf(rule.type).tellsPeopleApart,
    ),
    acceptances: workflow.constraints
      .filter(isSeparation)
      .flatMap(({ accepted = [] }) => accepted)
      .filter(({ user }) => gone.has(user)).length,
    unmanaged: staying.filter(({ manager }) => isGone(manager)),
  };
}
