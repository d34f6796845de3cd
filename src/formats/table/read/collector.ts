import { InputError } from '../../../model/input-error.ts';
import { assertFileSize } from '../../../model/schema/limits.ts';
import { unguard } from '../cells/guard.ts';
import type { Sheet } from '../sheet.ts';

/** A file within 64 MB can still hold more cells than memory does. */
export const TABLE_LIMITS = {
  sheets: 1_000,
  rows: 1_048_576,
  columns: 2_000,
  cells: 16_000_000,
  'different values': 4_000_000,
  'characters in a cell': 100_000,
  accounts: 400_000,
  units: 200_000,
  roles: 200_000,
  grants: 8_000_000,
} as const;

/** A number for `place` is a row's: wording it for each row would slow the reading. */
export function assertTableLimit(
  what: keyof typeof TABLE_LIMITS,
  found: number,
  place: string | number = '',
): void {
  if (found <= TABLE_LIMITS[what]) return;
  throw new InputError(
    typeof place === 'number' ? `row ${place}` : place,
    `the table is past the limit of ${TABLE_LIMITS[what].toLocaleString('en')} ${what}`,
  );
}

const REMEMBERED_VALUES = 50_000;

/** Cleans the rows of a file's sheets as they are read, and holds the whole file to the limits. */
export class Collector {
  private readonly remembered = new Map<string, string>();
  private rows = 0;
  private cells = 0;
  private values = 0;
  private characters = 0;

  add(sheet: Sheet, number: number, cells: readonly (string | undefined)[]): void {
    assertTableLimit('columns', cells.length, number);
    const row = new Array<string>(cells.length);
    for (let i = 0; i < cells.length; i++) row[i] = this.value(cells[i], number);
    if (!row.some(Boolean)) return;
    assertTableLimit('rows', ++this.rows);
    assertTableLimit('cells', (this.cells += row.length));
    sheet.rows.push(row);
    sheet.numbers.push(number);
  }

  /** Sets a cell of a row that was added before. */
  fill(row: string[], column: number, value: string): void {
    assertTableLimit('cells', (this.cells += Math.max(1, column + 1 - row.length)));
    while (row.length < column) row.push('');
    row[column] = this.value(value);
  }

  /** Equal cells share one string, which is what lets a large grid fit. */
  private value(raw: string | undefined, row?: number): string {
    if (!raw) return '';
    assertFileSize((this.characters += raw.length), 'the text in the cells');
    const known = this.remembered.get(raw);
    if (known !== undefined) return known;
    assertTableLimit('characters in a cell', raw.length, row);
    assertTableLimit('different values', ++this.values);
    const value = clean(raw);
    if (this.remembered.size < REMEMBERED_VALUES) this.remembered.set(raw, value);
    return value;
  }
}

const NEEDS_NO_CLEANING = /^\w[ -&(-~]*$/;

function clean(raw: string): string {
  if (NEEDS_NO_CLEANING.test(raw)) return raw.trimEnd();
  const text = unwrap(raw);
  return /\S/.test(text) ? text : '';
}

function unwrap(raw: string): string {
  const text = raw.replace(/[\u200b\u200e\u200f\ufeff]/g, '').trim();
  // csvde writes whatever is not ASCII as hexadecimal UTF-8.
  const hex = /^X'((?:[\da-f]{2})+)'$/i.exec(text)?.[1];
  if (hex) return new TextDecoder().decode(Uint8Array.from(hex.match(/../g)!, (pair) => parseInt(pair, 16)));
  // ="007" is how exports keep leading zeros from a spreadsheet.
  return (/^="([^"]*)"$/.exec(text)?.[1] ?? unguard(text)).normalize('NFC');
}
