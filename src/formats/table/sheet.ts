import type { Notice } from '../shared/imported.ts';

/** The rows of a table that hold something, as trimmed text. */
export interface Sheet {
  name: string;
  rows: string[][];
  /** Each row's number as a spreadsheet shows it, empty rows counted. */
  numbers: number[];
  /** In separated text, a row of the wrong length has its cells under the wrong headings. */
  isSeparatedText: boolean;
  isHidden?: boolean;
  /** The numbers of the rows that a workbook hides or filters out. */
  hiddenRows?: Set<number>;
}

/** What the read stage gives: at least one sheet, none of them empty. */
export interface Book {
  sheets: Sheet[];
  notices: Notice[];
}

/** Told the share of the work that is done, from 0 to 1. */
export type OnProgress = (done: number) => void;

/** A sheet split into its headings and the rows under them. */
export interface Table extends Pick<Sheet, 'rows' | 'numbers'> {
  /** One for each column; empty where the column has none. */
  headings: string[];
}

const widthOf = (rows: readonly string[][]): number =>
  rows.reduce((width, row) => Math.max(width, row.length), 0);

/** `headerRow` is a row's number, or 0 when the sheet has no headings. */
export function tableOf(sheet: Sheet, headerRow: number): Table {
  const below = sheet.numbers.findIndex((number) => number > headerRow);
  const start = below < 0 ? sheet.numbers.length : below;
  const header = sheet.numbers[start - 1] === headerRow ? sheet.rows[start - 1] : [];
  const rows = sheet.rows.slice(start);
  const headings = Array.from({ length: Math.max(header.length, widthOf(rows)) }, (_, i) => header[i] ?? '');
  return { headings, rows, numbers: sheet.numbers.slice(start) };
}

export const columnLabel = (headings: readonly string[], column: number): string =>
  headings[column] || `Column ${column + 1}`;

export function distinctValues(table: Table, column: number): Set<string> {
  const values = new Set<string>();
  for (const row of table.rows) if (row[column]) values.add(row[column]);
  return values;
}

export function withColumnFirst(table: Table, column = 0): Table {
  const moved = (cells: string[]) => [cells[column] ?? '', ...cells.toSpliced(column, 1)];
  return column === 0 ? table : { ...table, headings: moved(table.headings), rows: table.rows.map(moved) };
}
