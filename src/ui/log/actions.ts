import { edit, getWorkflow } from '../../state/document/document.ts';
import { auditOpenLog } from '../../state/results/log-audit.ts';
import { useLog } from '../../state/results/log.ts';
import { addWorkflow } from '../../state/storage/library.ts';
import type { Workflow } from '../../model/workflow.ts';
import { download } from '../kit/download.ts';

const stemOf = (name: string) => name.replace(/(\.\w+)?(\.gz)?$/, '');

export async function exportFindings(): Promise<void> {
  const { name, session } = useLog.getState().open!;
  await auditOpenLog(getWorkflow());
  download(`${stemOf(name)} findings`, 'csv', await session.call((auditor) => auditor.findingsCsv()));
}

export const isBlank = ({ steps, users }: Workflow): boolean => steps.length + users.length === 0;

/** Fills the open workflow if it is blank, and otherwise adds another. */
export async function startFromLog(): Promise<void> {
  const { name, session } = useLog.getState().open!;
  const first = await session.call((auditor) => auditor.firstWorkflow());
  const { steps, flows, users } = first;
  if (!isBlank(getWorkflow())) return addWorkflow({ ...first, name: stemOf(name) });
  edit(`Start from ${name}`, (blank) => ({
    ...blank,
    name: blank.name ?? stemOf(name),
    steps,
    flows,
    users,
  }));
}
