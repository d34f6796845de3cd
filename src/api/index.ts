// The package's public API. Whatever is exported here must keep working in later releases.
import { analyse as analyseWorkflow, type Analysis } from '../analysis/risks/analyse.ts';
import { compare as compareWorkflows, type Comparison } from '../analysis/compare/compare.ts';
import { explain as explainWorkflow, type Explanation } from '../analysis/conflict/explain.ts';
import type { Act, Denial } from '../analysis/monitor/ruling.ts';
import type { CaseEvent, Decided, Due, NotDue } from '../analysis/monitor/case-order.ts';
import type { Worklist } from '../analysis/monitor/worklist.ts';
import { openWorkflow } from '../formats/open-workflow.ts';
import { validateWorkflow } from '../model/schema/validate.ts';
import type { Exception, Plan, Route, Staffing, Workflow } from '../model/workflow.ts';
import { solve as solveWorkflow, type Outcome } from '../solver/solve.ts';
import { DEFAULT_TIMEOUT_MS, type Options } from './options.ts';

export { applyFix, fixSentences, type Change, type Fix } from '../analysis/fixes/fix.ts';
export type { AccessConflict } from '../model/access/conflicts.ts';
export { revoke, type Revocation } from '../model/access/revocations.ts';
export { planOnRoute, stepsOnRoute } from '../model/routes/on-route.ts';
export { audit, type AuditOptions, type LogAudit } from './audit.ts';
export { monitor, type Monitor, type MonitorOptions, type Ruling } from './monitor.ts';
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
  Worklist,
  Options,
};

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
