// Who could be pinned to a step: a pin holds on every route, so they must be able to take all its copies.
import { isEmpty, isSubset, setOf, subtract, unite, type Bitset } from '../../solver/bitset.ts';
import type { Solution } from '../../solver/solution.ts';
import type { Task } from '../../solver/task.ts';
import { Handovers } from '../shared/handovers.ts';
import type { IncrementalSolver } from '../shared/incremental-solver.ts';

/** Adds them to `able`. `asking` is called before each question that may take long. */
export function* findPinnable(
  solver: IncrementalSolver,
  first: Solution,
  step: number,
  able: Bitset,
  asking: () => void,
): Task<void> {
  const { rules } = solver.componentOf(step);
  const doubtful = first.problem.authorised[step].slice();
  const harvest = ({ problem, assignment, copiesOf }: Solution) =>
    subtract(doubtful, unite(able, new Handovers(problem).takers(assignment, copiesOf(step))));
  const confinedTo = (users: Bitset) =>
    solver.routes!.find({ rules, only: [{ step, users }], hint: first.assignment });

  for (harvest(first); !isEmpty(doubtful);) {
    asking();
    const found = yield* confinedTo(doubtful);
    if (!found) return;
    const one = setOf(solver.problem.userIds.length, [found.assignment[step]]);
    harvest(found);
    // They shared the step with others, which leaves open whether they could do it alone.
    const alone = !isSubset(one, able) && (yield* confinedTo(one));
    if (alone) harvest(alone);
    subtract(doubtful, one);
  }
}
