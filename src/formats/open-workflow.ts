import { InputError } from '../model/input-error.ts';
import { assertFileSize } from '../model/schema/limits.ts';
import type { Workflow } from '../model/workflow.ts';
import { recognise } from './shared/recognise.ts';
import { decodeText } from './shared/text.ts';
import { readWorkflowJson } from './json/workflow-json.ts';
import { readWsp } from './wsp/read.ts';

/** Reads a file that is a whole workflow by itself: a workflow file or a benchmark instance. */
export function openWorkflow(bytes: Uint8Array): Workflow {
  assertFileSize(bytes.length);
  if (bytes.length === 0) throw new InputError('', 'the file is empty');
  switch (recognise(bytes)) {
    case 'workflow':
      return readWorkflowJson(decodeUnicode(bytes));
    case 'benchmark':
      return readWsp(decodeText(bytes).text);
    case 'bpmn':
      throw new InputError(
        '',
        'this is XML, not a workflow; a BPMN model must be imported or converted first',
      );
    case 'workbook':
    case 'table':
      throw new InputError(
        '',
        'this is neither a workflow file nor a benchmark instance; a table must be imported or converted first',
      );
  }
}

/** JSON is Unicode. Guessing a code page would garble names without a word. */
function decodeUnicode(bytes: Uint8Array): string {
  const { text, encoding } = decodeText(bytes);
  if (encoding !== 'windows-1252') return text;
  const lenient = new TextDecoder().decode(bytes);
  let line = 1;
  for (let at = lenient.indexOf('\ufffd'); at >= 0; at--) if (lenient[at] === '\n') line++;
  throw new InputError(`line ${line}`, 'this is not UTF-8 text; save the file as UTF-8');
}
