// The package's public API. Whatever is exported here must keep working in later releases.
import { analyse as analyseWorkflow, type Analysis } from '../analysis/risks/analyse.ts';
import { compare as compareWorkflows, type Comparison } from '../analysis/compare/compare.ts';
import { explain as explainWorkflow, type Explanation } from '../analysis/conflict/explain.ts';
import { monitorOf } from '../analysis/monitor/monitor.ts';
import { OUT_OF_TIME, type Act, type Denial } from '../analysis/monitor/ruling.ts';
import {
  CaseOrder,
  isAct,
  type CaseEvent,
  type Decided,
  type Due,
  type NotDue,
} from '../analysis/monitor/case-order.ts';
import { nextSteps } from '../analysis/monitor/next-steps.ts';
import { bestWithin } from '../analysis/shared/scheduling.ts';
import { denialSentence } from '../analysis/text/wording.ts';
import { openWorkflow } from '../formats/open-workflow.ts';
import { validateWorkflow } from '../model/schema/validate.ts';
import {
  decisionsOf,
  type Exception,
  type Plan,
  type Route,
  type Staffing,
  type Workflow,
} from '../model/workflow.ts';
import { solve as solveWorkflow, type Outcome } from '../solver/solve.ts';

export { applyFix, fixSentences, type Change, type Fix } from '../analysis/fixes/fix.ts';
export type { AccessConflict } from '../model/access/conflicts.ts';
export { revoke, type Revocation } from '../model/access/revocations.ts';
export { planOnRoute, stepsOnRoute } from '../model/routes/on-route.ts';
export { audit, type AuditOptions, type LogAudit } from './audit.ts';
export { InputError } from '../model/input-error.ts';
export type {
  Act,
  Analysis,
  CaseEvent,
  Comparison,
  Decided,
  Denial,
  Due,
  NotDue,
  Explanation,
  Exception,
  Outcome,
  Plan,
  Route,
  Staffing,
  Workflow,
};

export interface Options {
  /** How long one call may take; by default a minute. `Infinity` sets no limit. */
  timeoutMs?: number;
}

const DEFAULT_TIMEOUT_MS = 60_000;

/** Reads a workflow file or benchmark instance, or checks a workflow's parsed JSON. Throws an `InputError`. */
export function parse(source: string | Uint8Array | object): Workflow {
  if (typeof source === 'string') return openWorkflow(new TextEncoder().encode(source));
  // A copy, because what is compiled from a workflow is cached and would not follow later changes.
  return source instanceof Uint8Array ? openWorkflow(source) : structuredClone(validateWorkflow(source));
}

/** Whether the workflow can be staffed, and by whom. */
export function solve(workflow: Workflow, { timeoutMs = DEFAULT_TIMEOUT_MS }: Options = {}): Outcome {
  return solveWorkflow(workflow, { timeoutMs });
}

/** As `solve`, but a failure comes with its conflict, an account of it and proved fixes. */
export function explain(workflow: Workflow, { timeoutMs = DEFAULT_TIMEOUT_MS }: Options = {}): Explanation {
  return explainWorkflow(workflow, { timeoutMs });
}

/** Where a satisfiable workflow is fragile. */
export function analyse(workflow: Workflow, { timeoutMs = DEFAULT_TIMEOUT_MS }: Options = {}): Analysis {
  return analyseWorkflow(workflow, { timeoutMs });
}

/** What differs between two workflows, and what that does to the verdict and the risks. */
export function compare(
  before: Workflow,
  after: Workflow,
  { timeoutMs = DEFAULT_TIMEOUT_MS }: Options = {},
): Comparison {
  return compareWorkflows({ before, after }, timeoutMs);
}

/** `plan` is one way to finish the case; `message` says why not in a sentence. */
export type Ruling<Why = Denial> =
  ({ allowed: true } & Staffing) | ({ allowed: false; message: string } & Why);

/** Keeps no record of cases: the caller stores what has been done, so one monitor serves them all. */
export interface Monitor<Why = Denial> {
  /** May this person do this step now, in a case where `done` has been done? Out of time denies. */
  request(done: readonly CaseEvent[], act: Act): Ruling<Why>;
  /** The steps that the flows suggest next. */
  next(done: readonly CaseEvent[]): string[];
  /** The steps and decisions that are due, and whether the case is over. */
  due(done: readonly CaseEvent[]): Due;
}

export interface MonitorOptions extends Options {
  /** Denies a step that is not due. */
  inOrder?: boolean;
}

// Without `inOrder` the type has no new reason, so a program's exhaustive switch still compiles.
export function monitor(workflow: Workflow, options?: Options & { inOrder?: false }): Monitor;
export function monitor(workflow: Workflow, options: MonitorOptions): Monitor<Denial | NotDue>;
export function monitor(workflow: Workflow, options: MonitorOptions = {}): Monitor<Denial | NotDue> {
  const { timeoutMs = DEFAULT_TIMEOUT_MS, inOrder = false } = options;
  const referenceMonitor = monitorOf(workflow);
  const due = (done: readonly CaseEvent[]) => new CaseOrder(workflow, done).due;
  return {
    request(done, act) {
      const untimely = inOrder && new CaseOrder(workflow, done).denial(act.step);
      const ruling = untimely
        ? { allowed: false as const, ...untimely }
        : bestWithin(timeoutMs, OUT_OF_TIME, (report) => referenceMonitor.rule(done, act, report));
      return ruling.allowed ? ruling : { ...ruling, message: denialSentence(workflow, act, ruling) };
    },
    next(done) {
      if (inOrder || decisionsOf(workflow).length > 0) return due(done).steps;
      return nextSteps(
        workflow,
        done.filter(isAct).map(({ step }) => step),
      );
    },
    due,
  };
}
