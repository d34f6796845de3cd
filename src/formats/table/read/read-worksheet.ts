import { InputError } from '../../../model/input-error.ts';
import { isError, NO_STORED_VALUE, OTHER_ERROR } from '../cells/damage.ts';
import { readMark } from '../cells/marks.ts';
import { meaningOf } from '../guess/headings.ts';
import type { OnProgress, Sheet } from '../sheet.ts';
import { assertTableLimit, type Collector } from './collector.ts';
import { type NumberFormat, plainNumber } from './number-formats.ts';
import { type Attributes, isTrue, type Visitor, walkXml } from './walk-xml.ts';

export interface WorkbookContext {
  strings: string[];
  formats: NumberFormat[];
  collector: Collector;
  /** Programs that cannot calculate store 0 for each formula, and ask the spreadsheet to work them out. */
  isUncalculated: boolean;
}

/** Text that is shown, as opposed to a formula or a phonetic hint. */
export const isShownText = (path: readonly string[]): boolean => path.at(-1) === 't' && path.at(-2) !== 'rPh';

export const unescapeText = (text: string): string =>
  text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** Only cells that hold something cost memory, whatever range the sheet claims. */
export function readWorksheet(
  name: string,
  bytes: Uint8Array,
  context: WorkbookContext,
  onProgress: OnProgress,
): Sheet {
  const sheet: Sheet = { name, rows: [], numbers: [], isSeparatedText: false };
  let [number, column] = [0, -1];
  let cells: string[] = [];
  let cell: Attributes = {};
  let content = '';
  let [hasFormula, hasValue] = [false, false];
  const place = () => `sheet ${name}, row ${number}`;
  const visitor: Visitor = {
    open(element, attributes) {
      if (element === 'row') {
        number = Math.max(number + 1, Number(attributes.r) || 0);
        [cells, column] = [[], -1];
        if (isTrue(attributes.hidden))
          assertTableLimit('rows', (sheet.hiddenRows ??= new Set()).add(number).size);
      } else if (element === 'c') {
        [cell, content, hasFormula, hasValue] = [attributes, '', false, false];
        column = addressOf(cell.r)?.column ?? column + 1;
      } else if (element === 'f') hasFormula = true;
      else if (element === 'v' || element === 'is') hasValue = true;
      else if (element === 'mergeCell') fillMerged(sheet, attributes.ref ?? '', context.collector);
    },
    text(text, path) {
      if (path.at(-1) === 'v' || isShownText(path)) content += text;
    },
    close(element) {
      if (element === 'row') context.collector.add(sheet, number, cells);
      if (element !== 'c') return;
      // Only a formula that gives text can have stored an empty value.
      const isEmpty = content === '' && !(hasValue && /str$/i.test(cell.t ?? ''));
      const lacksValue = hasFormula && (isEmpty || (content === '0' && !cell.t && context.isUncalculated));
      if (content === '' && !lacksValue) return;
      assertTableLimit('columns', column + 1, place());
      const shown = lacksValue ? NO_STORED_VALUE : shownText(cell, content, context);
      if (shown === undefined) throw new InputError(place(), 'a cell refers to text that the workbook lacks');
      cells[column] = shown;
    },
  };
  walkXml(`sheet ${name}`, bytes, visitor, onProgress);
  return sheet;
}

function shownText({ t: type = 'n', s: style }: Attributes, content: string, context: WorkbookContext) {
  if (type === 's') return context.strings[Number(content)] as string | undefined;
  if (type === 'b') return isTrue(content) ? 'TRUE' : 'FALSE';
  if (type === 'e') return isError(content) ? content : OTHER_ERROR;
  // Digits past the fifteenth would be lost in a number, and they may be an id's.
  if (type !== 'n' || /^\d{16,}$/.test(content) || !Number.isFinite(Number(content)))
    return unescapeText(content);
  return (context.formats[Number(style ?? 0)] ?? plainNumber)(Number(content));
}

function addressOf(reference = ''): { column: number; row: number } | undefined {
  const [, letters, digits] = /^([A-Z]{1,7})(\d+)$/.exec(reference) ?? [];
  if (!letters) return undefined;
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return { column, row: Number(digits) };
}

/**
 * A cell merged over several rows, such as a department beside its staff, belongs to each of them. So does
 * one merged over several columns if it is a mark or heads a list, but not if it is a title.
 */
function fillMerged(sheet: Sheet, range: string, collector: Collector): void {
  const [from, to] = range.split(':').map(addressOf);
  if (!from || !to) return;
  const first = firstAtLeast(sheet.numbers, from.row);
  const value = sheet.numbers[first] === from.row && sheet.rows[first][from.column];
  if (!value) return;
  const spreads = readMark(value) || ['roles', 'steps'].includes(meaningOf(value)?.field ?? '');
  const last = spreads ? to.column : from.column;
  assertTableLimit('columns', last + 1, from.row);
  for (let i = first; sheet.numbers[i] <= to.row; i++) {
    for (let column = from.column; column <= last; column++) collector.fill(sheet.rows[i], column, value);
  }
}

function firstAtLeast(sorted: readonly number[], wanted: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}
