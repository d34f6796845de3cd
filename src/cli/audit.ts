import { basename } from 'node:path';
import { auditLog, logFindings, withCaseNames, type Audit } from '../analysis/logs/audit.ts';
import { MatchedLog } from '../analysis/logs/matched-log.ts';
import { openLog } from '../formats/log/open-log.ts';
import { InputError, quote } from '../model/input-error.ts';
import { LOG_FIELDS } from '../model/logs/event-log.ts';
import { auditLines } from './audit-lines.ts';
import { EXIT, oneOf, parseFileOptions, timeoutMsOf, UsageError } from './command.ts';
import { printJson } from './print-json.ts';
import { readWorkflow, streamLog } from './read-file.ts';
import { printDocument, printError, printLines } from './terminal.ts';

type Printer = (file: string, matched: MatchedLog, audit: Audit, timeoutMs: number) => void | Promise<void>;

const printText: Printer = (file, matched, audit) =>
  printLines(auditLines(matched.workflow, logFindings(file, matched, audit)));
const printLine: Printer = (file, matched, audit) => printJson({ file, ...withCaseNames(matched, audit) });

const documents = {
  csv: async (_file, matched, audit) => {
    const { writeFindingsCsv } = await import('../formats/log/write-findings.ts');
    for (const part of writeFindingsCsv(matched.workflow, withCaseNames(matched, audit))) {
      printDocument(part);
      // Waits for a slow reader, rather than hold the whole file.
      await new Promise((written) => process.stdout.write('', written));
    }
  },
  html: async (file, matched, audit, timeoutMs) => {
    const { reportOn } = await import('./write-report.ts');
    printDocument(reportOn(matched.workflow, timeoutMs, logFindings(basename(file), matched, audit)));
  },
} satisfies Record<string, Printer>;

export async function run(args: string[]): Promise<number> {
  const { values, files } = parseFileOptions(args, {
    json: { type: 'boolean' },
    to: { type: 'string' },
    timeout: { type: 'string' },
    column: { type: 'string', multiple: true, default: [] },
    sheet: { type: 'string' },
    activity: { type: 'string', multiple: true, default: [] },
    system: { type: 'string', multiple: true, default: [] },
  });
  const [workflowFile, ...logs] = files;
  if (logs.length === 0) throw new UsageError('name a workflow, and then at least one log');
  if (values.to !== undefined && (logs.length > 1 || values.json)) {
    throw new UsageError('--to takes one log, and no --json');
  }
  const printer: Printer =
    values.to !== undefined
      ? documents[oneOf('--to', values.to, documents)]
      : values.json
        ? printLine
        : printText;
  const timeoutMs = timeoutMsOf(values.timeout);
  const columns = Object.fromEntries(values.column.map(columnOption));
  const corrections = {
    activities: new Map(values.activity.map(activityOption)),
    systemAccounts: values.system,
  };
  const workflow = readWorkflow(workflowFile);

  let status: number = EXIT.ok;
  for (const file of logs) {
    try {
      const reader = await openLog(streamLog(file), { columns, sheet: values.sheet, steps: workflow.steps });
      const matched = new MatchedLog(workflow, await reader.read(), corrections);
      const audit = auditLog(matched);
      await printer(file, matched, audit, timeoutMs);
      const hasFindings = [...audit.violating, ...audit.unauthorised].some((cases) => cases.length > 0);
      if (hasFindings) status = Math.max(status, EXIT.unsatisfiable);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      status = EXIT.invalid;
      if (values.json) printJson({ file, error: error.message });
      else printError(`${file}: invalid: ${error.message}`);
    }
  }
  return status;
}

function columnOption(option: string): [string, string] {
  const field = LOG_FIELDS.find((name) => option.startsWith(`${name}=`));
  if (field) return [field, option.slice(field.length + 1)];
  throw new UsageError(
    `--column needs FIELD=COLUMN, where FIELD is one of ${LOG_FIELDS.join(', ')}, not ${quote(option)}`,
  );
}

function activityOption(option: string): [string, string | null] {
  const at = option.lastIndexOf('=');
  if (at < 0) throw new UsageError(`--activity needs ACTIVITY=STEP, not ${quote(option)}`);
  return [option.slice(0, at), option.slice(at + 1) || null];
}
