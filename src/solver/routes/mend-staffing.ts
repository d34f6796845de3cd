// After an edit, the distinctions that the last staffing made between routes are most often still enough.
// Mending it within them is far quicker than finding them again, and people stay where they were.
import { unlessTooManyRoutes } from '../../model/routes/too-many-routes.ts';
import type { Exception, Staffing } from '../../model/workflow.ts';
import { isEmpty } from '../bitset.ts';
import { learningEngine } from '../learning-engine.ts';
import type { Problem } from '../problem.ts';
import { briefly, type Task } from '../task.ts';
import { ALWAYS } from './bdd.ts';
import type { Copies } from './copies.ts';
import { fromStaffing } from './exceptions.ts';
import type { RouteSpace } from './route-space.ts';
import type { RoutesStaffed } from './staff-routes.ts';
import { Unfolding } from './unfolding.ts';

const PATIENCE = 20;
/** Steps are divided no further once there are this many more copies than steps. */
const MOST_ADDED = 300;

/** Undefined says nothing: there may be a staffing with other exceptions. */
export function* mendStaffing(
  source: Problem,
  space: RouteSpace,
  previous: Staffing,
): Task<RoutesStaffed | undefined> {
  const unfolding = new Unfolding(source, space, ALWAYS);
  if (unfolding.eligible.some(isEmpty)) return undefined;
  const problem = unlessTooManyRoutes(() => {
    for (const exception of previous.exceptions ?? []) divideFor(exception, unfolding.copies);
    return unfolding.problem();
  });
  if (!problem) return undefined;
  yield;
  const assignment = yield* briefly(learningEngine(problem, fromStaffing(unfolding, previous)), PATIENCE);
  return assignment && { unfolding, problem, assignment };
}

/** Until the exception applies on all or none of each copy's routes. An edit may have removed what it names. */
function divideFor({ step: id, when }: Exception, copies: Copies): void {
  const { space, stepIds } = copies;
  const { bdd, graph } = space;
  const step = stepIds.indexOf(id);
  if (step < 0 || ![...when.keys()].every((each) => graph.decision(each) && graph.isSettled(each, id)))
    return;
  const applies = bdd.all([...when].map(([decision, outcomes]) => space.takesExactly(decision, outcomes)));
  const asked = new Set(bdd.variablesIn(applies));
  for (const variable of space.settledVariables(id).filter((each) => asked.has(each))) {
    // The first copy stays with the usual person, who then remains so.
    const keeps = !space.isPossible(bdd.and(applies, bdd.is(variable)));
    for (const copy of copies.of(step)) {
      if (copies.all.length >= stepIds.length + MOST_ADDED) return;
      const { runs } = copies.all[copy];
      if (space.divides(applies, runs) && space.divides(bdd.is(variable), runs))
        copies.divide(copy, variable, keeps);
    }
  }
}
