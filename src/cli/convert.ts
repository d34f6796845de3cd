import { basename } from 'node:path';
import { type Imported, keepDoubts, type Notice } from '../formats/shared/imported.ts';
import { openWorkflow } from '../formats/open-workflow.ts';
import { recognise } from '../formats/shared/recognise.ts';
import { InputError } from '../model/input-error.ts';
import { emptyWorkflow, type Workflow } from '../model/workflow.ts';
import { BPMN_OPTIONS, taskFlags, type BpmnFlags } from './bpmn-options.ts';
import { EXIT, oneOf, parseFileOptions, timeoutMsOf, UsageError } from './command.ts';
import { inFile, readFile } from './read-file.ts';
import { TABLE_OPTIONS, type TableFlags } from './table-options.ts';
import { printBytes, printDocument, printError } from './terminal.ts';
import { writers, type Writer } from './writers.ts';

const MOST_DETAILS = 25;

export async function run(args: string[]): Promise<number> {
  const { values, files } = parseFileOptions(args, {
    to: { type: 'string', default: 'json' },
    timeout: { type: 'string' },
    model: { type: 'string' },
    'match-role': { type: 'string', multiple: true },
    ...TABLE_OPTIONS,
    ...BPMN_OPTIONS,
  });
  const write: Writer = writers[oneOf('--to', values.to, writers)];
  const timeoutMs = timeoutMsOf(values.timeout);
  const unusedFlags = new Set(taskFlags(values).map(({ text }) => text));
  let workflow: Workflow | undefined;
  for (const file of files) {
    try {
      const name = file === '-' ? 'standard input' : basename(file);
      const imported = await merge(workflow, name, readFile(file), values, unusedFlags);
      printNotices(file, imported.notices);
      workflow = keepDoubts(imported, name).workflow;
    } catch (error) {
      throw inFile(file, error);
    }
  }
  for (const flag of unusedFlags)
    throw new UsageError(`${flag}: no BPMN file has a task with that id or name`);
  if (values['match-role']) {
    const matched = (await import('./match-roles.ts')).matchRoles(workflow!, values['match-role']);
    printNotices('foureyes', matched.notices);
    workflow = matched.workflow;
  }
  const { content, notices = [] } = await write(workflow!, timeoutMs, values.model);
  printNotices('foureyes', notices);
  if (typeof content === 'string') printDocument(content);
  else printBytes(content);
  return EXIT.ok;
}

async function merge(
  earlier: Workflow | undefined,
  fileName: string,
  bytes: Uint8Array,
  flags: TableFlags & BpmnFlags,
  unusedFlags: Set<string>,
): Promise<Imported> {
  const workflow = earlier ?? emptyWorkflow();
  switch (recognise(bytes)) {
    case 'workflow':
    case 'benchmark':
      if (!earlier) return { workflow: openWorkflow(bytes), notices: [] };
      throw new InputError(
        '',
        'this is a whole workflow, which would replace the files before it; name it first, and only one',
      );
    case 'bpmn':
      return (await import('./convert-bpmn.ts')).importBpmn(workflow, bytes, flags, unusedFlags);
    case 'workbook':
    case 'table':
      return (await import('./convert-table.ts')).importTable(workflow, bytes, flags, fileName);
  }
}

function printNotices(source: string, notices: Notice[]): void {
  for (const { severity, text, hint, details = [] } of notices) {
    // A warning is given in full, since what it lists may change the verdict.
    const shown = severity === 'warning' ? details : details.slice(0, MOST_DETAILS);
    printError(`${source}: ${severity === 'warning' ? 'warning' : 'note'}: ${text}${hint ? ` ${hint}` : ''}`);
    for (const detail of shown) printError(`  ${detail}`);
    if (shown.length < details.length) printError(`  and ${details.length - shown.length} more`);
  }
}
