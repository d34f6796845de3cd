// How a conflict meets the decisions: it fails on a route, or each route would do if it were known in advance.
import type { Route } from '../../model/workflow.ts';
import type { Problem } from '../../solver/problem.ts';
import { ALWAYS, type Valuation } from '../../solver/routes/bdd.ts';
import type { Refutation } from '../../solver/routes/refutation.ts';
import type { RouteSpace } from '../../solver/routes/route-space.ts';
import { hardestRoutes } from '../../solver/routes/single-routes.ts';
import { staffRoutes } from '../../solver/routes/staff-routes.ts';
import { Ties } from '../../solver/routes/ties.ts';
import { Unfolding } from '../../solver/routes/unfolding.ts';
import type { Task } from '../../solver/task.ts';

export interface RouteFailure {
  /** A whole route on which the conflict's rules and pins cannot be kept. */
  route?: Route;
  /** The part of `route` that is enough for that. Empty if it fails whatever is decided. */
  failsWhen?: Route;
  /** When there is no such route: the people for these steps would have to be chosen knowing these decisions. */
  foresight?: { steps: string[]; decisions: string[] };
}

/** `problem` has only the conflict's rules and pins. */
export function* locateFailure(problem: Problem, space: RouteSpace): Task<RouteFailure> {
  const refutation = (yield* staffRoutes(problem, space, { wantsCause: true })).refutation!;
  if (refutation.routes.length === 1) return onOneRoute(problem, space, refutation);
  for (const route of hardestRoutes(problem, space)) {
    yield;
    const alone = yield* staffRoutes(problem, space, { within: space.exactly(route), wantsCause: true });
    if (alone.refutation) return onOneRoute(problem, space, alone.refutation);
  }
  return { foresight: yield* foresightNeeded(problem, space, refutation.routes) };
}

function onOneRoute(
  problem: Problem,
  space: RouteSpace,
  { routes: [values], instances, steps }: Refutation,
): RouteFailure {
  const { bdd } = space;
  const failing = bdd.all([
    ...instances.map(({ routes }) => routes),
    ...steps.map((step) => space.runs(problem.stepIds[step])),
  ]);
  const route = space.toRoute(values);
  let enough = space.decisions.map(({ id }) => [id, route.get(id) ?? []] as const);
  // Earlier decisions go first: an outcome already says that its decision was reached.
  for (const entry of [...enough].sort((a, b) => a[1].length - b[1].length)) {
    const fewer = enough.filter((other) => other !== entry);
    const routes = bdd.all(fewer.map(([decision, outcomes]) => space.takesExactly(decision, outcomes)));
    if (!space.isPossible(bdd.without(routes, failing))) enough = fewer;
  }
  return { route, failsWhen: new Map(enough) };
}

function* foresightNeeded(
  problem: Problem,
  space: RouteSpace,
  routes: Valuation[],
): Task<RouteFailure['foresight']> {
  const whole = new Unfolding(problem, space, ALWAYS);
  const knowing = whole.onRoutes(problem.rules, routes);
  const foreseeing = whole.onRoutes(problem.rules, routes, undefined, [...routes[0].keys()]);
  const ties = new Ties(knowing, foreseeing, routes);
  const broken = yield* ties.broken((yield* ties.withoutAny()).assignment!);
  const partsAt = ({ a, b }: { a: Valuation; b: Valuation }) =>
    space.decisions.find((decision) => space.variablesOf(decision).some((each) => a[each] !== b[each]))!.id;
  return {
    steps: [...new Set(broken.map(({ step }) => problem.stepIds[step]))],
    decisions: [...new Set(broken.map(partsAt))],
  };
}
