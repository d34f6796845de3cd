// The fewest people who could carry out the whole workflow. Two searches close in on the number. One
// goes up through the sizes of crew, and is strong where grants decide it. The other asks the engine
// for a plan with fewer people than the best so far, and is strong where the rules do.
import type { Plan, Route } from '../../model/workflow.ts';
import { crewSearchFor } from '../../solver/crews/crew-search.ts';
import { quickBound } from '../../solver/crews/quick-bound.ts';
import { learningEngine } from '../../solver/learning-engine.ts';
import { personLevel, type Assignment, type Problem, type Rule } from '../../solver/problem.ts';
import type { Solution } from '../../solver/solution.ts';
import type { Task } from '../../solver/task.ts';
import type { IncrementalSolver } from '../shared/incremental-solver.ts';
import { finding, sideBySide, type Finding, type Report } from '../shared/scheduling.ts';
import { consolidate, headcount } from './consolidate.ts';

export interface SmallestCrew {
  /** The people in `plan`. */
  count: number;
  /** No valid plan has fewer. It equals `count` once the search has finished. */
  atLeast: number;
  plan: Plan;
  /** With decisions, the route that `plan` is for. It then has only the steps of that route. */
  route?: Route;
}

export interface LeanestOptions {
  /** A valid plan to start from. */
  first?: Assignment;
  /** Only plans with fewer people than this are wanted. */
  below?: number;
}

export interface LeanestSoFar {
  /** The best plan with fewer people than `below`, once there is one. */
  assignment: Assignment | undefined;
  /** No valid plan has fewer people. */
  atLeast: number;
}

export function* fewestPeople(
  solver: IncrementalSolver,
  solution: Solution,
  report: Report<Finding<SmallestCrew>>,
): Task<SmallestCrew> {
  const first = solution.assignment;
  const crewOf = (assignment: Assignment, atLeast: number) => ({
    count: headcount(assignment),
    atLeast,
    plan: solver.staffing(solution, assignment).plan,
  });
  const best = yield* leanestAssignment(solver.problem, { first }, ({ assignment = first, atLeast }) =>
    report(finding(crewOf(assignment, atLeast), atLeast, headcount(assignment))),
  );
  return crewOf(best!, headcount(best!));
}

/** A valid plan with the fewest people, or undefined if every valid plan has `below` or more. */
export function* leanestAssignment(
  problem: Problem,
  { first, below = Infinity }: LeanestOptions = {},
  report: Report<LeanestSoFar> = () => {},
): Task<Assignment | undefined> {
  let atLeast = yield* quickBound(problem);
  if (atLeast >= below) return undefined;
  const start = first ?? (yield* learningEngine(problem));
  if (!start) return undefined;
  let best: Assignment | undefined;
  let toBeat = below;
  const found = (assignment: Assignment) => {
    if (headcount(assignment) < toBeat) toBeat = headcount((best = assignment));
    report({ assignment: best, atLeast });
  };
  const proved = (count: number) =>
    report({ assignment: best, atLeast: (atLeast = Math.max(atLeast, count)) });

  function* ascend(): Task<void> {
    const search = yield* crewSearchFor(problem);
    for (let size = atLeast; search && size < toBeat; size++) {
      const assignment = yield* search.find(size);
      if (assignment) found(assignment);
      else proved(size + 1);
    }
  }
  function* descend(): Task<void> {
    const steps = [...problem.stepIds.keys()];
    while (atLeast < toBeat) {
      const count = toBeat - 1;
      const fewer: Rule = { id: '', type: 'at-most', level: personLevel(problem), steps, count };
      const smaller = yield* learningEngine({ ...problem, rules: [...problem.rules, fewer] }, best);
      if (smaller) found(yield* consolidate(problem, smaller));
      else proved(count + 1);
    }
  }

  found(yield* consolidate(problem, start));
  const both = sideBySide([
    { task: ascend(), share: 3 },
    { task: descend(), share: 1 },
  ]);
  while (atLeast < toBeat && !both.next().done) yield;
  return best;
}
