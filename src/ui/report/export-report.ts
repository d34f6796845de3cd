import { getAbsent } from '../../state/results/absence.ts';
import { getWorkflow } from '../../state/document/document.ts';
import { dismissToast, toast } from '../../state/view/toasts.ts';
import { auditOpenLog } from '../../state/results/log-audit.ts';
import { getLastStaffing } from '../../state/results/verdict.ts';
import { startReport } from '../../worker/report/reporter.ts';
import { download } from '../kit/download.ts';

const QUIET_MS = 600;
let isRunning = false;

export async function exportReport(): Promise<void> {
  if (isRunning) return;
  isRunning = true;
  try {
    await downloadReport();
  } finally {
    isRunning = false;
  }
}

async function downloadReport(): Promise<void> {
  const [workflow, staffing] = [getWorkflow(), getLastStaffing()];
  const { html, finishNow } = startReport(workflow, staffing, (await auditOpenLog(workflow))?.findings);
  let waiting: number | undefined;
  const timer = setTimeout(() => {
    waiting = toast('Preparing the audit report, for up to a minute. You can go on working.', {
      tone: 'progress',
      action: { label: 'Finish now', run: finishNow },
    });
  }, QUIET_MS);
  try {
    download(`${workflow.name ?? ''} audit report`, 'html', await html);
    if (getAbsent().length > 0)
      toast('The report is about the workflow itself, and counts absent people as present.');
  } finally {
    clearTimeout(timer);
    if (waiting !== undefined) dismissToast(waiting);
  }
}
