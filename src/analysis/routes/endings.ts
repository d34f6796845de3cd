// The smallest collusion for each way in which a case can end, and the least of them.
import { endingsOf } from '../../model/routes/endings.ts';
import { planOnRoute, stepsOnRoute } from '../../model/routes/on-route.ts';
import { decisionsOf, type Staffing } from '../../model/workflow.ts';
import type { Condition } from '../../solver/routes/bdd.ts';
import { checked } from '../../solver/solve.ts';
import type { Task } from '../../solver/task.ts';
import type { IncrementalSolver } from '../shared/incremental-solver.ts';
import { finding, sideBySide, type Finding } from '../shared/scheduling.ts';
import { smallestCrewOn, type EndingCrew, type RouteCrew } from './collusion.ts';

export interface Collusions {
  fewestUsers: Finding<RouteCrew>;
  fewestUsersByEnding: Finding<EndingCrew[]>;
}

/** With `overallOnly` it stops once the least is known. */
export function* collusionsByEnding(
  { present, problem, routes }: IncrementalSolver,
  staffing: Staffing,
  overallOnly: boolean,
  report: (soFar: Collusions) => void,
): Task<void> {
  const { space } = routes!;
  const endings = endingsOf(present);
  // Last steps that always run side by side end the same routes, which are searched once.
  const routesOf = endings.map((ending) => space.bdd.and(space.valid, space.endsWith(ending)));
  const sets = [...new Set(routesOf)];
  // A loop with no way out has routes that reach no ending.
  const endless = space.bdd.not(space.bdd.any(sets));
  if (space.isPossible(endless)) sets.push(endless);

  const crews = sets.map((set): RouteCrew => {
    const route = space.toRoute(space.pick(set)!);
    const people = planOnRoute(staffing, route);
    const plan = new Map(stepsOnRoute(present, route).map((step) => [step, people.get(step)!]));
    return { count: new Set(plan.values()).size, atLeast: 0, plan, route };
  });
  const final = decisionsOf(present).map(({ id }) => id);
  let isLeastKnown = false;
  const publish = () => {
    const least = crews.reduce((a, b) => (b.count < a.count ? b : a));
    const atLeast = Math.min(...crews.map((crew) => crew.atLeast));
    const byEnding = endings.map((ending, i) => ({ ending, ...crews[sets.indexOf(routesOf[i])] }));
    isLeastKnown = atLeast >= least.count;
    report({
      fewestUsers: finding({ ...least, atLeast }, atLeast, least.count),
      fewestUsersByEnding: finding(
        byEnding,
        byEnding.filter((crew) => crew.atLeast >= crew.count).length,
        endings.length,
      ),
    });
  };
  function* settle(set: Condition, i: number): Task<void> {
    const update = (crew: RouteCrew) => {
      if (crew.plan !== crews[i].plan)
        checked(present, { plan: crew.plan }, { ran: [], took: crew.route, final });
      crews[i] = crew;
      publish();
    };
    update(yield* smallestCrewOn(problem, space, set, crews[i], update));
  }
  publish();
  const all = sideBySide(sets.map((set, i) => ({ task: settle(set, i), share: 1 })));
  while (!(overallOnly && isLeastKnown) && !all.next().done) yield;
}
