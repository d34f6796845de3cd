import { checkPlan, keptPlan } from '../model/checker/check-plan.ts';
import type { Plan, Workflow } from '../model/workflow.ts';
import { compile } from './compile.ts';
import { learningEngine } from './learning-engine.ts';
import { pba4ci } from './pba4ci/pba4ci.ts';
import { toAssignment, toPlan, type Assignment, type Problem } from './problem.ts';
import { runFor, type Task } from './task.ts';

/** Gives a user for every step, or undefined when there is no valid plan. */
type Engine = (problem: Problem, hint?: Assignment) => Task<Assignment | undefined>;

export const engines = { default: learningEngine, pba4ci } satisfies Record<string, Engine>;
export type EngineName = keyof typeof engines;

export type Decided = { verdict: 'satisfiable'; plan: Plan } | { verdict: 'unsatisfiable' };
export type Outcome = Decided | { verdict: 'unknown' };

export interface DecideOptions {
  engine?: EngineName;
  /** The plan before the last edit. It is kept if it still holds; otherwise few people move. */
  previous?: Plan;
}

/** Decides a workflow, however long that takes. Every plan it gives has passed the checker. */
export function* decide(
  workflow: Workflow,
  { engine = 'default', previous }: DecideOptions = {},
): Task<Decided> {
  const kept = keptPlan(workflow, previous);
  if (kept) return { verdict: 'satisfiable', plan: kept };
  const problem = compile(workflow);
  const search: Engine = engines[engine];
  const assignment = yield* search(problem, previous && toAssignment(problem, previous));
  if (!assignment) return { verdict: 'unsatisfiable' };
  return { verdict: 'satisfiable', plan: checked(workflow, toPlan(problem, assignment)) };
}

export function solve(workflow: Workflow, options: DecideOptions & { timeoutMs?: number } = {}): Outcome {
  return runFor(decide(workflow, options), options.timeoutMs ?? Infinity)?.value ?? { verdict: 'unknown' };
}

/** Returns the plan, or throws: a plan that fails the checker is a fault in Foureyes and must not be shown. */
export function checked(workflow: Workflow, plan: Plan): Plan {
  const [fault] = checkPlan(workflow, plan);
  if (fault) throw new Error(`The solver's plan failed the independent check: ${JSON.stringify(fault)}`);
  return plan;
}
