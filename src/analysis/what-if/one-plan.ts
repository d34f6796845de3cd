import type { Staffing, Workflow } from '../../model/workflow.ts';
import { compile } from '../../solver/compile.ts';
import { learningEngine } from '../../solver/learning-engine.ts';
import { toAssignment, toPlan } from '../../solver/problem.ts';
import { ALWAYS } from '../../solver/routes/bdd.ts';
import { routeSpace } from '../../solver/routes/route-space.ts';
import { Unfolding } from '../../solver/routes/unfolding.ts';
import { checked } from '../../solver/solve.ts';
import type { Task } from '../../solver/task.ts';

/** A staffing without exceptions, near to the given one. The workflow must have decisions. */
export function* onePlan(workflow: Workflow, near?: Staffing): Task<Staffing | undefined> {
  const source = compile(workflow);
  const problem = new Unfolding(source, routeSpace(source.flow!), ALWAYS).problem();
  const assignment = yield* learningEngine(problem, near && toAssignment(source, near.plan));
  return assignment && checked(workflow, { plan: toPlan(source, assignment) });
}
