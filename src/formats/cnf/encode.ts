// A workflow as a question for any SAT solver. Everything in this folder works from the file's
// own fields and uses nothing that the solver does, so that it can stand as a check on it.
import {
  decisionsOf,
  isEnabled,
  levelOf,
  type Step,
  type User,
  type Workflow,
} from '../../model/workflow.ts';
import { Cnf, type CnfLimits } from './cnf.ts';
import { Classes, type Performance } from './performances.ts';
import { Routes, type ListedRoute } from './routes.ts';
import { addRule } from './rules.ts';

/** The formula is satisfiable exactly if the workflow is. Throws an InputError past a limit. */
export function encode(workflow: Workflow, limits?: CnfLimits): { cnf: Cnf; performances: Performance[] } {
  const cnf = new Cnf(limits);
  const classes = new Classes(cnf, workflow);
  const rules = workflow.constraints.filter(isEnabled);
  const above = lineFinder(workflow);
  const authorised = authorisedFinder(workflow);
  const eligible = (step: Step) => {
    const levels = [...new Set(rules.filter(({ steps }) => steps.includes(step.id)).map(levelOf))];
    return authorised(step).filter((user) =>
      levels.every((level) => classes.classOf(user, level) !== undefined),
    );
  };
  const chart = decisionsOf(workflow).length > 0 ? new Routes(workflow) : undefined;
  const routes: ListedRoute[] = chart?.list() ?? [
    { taken: new Map(), reached: new Set(workflow.steps.map(({ id }) => id)) },
  ];
  const steps = workflow.steps.map((step) => ({ step, settled: chart?.settledFor(step.id) ?? [] }));
  const people = new Map<Step, User[]>();

  const performances = new Map<string, Performance>();
  const performanceOn = ({ taken }: ListedRoute, step: Step, settled: string[]) => {
    const knowing = settled.map((id): [string, string[]] => [id, taken.get(id)?.map((o) => o.id) ?? []]);
    const key = JSON.stringify([step.id, ...knowing.map(([, outcomes]) => outcomes)]);
    if (!performances.has(key)) {
      if (!people.has(step)) people.set(step, eligible(step));
      const by = new Map(people.get(step)!.map((user) => [user, cnf.fresh()]));
      cnf.exactlyOne([...by.values()]);
      performances.set(key, { step, knowing, by, number: performances.size });
    }
    return performances.get(key)!;
  };

  const stated = new Set<string>();
  for (const route of routes) {
    const run = steps.filter(({ step }) => route.reached.has(step.id));
    const onRoute = new Map(run.map(({ step, settled }) => [step.id, performanceOn(route, step, settled)]));
    rules.forEach((rule, place) => {
      const running = rule.steps.flatMap((id) => onRoute.get(id) ?? []);
      const key = `${place} ${running.map(({ number }) => number).join()}`;
      if (running.length === 0 || stated.size === stated.add(key).size) return;
      addRule({ cnf, running, same: (a, b) => classes.same(levelOf(rule), a, b), above }, rule);
    });
  }
  classes.addTransitivity();
  return { cnf, performances: [...performances.values()] };
}

function authorisedFinder({ roles, users }: Workflow): (step: Step) => User[] {
  const heirs = new Map(roles.map(({ id }) => [id, [] as string[]]));
  for (const { id, inherits = [] } of roles) for (const parent of inherits) heirs.get(parent)!.push(id);
  return ({ id, pinned, barred }) => {
    const granting = new Set(roles.filter(({ steps }) => steps?.includes(id)).map((role) => role.id));
    for (const role of granting) for (const heir of heirs.get(role)!) granting.add(heir);
    const excluded = new Set(barred);
    return users.filter(
      (user) =>
        (user.steps?.includes(id) || user.roles?.some((role) => granting.has(role))) &&
        !excluded.has(user.id) &&
        (pinned ?? user.id) === user.id,
    );
  };
}

function lineFinder({ users }: Workflow): (user: User) => User[] {
  const people = new Map(users.map((user) => [user.id, user]));
  return (user) => {
    const line: User[] = [];
    for (let id = user.manager; id !== undefined; id = line.at(-1)!.manager) line.push(people.get(id)!);
    return line;
  };
}
