import { isAuthorised } from './authorisation.ts';
import { unitPath } from './lookup.ts';
import { isEnabled, levelOf, type User, type Workflow } from '../workflow.ts';

/** People who are authorised for some of `steps` but cannot take them, for lack of a unit at `level`. */
export interface LeftOut {
  level: string;
  steps: string[];
  people: User[];
}

export function leftOut(
  workflow: Pick<Workflow, 'levels' | 'units' | 'roles' | 'users' | 'constraints'>,
): LeftOut[] {
  const { levels, units, roles, users, constraints } = workflow;
  return levels.flatMap(({ id: level }, depth) => {
    const rules = constraints.filter((rule) => isEnabled(rule) && levelOf(rule) === level);
    if (rules.length === 0) return [];
    const placed = new Set<string | undefined>(
      units.map(({ id }) => id).filter((id) => unitPath(workflow, id).length > depth),
    );
    const unplaced = users.filter(({ unit }) => !placed.has(unit));
    const steps = [...new Set(rules.flatMap((rule) => rule.steps))].filter((step) =>
      unplaced.some((user) => isAuthorised(roles, user, step)),
    );
    const people = unplaced.filter((user) => steps.some((step) => isAuthorised(roles, user, step)));
    return people.length > 0 ? [{ level, steps, people }] : [];
  });
}
