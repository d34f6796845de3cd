import type { Revocation } from '../../model/access/revocations.ts';
import { getWorkflow } from '../../state/document/document.ts';
import { download } from '../kit/download.ts';
import { writeCleanUpCsv, writeConflictsCsv } from '../../formats/table/write-access-csv.ts';

export function downloadConflicts(): void {
  const workflow = getWorkflow();
  download(`${workflow.name ?? ''} access conflicts`, 'csv', writeConflictsCsv(workflow));
}

export function downloadCleanUp(revocations: readonly Revocation[]): void {
  const workflow = getWorkflow();
  download(`${workflow.name ?? ''} clean-up`, 'csv', writeCleanUpCsv(workflow, revocations));
}
