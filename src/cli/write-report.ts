import { gatherFindings } from '../analysis/report/gather-findings.ts';
import { bestWithin } from '../analysis/shared/scheduling.ts';
import { writeReport } from '../formats/report/report.ts';
import type { Findings } from '../model/findings.ts';
import type { LogFindings } from '../model/logs/log-audit.ts';
import type { Workflow } from '../model/workflow.ts';

export function reportOn(workflow: Workflow, timeoutMs: number, log?: LogFindings): string {
  const findings = bestWithin<Findings>(timeoutMs, { verdict: 'unknown' }, (soFar) =>
    gatherFindings(workflow, soFar),
  );
  return writeReport(workflow, { ...findings, log }, new Date());
}
