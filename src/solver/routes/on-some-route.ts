// Whether some staffing does a certain thing on some route. One route is tried at a time, and each
// refutation rules out all the routes on which it would go through word for word.
import type { Assignment, Problem } from '../problem.ts';
import type { Task } from '../task.ts';
import { ALWAYS, type Condition, type Valuation } from './bdd.ts';
import type { Refutation } from './refutation.ts';
import type { RouteSpace } from './route-space.ts';
import { staffRoutes, type RoutesStaffed } from './staff-routes.ts';
import type { RouteDemand } from './unfolding.ts';

/** A staffing that meets the demand on a route that runs some of its steps, or else the refutations that cover them all. */
export function* onSomeRoute(
  problem: Problem,
  space: RouteSpace,
  demand: Omit<RouteDemand, 'route'>,
  hint?: Assignment,
): Task<RoutesStaffed | Refutation[]> {
  const refutations: Refutation[] = [];
  let left = space.bdd.any(demand.rule.steps.map((step) => space.runs(problem.stepIds[step])));
  for (let route = space.pick(left); route; route = space.pick(left)) {
    yield;
    const answer = yield* staffRoutes(problem, space, {
      demand: { ...demand, route },
      hint,
      wantsCause: true,
    });
    if (!answer.refutation) return answer;
    refutations.push(answer.refutation);
    const restsOnDemand = answer.refutation.instances.some(({ source }) => source === demand.rule);
    left = space.bdd.without(left, restsOnDemand ? routesAlike(space, answer.refutation, route) : ALWAYS);
  }
  return refutations;
}

/**
 * Changing an outcome on which all the refutation's routes agree changes nothing in what a step can
 * tell apart. So it still holds, provided that they are still routes and still have its instances.
 */
function routesAlike(space: RouteSpace, { routes, instances }: Refutation, asked: Valuation): Condition {
  const { bdd } = space;
  const differing = [...asked.keys()].filter((variable) =>
    routes.some((route) => route[variable] !== asked[variable]),
  );
  const stillRefuted = routes.map((route) => {
    const needed = instances.map((instance) => instance.routes).filter((needs) => bdd.holds(needs, route));
    return bdd.given(bdd.all(routes.length > 1 ? [...needed, space.valid] : needed), differing, route);
  });
  return bdd.all([...stillRefuted, space.exactly(asked, differing)]);
}
