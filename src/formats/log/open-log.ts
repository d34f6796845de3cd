// The one way in for event logs: XES, CSV or TSV, gzipped or not, and XLSX.
import { InputError, quote } from '../../model/input-error.ts';
import { assertFileSize } from '../../model/schema/limits.ts';
import { recognise } from '../shared/recognise.ts';
import { listSome } from '../table/words.ts';
import { looksLikeLog } from './guess-columns.ts';
import { rowReader } from './read-rows.ts';
import { xesReader } from './read-xes.ts';
import type { LogChoices, LogReader } from './reader.ts';
import { decoded, unpacked, type LogSource, type Pieces } from './stream.ts';

export async function openLog(source: LogSource, choices: LogChoices = {}): Promise<LogReader> {
  const { opening, pieces } = await unpacked(source);
  const notes: string[] = [];
  switch (recognise(opening)) {
    // Any XML.
    case 'bpmn':
      return xesReader(decoded(pieces, notes), choices, notes);
    case 'table':
      return rowReader((await import('./separated-text.ts')).partsOf(decoded(pieces, notes)), choices, notes);
    case 'workbook':
      return workbookReader(await gathered(pieces), choices);
    case 'workflow':
    case 'benchmark':
      await pieces.return();
      throw new InputError('', 'this is not an event log in XES, CSV or XLSX');
  }
}

/** A zip file has its contents at the end, so a workbook cannot be streamed. */
async function gathered(pieces: Pieces): Promise<Uint8Array> {
  const all: BlobPart[] = [];
  let size = 0;
  for await (const piece of pieces) {
    assertFileSize((size += piece.length), 'the workbook');
    all.push(piece as BlobPart);
  }
  return new Uint8Array(await new Blob(all).arrayBuffer());
}

async function workbookReader(bytes: Uint8Array, choices: LogChoices): Promise<LogReader> {
  const { sheets } = (await import('../table/read-table.ts')).readTable(bytes);
  const names = sheets.map(({ name }) => name);
  const sheet =
    choices.sheet === undefined
      ? (sheets.find(({ rows }) => looksLikeLog(rows)) ?? sheets[0])
      : sheets[names.indexOf(choices.sheet)];
  if (!sheet) {
    throw new InputError(
      '',
      `there is no sheet ${quote(choices.sheet!)}; the sheets are ${listSome(names.map(quote))}`,
    );
  }
  const notes = sheets.length > 1 ? [`Of ${sheets.length} sheets, only ${quote(sheet.name)} was read.`] : [];
  const reader = rowReader([sheet], choices, notes);
  return {
    ...reader,
    preview: async () => ({ ...(await reader.preview()), sheets: { names, chosen: sheet.name } }),
  };
}
