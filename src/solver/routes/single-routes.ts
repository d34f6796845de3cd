// Problems that speak of one route, or of what some routes have in common, and so have no decisions.
import { holdsOnSubsets, onRoute } from '../kinds/index.ts';
import type { Problem, Rule } from '../problem.ts';
import { ALWAYS, type Condition, type Valuation } from './bdd.ts';
import type { RouteSpace } from './route-space.ts';

/** What is left of a rule between steps when one runs: it still needs someone with a unit. */
export const unitOnly = ({ id, level }: Rule, steps: readonly number[]): Rule => ({
  id,
  level,
  steps,
  type: 'at-most',
  count: 1,
});

/** The rules as they stand when only these steps run. The other steps keep their numbers, and have no rules. */
export function whenRunning(problem: Problem, running: { has(id: string): boolean }): Problem {
  const runs = (step: number) => running.has(problem.stepIds[step]);
  const rules = problem.rules
    .filter(({ steps }) => steps.some(runs))
    .map((rule) => onRoute(rule, { has: runs }) ?? unitOnly(rule, rule.steps.filter(runs)));
  return { ...problem, flow: undefined, rules };
}

/**
 * Routes that between them are as hard as any: a plan for each of them gives one for every route.
 * With `everySet`, one for each different set of the rules' steps that can run.
 */
export function* hardestRoutes(problem: Problem, space: RouteSpace, everySet = false): Generator<Valuation> {
  const { bdd } = space;
  const steps = [...new Set(problem.rules.flatMap((rule) => rule.steps))];
  const exact = new Set(
    problem.rules.flatMap((rule) => (everySet || !holdsOnSubsets(rule) ? rule.steps : [])),
  );
  const runs = (step: number) => space.runs(problem.stepIds[step]);
  for (let left: Condition = ALWAYS; space.isPossible(left);) {
    const route = space.pick(space.preferring(left, steps.map(runs)))!;
    yield route;
    const asHere = (step: number) =>
      bdd.holds(runs(step), route) ? (exact.has(step) ? runs(step) : ALWAYS) : bdd.not(runs(step));
    left = bdd.without(left, bdd.all(steps.map(asHere)));
  }
}
