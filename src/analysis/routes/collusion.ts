// The fewest people who could see a case through to each of its endings. Those who collude know the
// route, so it is the least over single routes. They are not listed: the steps that a set of routes
// all run give a lower bound, and the set is halved only while that bound is below the best found.
import type { Ending } from '../../model/routes/endings.ts';
import type { Plan, Route } from '../../model/workflow.ts';
import { eligibleUsers } from '../../solver/eligible.ts';
import { kindOf, onRoute } from '../../solver/kinds/index.ts';
import { toPlan, type Problem } from '../../solver/problem.ts';
import type { Condition } from '../../solver/routes/bdd.ts';
import type { RouteSpace } from '../../solver/routes/route-space.ts';
import type { Task } from '../../solver/task.ts';
import { headcount } from '../risks/consolidate.ts';
import { leanestAssignment } from '../risks/fewest-people.ts';
import { onSteps } from '../shared/excerpt.ts';

/** `plan` has only the steps that `route` runs. */
export interface RouteCrew {
  count: number;
  atLeast: number;
  plan: Plan;
  route: Route;
}

export type EndingCrew = RouteCrew & { ending: Ending };

/** Improves `best`, which is a plan for one of `routes`, until no route among them has a smaller. */
export function* smallestCrewOn(
  problem: Problem,
  space: RouteSpace,
  routes: Condition,
  best: RouteCrew,
  report: (soFar: RouteCrew) => void,
): Task<RouteCrew> {
  const { bdd } = space;
  const steps = space.graph.parts
    .flat()
    .map((id) => problem.stepIds.indexOf(id))
    .filter((step) => step >= 0);
  const runs = (step: number) => space.runs(problem.stepIds[step]);
  const eligible = { ...problem, authorised: eligibleUsers(problem), flow: undefined };

  /** The least that any of `some` could need; undefined if that is no less than the best. */
  function* bound(some: Condition, onProof?: (atLeast: number) => void) {
    yield;
    const may = steps.filter((step) => space.isPossible(bdd.and(some, runs(step))));
    const must = may.filter((step) => !space.isPossible(bdd.without(some, runs(step)))).sort((a, b) => a - b);
    const open = may.find((step) => !must.includes(step));
    const common = commonPart(eligible, may, must);
    const found = yield* leanestAssignment(common, { below: best.count }, ({ assignment, atLeast }) => {
      onProof?.(atLeast);
      if (open !== undefined || !assignment || headcount(assignment) >= best.count) return;
      const route = space.toRoute(space.pick(some)!);
      report((best = { ...best, count: headcount(assignment), plan: toPlan(common, assignment), route }));
    });
    return found && open !== undefined ? { least: headcount(found), open } : undefined;
  }
  function* search(some: Condition, onProof?: (atLeast: number) => void): Task<void> {
    const { least, open } = (yield* bound(some, onProof)) ?? {};
    if (least === undefined || open === undefined) return;
    onProof?.(least);
    for (const half of [bdd.without(some, runs(open)), bdd.and(some, runs(open))]) {
      if (least < best.count) yield* search(half);
    }
  }
  const shortest = space.pick(
    space.preferring(
      routes,
      steps.map((step) => bdd.not(runs(step))),
    ),
  )!;
  const raise = (atLeast: number) =>
    report((best = { ...best, atLeast: Math.min(best.count, Math.max(best.atLeast, atLeast)) }));

  // The bound for all routes may take long, and one short route gives something to show meanwhile.
  const whole = search(routes, raise);
  const first = search(space.exactly(shortest));
  while (!whole.next().done) {
    first.next();
    yield;
  }
  return { ...best, atLeast: best.count };
}

/** What the rules demand of the steps that must run, whichever of the others do. */
function commonPart(problem: Problem, may: number[], must: number[]): Problem {
  const rules = problem.rules.flatMap((rule) => {
    const said = onRoute(rule, new Set(may));
    // A limit above the number of steps is lowered too, since a staffable workflow never runs them all.
    return said ? (kindOf(said).onFewerSteps?.(said, said.steps) ?? said) : [];
  });
  return onSteps({ ...problem, rules }, must);
}
