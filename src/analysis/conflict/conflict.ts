import { isEmpty } from '../../solver/bitset.ts';
import type { Task } from '../../solver/task.ts';
import type { IncrementalSolver, StaffAnswer } from '../shared/incremental-solver.ts';
import { minimise, reasonOf, type Cause, type Reason } from '../shared/minimise.ts';

/** Rules and pins that are unsatisfiable on their own. Both lists are empty when nobody may do a step. */
export interface Conflict extends Reason {
  steps: string[];
  /** Whether it is proved that dropping any one rule or pin makes the rest satisfiable. */
  minimal: boolean;
}

/** Shrinks the reason why `inquiry.staff` failed to a minimal conflict. */
export function* findConflict(
  solver: IncrementalSolver,
  { core, component }: StaffAnswer & { assignment?: undefined },
  report?: (soFar: Conflict, progress: number) => void,
): Task<Conflict> {
  const { stepIds, authorised } = solver.problem;
  const unstaffable = stepIds.filter((_, step) => isEmpty(authorised[step]));
  if (unstaffable.length > 0) return { constraints: [], pins: [], steps: unstaffable, minimal: true };

  const toConflict = (cause: Cause, minimal: boolean): Conflict => ({
    ...reasonOf(solver, cause),
    steps: solver.stepIds([...cause.rules.flatMap(({ steps }) => steps), ...cause.pins]),
    minimal,
  });
  const reportCause = (cause: Cause, needed: number) =>
    report?.(toConflict(cause, false), needed / (cause.rules.length + cause.pins.length));
  reportCause(core, 0);
  return toConflict(yield* minimise(solver, component, core, {}, reportCause), true);
}
