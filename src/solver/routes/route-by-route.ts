// Loosening an unfolding takes a refutation for every step of the way, and each can be far harder than
// the staffing that is sought: "two steps each" over a different set on each route, say. Where the
// routes are few enough to list, this lets every step know all that it can, and staffs them one by one.
// A route that cannot live with the choices made before it joins those that are staffed first, together.
import { has, nextMember, setOf } from '../bitset.ts';
import type { Assignment } from '../problem.ts';
import { repairComponent } from '../repair.ts';
import { briefly, type Task } from '../task.ts';
import type { Valuation } from './bdd.ts';
import { MOST_INSTANCES, type Instance } from './instances.ts';
import { refutation } from './refine.ts';
import type { RouteAnswer } from './staff-routes.ts';
import type { Unfolding } from './unfolding.ts';

const MOST_ROUTES = 400;
const PATIENCE = 30;

/** Undefined if there are too many routes. A refutation names all the instances on its routes. */
export function* staffRouteByRoute(coarse: Unfolding, hint?: Assignment): Task<RouteAnswer | undefined> {
  const { rules, stepIds, userIds } = coarse.source;
  const routes = listRoutes(coarse);
  if (!routes || routes.length * rules.length > MOST_INSTANCES) return undefined;
  const unfolding = coarse.onRoutes(rules, routes);
  yield;
  const problem = unfolding.problem();
  const { all } = unfolding.copies;
  const instancesOn = (some: Valuation[]) =>
    problem.rules.filter((each) => some.some((route) => coarse.space.bdd.holds(each.routes, route)));

  // Each copy that keeps its step's usual person is an exception less.
  let usual = hint?.slice() ?? new Int32Array(stepIds.length).fill(-1);
  const assignment = new Int32Array(all.length);
  function* extend(instances: Instance[]): Task<boolean> {
    const steps = [...new Set(instances.flatMap((each) => each.steps))];
    const people = [...problem.authorised];
    for (const copy of steps)
      if (assignment[copy] >= 0) people[copy] = setOf(userIds.length, [assignment[copy]]);
    const guess = assignment.map((user, copy) => (user >= 0 ? user : usual[all[copy].step]));
    if (!(yield* repairComponent(problem, { steps, rules: instances }, people, guess, assignment)))
      return false;
    for (const copy of steps) if (usual[all[copy].step] < 0) usual[all[copy].step] = assignment[copy];
    return true;
  }
  function* firstMisfit(): Task<Valuation | undefined> {
    for (const route of routes!) {
      yield;
      if (!together.includes(route) && !(yield* briefly(extend(instancesOn([route])), PATIENCE)))
        return route;
    }
    return undefined;
  }

  const together: Valuation[] = [];
  for (let misfit: Valuation | undefined = routes[0]; misfit; misfit = yield* firstMisfit()) {
    together.push(misfit);
    assignment.fill(-1);
    usual = hint?.slice() ?? usual.fill(-1);
    const instances = instancesOn(together);
    if (!(yield* extend(instances))) return { refutation: refutation(unfolding, together, instances) };
  }
  assignment.forEach((user, copy) => {
    const people = problem.authorised[copy];
    const known = usual[all[copy].step];
    if (user < 0) assignment[copy] = known >= 0 && has(people, known) ? known : nextMember(people, 0);
  });
  return { unfolding, problem, assignment };
}

function listRoutes({ space, within }: Unfolding): Valuation[] | undefined {
  const routes: Valuation[] = [];
  for (let left = within, route = space.pick(left); route; route = space.pick(left)) {
    if (routes.push(route) > MOST_ROUTES) return undefined;
    left = space.bdd.without(left, space.exactly(route));
  }
  return routes;
}
