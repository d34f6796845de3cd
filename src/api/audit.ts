import { auditLog, withCaseNames } from '../analysis/logs/audit.ts';
import { MatchedLog } from '../analysis/logs/matched-log.ts';
import type { Corrections } from '../analysis/logs/matching.ts';
import type { LogColumns } from '../model/logs/event-log.ts';
import type { LogAudit } from '../model/logs/log-audit.ts';
import type { Workflow } from '../model/workflow.ts';

export type { LogAudit };

export interface AuditOptions extends Corrections {
  /** Corrects the guesses, with a table's headings or the keys of XES attributes. */
  columns?: Partial<LogColumns>;
  /** A workbook's sheet, by name. */
  sheet?: string;
}

/** Holds an event log against the workflow. `log` is a file's text, bytes or stream. Rejects with an `InputError`. */
export async function audit(
  workflow: Workflow,
  log: string | Uint8Array | AsyncIterable<Uint8Array>,
  { columns, sheet, ...corrections }: AuditOptions = {},
): Promise<LogAudit> {
  const { openLog } = await import('../formats/log/open-log.ts');
  // Text is decoded already, whatever its XML declaration says; the mark tells the reader so.
  const source =
    typeof log === 'string' ? new TextEncoder().encode(log.replace(/^\ufeff?(?=[^])/, '\ufeff')) : log;
  const reader = await openLog(source, { columns, sheet, steps: workflow.steps });
  const matched = new MatchedLog(workflow, await reader.read(), corrections);
  return withCaseNames(matched, auditLog(matched));
}
