import { gatherFindings } from '../analysis/report/gather-findings.ts';
import { bestWithin } from '../analysis/shared/scheduling.ts';
import { writeReport } from '../formats/report/report.ts';
import type { Findings } from '../model/findings.ts';
import type { LogFindings } from '../model/logs/log-audit.ts';
import type { Workflow } from '../model/workflow.ts';
import { DECIDING, withProgress } from './progress.ts';

const stageOf = ({ verdict }: Findings) =>
  ({ unknown: DECIDING, satisfiable: 'analysing the risks', unsatisfiable: 'explaining the failure' })[
    verdict
  ];

export function reportOn(workflow: Workflow, timeoutMs: number, log?: LogFindings): string {
  const findings = withProgress(stageOf, (watch) =>
    bestWithin<Findings>(
      timeoutMs,
      { verdict: 'unknown' },
      (soFar) => gatherFindings(workflow, soFar),
      watch,
    ),
  );
  return writeReport(workflow, { ...findings, log }, new Date());
}
