import type { Plan, Workflow } from '../../model/workflow.ts';
import { fullSet, remove, setOf } from '../../solver/bitset.ts';
import { toAssignment, type Assignment } from '../../solver/problem.ts';
import type { Question } from '../../solver/question.ts';
import type { Task } from '../../solver/task.ts';
import { IncrementalSolver } from '../shared/incremental-solver.ts';
import { Handovers } from '../shared/handovers.ts';
import { PlanPool } from '../shared/plan-pool.ts';

/** A valid plan that is none of the valid plans `seen`, or undefined when there is no other. */
export function* anotherPlan(
  workflow: Workflow,
  seen: readonly Plan[],
  absent: readonly string[] = [],
): Task<Plan | undefined> {
  const solver = new IncrementalSolver(workflow, absent);
  const { problem } = solver;
  const size = problem.userIds.length;
  const steps = [...problem.stepIds.keys()];
  const known = seen.map((plan) => toAssignment(problem, plan));
  const keys = new Set(known.map((assignment) => assignment.join()));
  const latest = known[known.length - 1];

  // Fresh faces on many steps make a more useful alternative than one swap.
  const pool = new PlanPool(new Handovers(problem), steps);
  for (const assignment of known) pool.add(assignment);
  const rotated = pool.rotated(latest);
  if (!keys.has(rotated.join())) return solver.plan(rotated);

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
  return found && solver.plan(found);
}
