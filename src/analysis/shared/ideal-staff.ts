// Tells what follows from the rules alone from what follows from today's people, by asking again
// of an organisation that has everyone it could need.
import {
  emptyWorkflow,
  levelOf,
  type Constraint,
  type Unit,
  type User,
  type Workflow,
} from '../../model/workflow.ts';
import { behaviourOf, traitsOf } from '../../model/rules/index.ts';
import { compile } from '../../solver/compile.ts';
import type { Problem } from '../../solver/problem.ts';

const MOST_PEOPLE = 50_000;

/**
 * The problem of just `rules`. If it has no plan, no organisation has. Undefined when a rule names
 * people, or when it would take too many.
 */
export function withIdealStaff(workflow: Workflow, rules: readonly Constraint[]): Problem | undefined {
  const namesPeople = ({ type }: Constraint) => traitsOf(type).tellsPeopleApart && behaviourOf(type).people;
  if (rules.some(namesPeople)) return undefined;
  const steps = [...new Set(rules.flatMap((rule) => rule.steps))];
  const levels = workflow.levels.filter(({ id }) => rules.some((rule) => levelOf(rule) === id));
  const units: Unit[] = [];
  const users: User[] = [];

  // Number each class by the first step it takes. A class's number is then never below its parent's.
  const fill = (parent: string | undefined, depth: number, first: number) => {
    for (let number = first; number < steps.length && users.length <= MOST_PEOPLE; number++) {
      const id = `${parent ?? ''}/${number}`;
      // Some people are in no unit of the next level, or of any: they break every rule that needs one.
      users.push({ id, unit: parent, roles: ['all'] });
      if (depth === levels.length) continue;
      units.push({ id, level: levels[depth].id, parent });
      fill(id, depth + 1, number);
    }
  };
  fill(undefined, 0, 0);
  if (users.length > MOST_PEOPLE) return undefined;
  const roles = [{ id: 'all', steps }];
  const problem = compile({
    ...emptyWorkflow(),
    steps: steps.map((id) => ({ id })),
    levels,
    units,
    roles,
    users,
    constraints: rules,
  });
  return { ...problem, hasAnyLine: true };
}
