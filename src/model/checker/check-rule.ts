// When a rule holds. This is the definition: it is read straight off the workflow, and shares nothing with the solver.
import { byId } from '../queries/lookup.ts';
import type { ConstraintOf } from '../rules/index.ts';
import type { Constraint, ConstraintType, Plan, User, Workflow } from '../workflow.ts';

export type RuleFault =
  { kind: 'no-unit'; step: string; constraint: string } | { kind: 'broken'; constraint: string };

type People = Pick<Workflow, 'users' | 'units'>;

/** How those of a rule's steps that run were performed. At least one does. */
interface Performance {
  /** In the order of the rule's steps. */
  performers: User[];
  /** For each class that takes any of the steps, how many it takes. */
  loads: number[];
  /** A lower limit as it stands on this route: if some steps do not run, it is at most the number that do. */
  lowered: (least: number) => number;
  /** The links by which one person reports to another: 0 for themselves, Infinity if they do not. */
  linksUp: (lower: User, upper: User) => number;
}

const HOLDS: { [Type in ConstraintType]: (rule: ConstraintOf<Type>, done: Performance) => boolean } = {
  different: (_, { loads }) => loads.every((load) => load === 1),
  same: (_, { loads }) => loads.length === 1,
  'at-most': ({ count }, { loads }) => loads.length <= count,
  'at-least': ({ count }, { loads, lowered }) => loads.length >= lowered(count),
  'steps-each': ({ min = 1, max = Infinity }, { loads, lowered }) =>
    loads.every((load) => load >= lowered(min) && load <= max),
  'one-team': ({ teams }, { performers }) =>
    teams.some((team) => performers.every(({ id }) => team.includes(id))),
  'reports-to': ({ depth = Number.MAX_VALUE }, { performers, linksUp }) => {
    if (performers.length < 2) return true;
    const links = linksUp(performers[0], performers[1]);
    return links >= 1 && links <= depth;
  },
  'not-reports-to': (_, { performers, linksUp }) =>
    performers.length < 2 || linksUp(performers[0], performers[1]) === Infinity,
};

/**
 * Judges a rule, switched on or not, on a route. `running` gives the person of each step that runs
 * there, who must be one of the workflow's; the rule's other steps do not run.
 */
export function checkRule(workflow: People, rule: Constraint, running: Plan): RuleFault | undefined {
  const level = 'level' in rule ? rule.level : undefined;
  const performers: User[] = [];
  const loads = new Map<string, number>();
  for (const step of rule.steps) {
    if (!running.has(step)) continue;
    const user = byId(workflow.users).get(running.get(step)!)!;
    const classId = level === undefined ? user.id : unitAt(workflow, user, level);
    if (classId === undefined) return { kind: 'no-unit', step, constraint: rule.id };
    performers.push(user);
    loads.set(classId, (loads.get(classId) ?? 0) + 1);
  }
  if (performers.length === 0) return undefined;
  const holds = HOLDS[rule.type] as (rule: Constraint, done: Performance) => boolean;
  const done: Performance = {
    performers,
    loads: [...loads.values()],
    lowered: (least) => (performers.length < rule.steps.length ? Math.min(least, performers.length) : least),
    linksUp: (lower, upper) => linksUp(workflow, lower, upper),
  };
  return holds(rule, done) ? undefined : { kind: 'broken', constraint: rule.id };
}

export function unitAt(workflow: Pick<Workflow, 'units'>, user: User, level: string): string | undefined {
  const units = byId(workflow.units);
  let unit = units.get(user.unit ?? '');
  while (unit && unit.level !== level) unit = units.get(unit.parent ?? '');
  return unit?.id;
}

function linksUp(workflow: People, lower: User, upper: User): number {
  const users = byId(workflow.users);
  let links = 0;
  for (let at: User | undefined = lower; at; at = users.get(at.manager ?? '')) {
    if (at.id === upper.id) return links;
    links++;
  }
  return Infinity;
}
