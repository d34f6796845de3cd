import { checkPlan } from '../../model/checker/check-plan.ts';
import type { Staffing, Workflow } from '../../model/workflow.ts';
import { compile } from '../../solver/compile.ts';
import type { Component } from '../../solver/components.ts';
import { toAssignment } from '../../solver/problem.ts';
import type { Question } from '../../solver/question.ts';
import { plainSolution, type Solution } from '../../solver/solution.ts';
import { checked } from '../../solver/solve.ts';
import type { Task } from '../../solver/task.ts';
import { RouteSolver } from '../routes/route-solver.ts';
import { withAbsent } from './absent.ts';
import type { Cause } from './minimise.ts';
import { ProblemSolver } from './problem-solver.ts';

/** `core` lies within `component`. */
export type StaffAnswer =
  { solution: Solution; core?: undefined } | { solution?: undefined; core: Cause; component: Component };

/** A line of questions about one workflow, with decisions or without. */
export class IncrementalSolver extends ProblemSolver {
  /** The workflow without the grants of the absent. */
  readonly present: Workflow;
  /** Present if it has decisions. */
  readonly routes?: RouteSolver;

  constructor(
    readonly workflow: Workflow,
    readonly absent: readonly string[] = [],
  ) {
    const present = withAbsent(workflow, absent);
    super(compile(present));
    this.present = present;
    if (this.problem.flow) this.routes = new RouteSolver(this.problem);
  }

  /** Staffs every component, or names the first that cannot be. A `known` staffing that holds saves the search. */
  *staff(known?: Staffing): Task<StaffAnswer> {
    const { problem, routes } = this;
    const hint = known && toAssignment(problem, known.plan);
    if (routes) {
      const { solution, core } = yield* routes.ask({ hint });
      return solution
        ? { solution }
        : { core, component: { steps: [...problem.stepIds.keys()], rules: problem.rules } };
    }
    if (known && checkPlan(this.present, known.plan).length === 0)
      return { solution: plainSolution(problem, hint!) };
    const assignment = new Int32Array(problem.stepIds.length);
    for (const component of this.components) {
      const answer = yield* this.ask(component, { hint });
      if (answer.core) return { core: answer.core, component };
      for (const step of component.steps) assignment[step] = answer.assignment[step];
    }
    return { solution: plainSolution(problem, assignment) };
  }

  /** The rules and pins that leave no staffing, or undefined if there is one. */
  *refute(component: Component, question: Omit<Question, 'absent'>): Task<Cause | undefined> {
    const { rules = component.rules } = question;
    return (yield* this.routes ? this.routes.ask({ ...question, rules }) : this.ask(component, question))
      .core;
  }

  /** A plan of the solution's problem as a staffing that has passed the checker. */
  staffing(solution: Solution, assignment = solution.assignment): Staffing {
    return checked(this.present, solution.toStaffing(assignment));
  }
}
