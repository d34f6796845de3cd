import { assertCount } from '../schema/limits.ts';
import type { Constraint, Step, User, Workflow } from '../workflow.ts';
import { changeItems, mapChanged, withField } from './membership.ts';
import { IdMaker } from '../ids.ts';
import { assertExist } from './organisation.ts';

export type NewPerson = Pick<User, 'unit' | 'roles' | 'steps'> & { name: string };

/** Adds one person for each entry. Namesakes get ids of their own: nobody is merged. */
export function addPeople(
  workflow: Workflow,
  people: readonly NewPerson[],
): { workflow: Workflow; ids: string[] } {
  assertCount('users', workflow.users.length + people.length);
  const ids = new IdMaker(workflow.users);
  const added = people.map(({ name, unit, roles = [], steps = [] }): User => {
    assertExist(workflow, 'units', [unit]);
    assertExist(workflow, 'roles', roles);
    assertExist(workflow, 'steps', steps);
    return {
      id: ids.fromName(name, 'person'),
      name,
      ...(unit !== undefined && { unit }),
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

export interface PeopleDeletion {
  workflow: Workflow;
  people: User[];
  /** The steps that were pinned to one of them. */
  unpinned: Step[];
  /** The one-team rules that listed one of them. The rules stay. */
  teamRules: Constraint[];
}

export function deletePeople(workflow: Workflow, ids: Iterable<string>): PeopleDeletion {
  const gone = new Set(ids);
  const people = workflow.users.filter(({ id }) => gone.has(id));
  if (people.length === 0) return { workflow, people, unpinned: [], teamRules: [] };
  const steps = mapChanged(workflow.steps, (step) =>
    step.pinned !== undefined && gone.has(step.pinned) ? withField(step, 'pinned', undefined) : step,
  );
  const constraints = mapChanged(workflow.constraints, (rule) =>
    rule.type === 'one-team' && rule.teams.some((team) => team.some((id) => gone.has(id)))
      ? { ...rule, teams: rule.teams.map((team) => team.filter((id) => !gone.has(id))) }
      : rule,
  );
  return {
    workflow: { ...workflow, steps, constraints, users: workflow.users.filter(({ id }) => !gone.has(id)) },
    people,
    unpinned: workflow.steps.filter((step, i) => step !== steps[i]),
    teamRules: workflow.constraints.filter((rule, i) => rule !== constraints[i]),
  };
}
