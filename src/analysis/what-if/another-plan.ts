import type { Staffing, Workflow } from '../../model/workflow.ts';
import { fullSet, remove, setOf } from '../../solver/bitset.ts';
import type { Assignment } from '../../solver/problem.ts';
import type { Question } from '../../solver/question.ts';
import type { Task } from '../../solver/task.ts';
import { IncrementalSolver } from '../shared/incremental-solver.ts';
import { Handovers } from '../shared/handovers.ts';
import { ProblemSolver } from '../shared/problem-solver.ts';
import { PlanPool } from '../shared/plan-pool.ts';

/**
 * A valid staffing that is none of the valid ones `seen`, or undefined when there is no other.
 * It makes no step depend on more decisions than the workflow needs.
 */
export function* anotherPlan(
  workflow: Workflow,
  seen: readonly Staffing[],
  absent: readonly string[] = [],
): Task<Staffing | undefined> {
  const whole = new IncrementalSolver(workflow, absent);
  const solution = (yield* whole.staff(seen.at(-1))).solution!;
  const { problem } = solution;
  const solver = new ProblemSolver(problem);
  const size = problem.userIds.length;
  const steps = [...problem.stepIds.keys()];
  const known = seen.map(solution.fromStaffing);
  const keys = new Set(known.map((assignment) => assignment.join()));
  const latest = solution.assignment;
  if (!keys.has(latest.join())) return whole.staffing(solution);

  // Fresh faces on many steps make a more useful alternative than one swap.
  const pool = new PlanPool(new Handovers(problem), steps);
  for (const assignment of known) pool.add(assignment);
  const rotated = pool.rotated(latest);
  if (!keys.has(rotated.join())) return whole.staffing(solution, rotated);

  /** Plans other than `plan` first differ from it at some step: each step from `from` on is tried as that one. */
  function* differing(plan: Assignment, from: number, barred: number[]): Task<Assignment | undefined> {
    for (const step of steps.slice(from)) {
      const avoided = step === from ? [...barred, plan[step]] : [plan[step]];
      const users = fullSet(size);
      for (const user of avoided) remove(users, user);
      const component = solver.componentOf(step);
      const only: Question['only'] = component.steps
        .filter((other) => other <= step)
        .map((other) => ({ step: other, users: other === step ? users : setOf(size, [plan[other]]) }));
      const { assignment } = yield* solver.ask(component, { only, hint: plan });
      if (!assignment) continue;
      const whole = plan.map((user, other) => (assignment[other] >= 0 ? assignment[other] : user));
      const found = keys.has(whole.join()) ? yield* differing(whole, step, avoided) : whole;
      if (found) return found;
    }
    return undefined;
  }
  const found = yield* differing(latest, 0, []);
  return found && whole.staffing(solution, found);
}
