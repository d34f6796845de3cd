// The default engine: each component is solved on its own by the learning pattern search.
import { isEmpty } from './bitset.ts';
import { solveComponent } from './component-solver.ts';
import { componentsOf } from './components.ts';
import { eligibleUsers } from './eligible.ts';
import type { Assignment, Problem } from './problem.ts';
import { repairComponent } from './repair.ts';
import type { Task } from './task.ts';

export function* learningEngine(problem: Problem, hint?: Assignment): Task<Assignment | undefined> {
  if (problem.flow) throw new Error('A problem with decisions must be unfolded first');
  const eligible = eligibleUsers(problem);
  if (eligible.some(isEmpty)) return undefined;
  const assignment = new Int32Array(eligible.length);
  for (const component of componentsOf(problem)) {
    const task = hint
      ? repairComponent(problem, component, eligible, hint, assignment)
      : solveComponent(problem, component, eligible, assignment);
    if (!(yield* task)) return undefined;
  }
  return assignment;
}
