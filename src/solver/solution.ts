// One way in to the default engine, for problems with decisions and without.
import type { Staffing } from '../model/workflow.ts';
import { learningEngine } from './learning-engine.ts';
import { toAssignment, toPlan, type Assignment, type Problem } from './problem.ts';
import { fromStaffing, toStaffing } from './routes/exceptions.ts';
import { mendStaffing } from './routes/mend-staffing.ts';
import { routeSpace } from './routes/route-space.ts';
import { staffRoutes, type RoutesStaffed } from './routes/staff-routes.ts';
import type { Task } from './task.ts';

/** A plan of a problem without decisions, each of whose plans staffs the problem that was asked. */
export interface Solution {
  problem: Problem;
  assignment: Assignment;
  /** The steps of `problem` that stand for a step that was asked about. */
  copiesOf: (step: number) => readonly number[];
  /** Not yet checked. */
  toStaffing: (assignment: Assignment) => Staffing;
  /** For each step of `problem`, the person on one of the routes that it stands for. */
  fromStaffing: (staffing: Staffing) => Assignment;
}

export const plainSolution = (problem: Problem, assignment: Assignment): Solution => ({
  problem,
  assignment,
  copiesOf: (step) => [step],
  toStaffing: (people) => ({ plan: toPlan(problem, people) }),
  fromStaffing: ({ plan }) => toAssignment(problem, plan),
});

export const unfoldedSolution = ({ unfolding, problem, assignment }: RoutesStaffed): Solution => ({
  problem,
  assignment,
  copiesOf: (step) => unfolding.copies.of(step),
  toStaffing: (people) => toStaffing(unfolding, people),
  fromStaffing: (staffing) => fromStaffing(unfolding, staffing),
});

/** `hint` is a first guess for each step, and `previous` a staffing that nearly holds. */
export function* findSolution(
  problem: Problem,
  hint?: Assignment,
  previous?: Staffing,
): Task<Solution | undefined> {
  if (problem.flow) {
    const space = routeSpace(problem.flow);
    const mended = previous?.exceptions && (yield* mendStaffing(problem, space, previous));
    const answer = mended ?? (yield* staffRoutes(problem, space, { hint }));
    return answer.assignment && unfoldedSolution(answer);
  }
  const assignment = yield* learningEngine(problem, hint);
  return assignment && plainSolution(problem, assignment);
}
