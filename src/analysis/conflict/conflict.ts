import { isEmpty } from '../../solver/bitset.ts';
import type { Task } from '../../solver/task.ts';
import { stepsOnRoute } from '../../model/routes/on-route.ts';
import { locateFailure, type RouteFailure } from '../routes/failure.ts';
import type { IncrementalSolver, StaffAnswer } from '../shared/incremental-solver.ts';
import { minimise, reasonOf, type Cause, type Reason } from '../shared/minimise.ts';

/** Rules and pins that are unsatisfiable on their own. Both lists are empty when nobody may do a step. */
export interface Conflict extends Reason, RouteFailure {
  steps: string[];
  /** Whether it is proved that dropping any one rule or pin makes the rest satisfiable. */
  minimal: boolean;
}

/** Shrinks the reason why `solver.staff` failed to a minimal conflict. */
export function* findConflict(
  solver: IncrementalSolver,
  { core, component }: StaffAnswer & { solution?: undefined },
  report?: (soFar: Conflict, progress: number) => void,
): Task<Conflict> {
  const { stepIds, authorised } = solver.problem;
  const unstaffable = stepIds.filter((_, step) => isEmpty(authorised[step]));
  if (unstaffable.length > 0) {
    const failure = yield* failureOf(solver, { rules: [], pins: [] });
    return { constraints: [], pins: [], steps: unstaffable, minimal: true, ...failure };
  }

  const toConflict = (cause: Cause, minimal: boolean): Conflict => ({
    ...reasonOf(solver, cause),
    steps: solver.stepIds([...cause.rules.flatMap(({ steps }) => steps), ...cause.pins]),
    minimal,
  });
  const reportCause = (cause: Cause, needed: number) =>
    report?.(toConflict(cause, false), needed / (cause.rules.length + cause.pins.length));
  reportCause(core, 0);
  const cause = yield* minimise(solver, component, core, {}, reportCause);
  const conflict = { ...toConflict(cause, true), ...(yield* failureOf(solver, cause)) };
  const running = conflict.route && stepsOnRoute(solver.workflow, conflict.route);
  return { ...conflict, steps: conflict.steps.filter((id) => running?.includes(id) ?? true) };
}

function* failureOf({ routes }: IncrementalSolver, cause: Cause): Task<RouteFailure> {
  return routes ? yield* locateFailure(routes.problemFor(cause), routes.space) : {};
}
