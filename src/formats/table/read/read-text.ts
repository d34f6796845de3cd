import Papa from 'papaparse';
import { InputError } from '../../../model/input-error.ts';
import type { OnProgress, Sheet } from '../sheet.ts';
import { assertTableLimit, Collector, TABLE_LIMITS } from './collector.ts';
import { tidyQuotes } from './quotes.ts';
import { findPadding, findSeparator, NO_SEPARATOR } from './separator.ts';

const DIRECTIVE = /^\ufeff?"?(?:sep=(.)|#TYPE\b)[^\n]*(\n|$)/i;
const RULED_LINE = /^[-=+|:\s]*$|^```\w*$/;

export interface TextLayout {
  delimiter: string;
  padding: RegExp | undefined;
  /** How many rows of the file come before the text. */
  rowsBefore: number;
}

/** Reads CSV, TSV, pasted cells, or columns lined up with spaces. */
export function readText(source: string, onProgress?: OnProgress): Sheet {
  assertTableLimit('rows', Math.max(occurrences(source, '\n'), occurrences(source, '\r')) - 1);
  const { text, layout } = findLayout(source.replace(/\r\n?/g, '\n'));
  return readRows(text, layout, onProgress).sheet;
}

/** From the start of a file whose lines end in `\n`. `text` is what follows any directives. */
export function findLayout(start: string): { text: string; layout: TextLayout } {
  let text = start;
  let rowsBefore = 0;
  let declared: string | undefined;
  for (let directive; (directive = DIRECTIVE.exec(text)); rowsBefore++) {
    declared ??= directive[1];
    text = text.slice(directive[0].length);
  }
  const delimiter = declared ?? findSeparator(text);
  const padding = delimiter === NO_SEPARATOR ? findPadding(text) : undefined;
  return { text, layout: { delimiter, padding, rowsBefore } };
}

/** Reads whole rows: all of a file, or a part of one that is streamed. */
export function readRows(
  text: string,
  layout: TextLayout,
  onProgress?: OnProgress,
): { sheet: Sheet; lastRow: number } {
  if (text.includes('\0')) throw new InputError('', 'this is not a table: the file holds binary data');
  const { delimiter, padding } = layout;
  let number = layout.rowsBefore;
  assertTableLimit('cells', occurrences(text, delimiter));
  const sheet: Sheet = { name: '', rows: [], numbers: [], isSeparatedText: true };
  const collector = new Collector();

  const take = (row: string[], cursor: number) => {
    const cells = padding ? row[0].trim().split(padding, TABLE_LIMITS.columns + 1) : row;
    number++;
    if (!isRuledLine(cells)) collector.add(sheet, number, cells);
    if (number % 4096 === 0) onProgress?.(cursor / text.length);
  };

  // Most large tables have no quotation marks, and splitting them is several times faster than parsing.
  if (!text.includes('"')) {
    for (let start = 0, end; start < text.length; start = end + 1) {
      end = text.indexOf('\n', start);
      if (end < 0) end = text.length;
      take(text.slice(start, end).split(delimiter, TABLE_LIMITS.columns + 1), end);
    }
    return { sheet, lastRow: number };
  }
  Papa.parse<string[]>(tidyQuotes(text, delimiter), {
    delimiter,
    newline: '\n',
    fastMode: false,
    step({ data, errors, meta }) {
      if (errors.length === 0) return take(data, meta.cursor);
      throw new InputError(`row ${number + 1}`, 'a cell opens with a quotation mark that does not close it');
    },
  });
  return { sheet, lastRow: number };
}

const isRuledLine = (cells: string[]): boolean =>
  cells.every((cell) => RULED_LINE.test(cell)) && cells.some((cell) => cell.length > 2);

function occurrences(text: string, character: string): number {
  let found = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) found++;
  return found;
}
