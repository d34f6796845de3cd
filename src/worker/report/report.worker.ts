// Writes one audit report. It has a worker to itself so that editing can go on, and cannot cancel it.
import { expose } from 'comlink';
import { gatherFindings } from '../../analysis/report/gather-findings.ts';
import { writeReport } from '../../formats/report/report.ts';
import type { Findings } from '../../model/findings.ts';
import type { LogFindings } from '../../model/logs/log-audit.ts';
import { unlessTooManyRoutes } from '../../model/routes/too-many-routes.ts';
import type { Staffing, Workflow } from '../../model/workflow.ts';
import { runFor } from '../../solver/task.ts';

const BUDGET_MS = 60_000;
const SLICE_MS = 100;
let deadline = performance.now() + BUDGET_MS;

const reporter = {
  async write(workflow: Workflow, plan: Staffing | undefined, log: LogFindings | undefined): Promise<string> {
    let findings: Findings = { verdict: 'unknown' };
    const task = gatherFindings(workflow, (soFar) => (findings = soFar), plan);
    // With too many routes, the report has what was proved by then.
    const runSlice = () =>
      (unlessTooManyRoutes(() => ({ end: runFor(task, SLICE_MS) })) ?? { end: { value: findings } }).end;
    let end = runSlice();
    while (!end && performance.now() < deadline) {
      await new Promise((resolve) => setTimeout(resolve));
      end = runSlice();
    }
    return writeReport(workflow, { ...(end?.value ?? findings), log }, new Date());
  },

  /** Has `write` go on with what is proved so far. */
  finishNow(): void {
    deadline = 0;
  },
};

export type Reporter = typeof reporter;

expose(reporter);
