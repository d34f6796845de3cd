// Who takes a step on some route of some staffing. The plans of one unfolding confirm most people;
// only for the rest is it asked whether a step that knows more could go to them.
import { emptySet, isEmpty, subtract, unite, type Bitset } from '../../solver/bitset.ts';
import type { Solution } from '../../solver/solution.ts';
import type { Task } from '../../solver/task.ts';
import { CandidateSearch } from '../risks/candidates.ts';
import { Handovers } from '../shared/handovers.ts';
import type { IncrementalSolver } from '../shared/incremental-solver.ts';
import { ProblemSolver } from '../shared/problem-solver.ts';
import { easiestFirst } from '../shared/scheduling.ts';

export function* candidatesOnRoutes(
  solver: IncrementalSolver,
  first: Solution,
  settled: (step: number, candidates: Bitset) => void,
): Task<void> {
  const { problem } = solver;
  const search = new CandidateSearch(new ProblemSolver(first.problem), first.assignment);
  const confirmed = problem.stepIds.map(() => emptySet(problem.userIds.length));
  const doubtful = (step: number) => subtract(first.problem.authorised[step].slice(), confirmed[step]);
  const open = new Set(problem.stepIds.keys());
  const harvest = () => {
    for (const step of open) {
      for (const copy of first.copiesOf(step)) unite(confirmed[step], search.confirmed[copy]);
      if (isEmpty(doubtful(step)) && open.delete(step)) settled(step, confirmed[step]);
    }
  };
  yield* search.settle([...first.problem.stepIds.keys()], { settled: harvest });

  yield* easiestFirst([...open], function* (step) {
    const { rules } = solver.componentOf(step);
    for (let users = doubtful(step); !isEmpty(users); users = doubtful(step)) {
      const found = yield* solver.routes!.findTaking(step, users, rules, first.assignment);
      if (!found) break;
      const handovers = new Handovers(found.problem);
      for (const copy of found.copiesOf(step))
        unite(confirmed[step], handovers.takers(found.assignment, [copy]));
    }
    settled(step, confirmed[step]);
  });
}
