// What a remedy is tried against.
import type { Plan, Staffing, User, Workflow } from '../../model/workflow.ts';
import { compile } from '../../solver/compile.ts';
import { toAssignment, type Problem } from '../../solver/problem.ts';
import { findSolution, type Solution } from '../../solver/solution.ts';
import type { Task } from '../../solver/task.ts';
import { withAbsent } from '../shared/absent.ts';
import { onSteps } from '../shared/excerpt.ts';
import { applyFix, type Change } from './fix.ts';

/** What a remedy must make staffable: the workflow, or just some of its `steps`. */
export interface Target {
  workflow: Workflow;
  absent: readonly string[];
  steps?: readonly string[];
  /** Those whom earlier changes of a set add. Such a change may yet be taken back, so nobody is put under them. */
  newcomers?: readonly User[];
  /** Where `workflow` has only a conflict's rules: the workflow with them all. */
  whole?: Workflow;
  /** A plan to stay close to. */
  near?: Plan;
}

export interface Remedy {
  change: Change;
  staffing: Staffing;
}

export function problemOf({ absent, steps }: Target, workflow: Workflow): Problem {
  const problem = compile(withAbsent(workflow, absent));
  if (!steps) return problem;
  return onSteps(
    problem,
    steps.map((id) => problem.stepIds.indexOf(id)),
  );
}

export function* search({ near }: Target, problem: Problem): Task<Solution | undefined> {
  yield;
  return yield* findSolution(problem, near && toAssignment(problem, near));
}

export function* staffingAfter(target: Target, changes: Change[]): Task<Staffing | undefined> {
  const problem = problemOf(target, applyFix(target.workflow, { changes }));
  const solution = yield* search(target, problem);
  return solution?.toStaffing(solution.assignment);
}
