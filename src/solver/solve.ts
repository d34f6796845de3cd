import { checkStaffing, keptStaffing } from '../model/checker/check-staffing.ts';
import type { History } from '../model/checker/route-machine.ts';
import { InputError } from '../model/input-error.ts';
import { unlessTooManyRoutes } from '../model/routes/too-many-routes.ts';
import type { Staffing, Workflow } from '../model/workflow.ts';
import { compile } from './compile.ts';
import { pba4ci } from './pba4ci/pba4ci.ts';
import { toAssignment, type Problem } from './problem.ts';
import { findSolution, plainSolution, type Solution } from './solution.ts';
import { runFor, runToEnd, type Task } from './task.ts';

/** Gives undefined when the problem cannot be staffed. */
type Engine = typeof findSolution;

function* papersEngine(problem: Problem): Task<Solution | undefined> {
  if (problem.flow)
    throw new InputError('decisions', 'the engine pba4ci cannot handle decisions; use the default engine');
  const assignment = yield* pba4ci(problem);
  return assignment && plainSolution(problem, assignment);
}

export const engines = { default: findSolution, pba4ci: papersEngine } satisfies Record<string, Engine>;
export type EngineName = keyof typeof engines;

export type FinalVerdict = ({ verdict: 'satisfiable' } & Staffing) | { verdict: 'unsatisfiable' };
export type Outcome = FinalVerdict | { verdict: 'unknown' };

export interface DecideOptions {
  engine?: Engine;
  /** The staffing before the last edit. It is kept if it still holds; otherwise few people move. */
  previous?: Staffing;
}

/** Decides a workflow, however long that takes, or throws `TooManyRoutes`. Every staffing it gives has passed the checker. */
export function* decide(
  workflow: Workflow,
  { engine = findSolution, previous }: DecideOptions = {},
): Task<FinalVerdict> {
  const kept = yield* keptStaffing(workflow, previous);
  if (kept) return { verdict: 'satisfiable', ...kept };
  const problem = compile(workflow);
  const solution = yield* engine(problem, previous && toAssignment(problem, previous.plan), previous);
  if (!solution) return { verdict: 'unsatisfiable' };
  return { verdict: 'satisfiable', ...(yield* checking(workflow, solution.toStaffing(solution.assignment))) };
}

interface SolveOptions extends Omit<DecideOptions, 'engine'> {
  engine?: EngineName;
  timeoutMs?: number;
  watch?: () => void;
}

export function solve(workflow: Workflow, options: SolveOptions = {}): Outcome {
  const { engine = 'default', previous, timeoutMs = Infinity, watch } = options;
  const ended = unlessTooManyRoutes(() =>
    runFor(decide(workflow, { engine: engines[engine], previous }), timeoutMs, watch),
  );
  return ended?.value ?? { verdict: 'unknown' };
}

/** Returns the staffing, or throws: one that fails the checker is a fault in Foureyes and must not be shown. */
export const checked = (workflow: Workflow, staffing: Staffing, history?: History): Staffing =>
  runToEnd(checking(workflow, staffing, history));

function* checking(workflow: Workflow, staffing: Staffing, history?: History): Task<Staffing> {
  const fault = yield* checkStaffing(workflow, staffing, history);
  if (fault) throw new Error(`The solver's plan failed the independent check: ${JSON.stringify(fault)}`);
  return staffing;
}
