// The paper's reference monitor: a request is allowed only if the case can still be finished afterwards.
import type { Workflow } from '../../model/workflow.ts';
import { IncrementalSolver } from '../shared/incremental-solver.ts';
import { PlainMonitor } from './plain-monitor.ts';
import { RouteMonitor } from './route-monitor.ts';
import type { ReferenceMonitor, TrustedPast } from './ruling.ts';

export function monitorOf(
  workflow: Workflow,
  absent: readonly string[] = [],
  past?: TrustedPast,
): ReferenceMonitor {
  const solver = new IncrementalSolver(workflow, absent);
  return solver.routes ? new RouteMonitor(solver, past) : new PlainMonitor(solver, past);
}
