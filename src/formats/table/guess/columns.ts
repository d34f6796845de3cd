import type { Field } from '../fields.ts';
import type { Table } from '../sheet.ts';
import { type Meaning, meaningOf } from './headings.ts';
import { wordsIn } from './lexicon.ts';

export const SAMPLE_VALUES = 200;
const SAMPLE_ROWS = 2000;

/** A column while its meaning is being guessed. */
export interface Column {
  heading: string;
  meaning?: Meaning;
  /** Its first different values. */
  values: string[];
  /** Its cells in the first rows, to hold against another column's. */
  cells: string[];
  field: Field;
}

export function columnsIn(table: Table): Column[] {
  const top = table.rows.slice(0, SAMPLE_ROWS);
  return table.headings.map((heading, i) => {
    const meaning = meaningOf(heading);
    const cells = top.map((row) => row[i] ?? '');
    return { heading, meaning, values: sampleOf(table, i), cells, field: meaning?.field ?? 'ignore' };
  });
}

export function sampleOf({ rows }: Table, column: number): string[] {
  const values = new Set<string>();
  for (let i = 0; i < rows.length && values.size < SAMPLE_VALUES; i++) {
    if (rows[i][column]) values.add(rows[i][column]);
  }
  return [...values];
}

export const having = (columns: Column[], ...fields: Field[]): Column[] =>
  columns.filter(({ field }) => fields.includes(field));

export const byRank = (a: Column, b: Column): number => (a.meaning?.rank ?? 0) - (b.meaning?.rank ?? 0);

export function ignore(columns: Column[]): void {
  for (const column of columns) column.field = 'ignore';
}

/** For a column whose values show that its heading misled. */
export function forget(column: Column): void {
  [column.field, column.meaning] = ['ignore', undefined];
}

/** The columns under a heading of which no word is known, so that only their values can tell. */
export const unexplained = (columns: Column[]): Column[] =>
  having(columns, 'ignore').filter(
    ({ heading, meaning }) =>
      heading &&
      !meaning &&
      wordsIn(heading).every(({ concept }) => ['unknown', 'filler', 'id', 'name'].includes(concept)),
  );
