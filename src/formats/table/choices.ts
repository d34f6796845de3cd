import { LIMITS } from '../../model/schema/limits.ts';
import type { Workflow } from '../../model/workflow.ts';
import type { DateOrder, Day } from './cells/dates.ts';
import { readMark } from './cells/marks.ts';
import { areRivals, type Field, listsPeople, type TableLayout } from './fields.ts';
import { guessFields } from './guess/guess-fields.ts';
import { guessHeaderRow } from './guess/guess-header.ts';
import { meaningOf, PREFIXES } from './guess/headings.ts';
import { type Known, knownIn, share } from './guess/known.ts';
import { whatElseThanPeople } from './guess/not-people.ts';
import { type Book, type Table, tableOf } from './sheet.ts';

/** Where the table is, and what its columns mean. */
export interface Layout {
  sheet: number;
  /** The number of the row of headings; 0 for none. */
  headerRow: number;
  /** For a grid with its steps down the side: rows are read as columns. */
  isTurned: boolean;
  fields: Field[];
  /** What the rows seem to be instead of people. While it is set, nothing is imported. */
  notPeople?: string;
}

export interface TableChoices extends Layout {
  /** The day on which accounts and grants must be valid. */
  today: Day;
  /** Needed only where dates such as 01/02/2030 could be read both ways. */
  dateOrder?: DateOrder;
  createSteps: boolean;
  /** Takes disabled accounts and expired grants too. */
  includeInactive: boolean;
  /** Removes the people whom the table does not list. */
  removeLeavers: boolean;
  /** Only adds grants, where a table otherwise replaces those of the people and roles it lists. */
  keepGrants: boolean;
  /** Replaces the grants that other tables gave too, where they otherwise add up. */
  replaceGrants?: boolean;
  /** Tells the next edition of a table from another system's table of the same headings. */
  fileName?: string;
  /** Takes the people whom this table has as active, though another had them as inactive. */
  reinstate?: boolean;
  /** Leaves out the rows that a workbook hides. */
  skipHidden?: boolean;
  /** Words of a status that count as active, besides the known ones. */
  activeWords?: string[];
  /** A column by which to find the workflow's people where their ids do not. */
  matchBy?: number;
  /** Columns that the user set aside, and needs no warning of. */
  ignoredOnPurpose?: number[];
}

/** What the user has settled; the rest of the layout is guessed. */
export type LayoutHints = Partial<Pick<Layout, 'sheet' | 'headerRow'> & { tableLayout: TableLayout }>;

export function defaultTableChoices(
  workflow: Workflow,
  book: Book,
  today: Day,
  layout = guessLayout(workflow, book),
): TableChoices {
  return {
    ...layout,
    today,
    // With no steps to match, the table is the only source of them.
    createSteps: workflow.steps.length === 0,
    includeInactive: false,
    removeLeavers: false,
    keepGrants: false,
  };
}

export function guessLayout(workflow: Workflow, book: Book, hints: LayoutHints = {}): Layout {
  const known = knownIn(workflow);
  const layoutOf = (sheet: number): Layout => {
    const headerRow = hints.headerRow ?? guessHeaderRow(book.sheets[sheet]);
    const table = tableOf(book.sheets[sheet], headerRow);
    const isTurned = hasStepsDownTheSide(table, known);
    const read = isTurned ? turn(table) : table;
    const fields = guessFields(read, known, hints.tableLayout);
    const notPeople = hints.tableLayout ? undefined : whatElseThanPeople(read, fields, known);
    return { sheet, headerRow, isTurned, fields, notPeople };
  };
  if (hints.sheet !== undefined) return layoutOf(hints.sheet);
  const promise = ({ sheet, fields, notPeople }: Layout) => {
    const meanings = new Set(fields.filter((field) => field !== 'ignore'));
    const hasSubject = !notPeople && (listsPeople(fields) || meanings.has('roles'));
    return hasSubject ? (book.sheets[sheet].isHidden ? 1 : 2 + Math.min(meanings.size, 2)) : 0;
  };
  return book.sheets.map((_, i) => layoutOf(i)).sort((a, b) => promise(b) - promise(a))[0];
}

/** Gives a column its meaning, and takes it from any column that may not have it too. */
export function remap(
  fields: readonly Field[],
  headings: readonly string[],
  column: number,
  field: Field,
): Field[] {
  return fields.map((old, i) => {
    if (i === column) return field;
    if (!areRivals(old, field)) return old;
    // A name or an address that stood in for the id is itself again.
    const own = meaningOf(headings[i])?.field;
    return own === 'email' || (own === 'name' && !fields.includes(own) && field !== own) ? own : 'ignore';
  });
}

export function tableIn(book: Book, { sheet, headerRow, isTurned }: Omit<Layout, 'fields'>): Table {
  const table = tableOf(book.sheets[sheet], headerRow);
  return isTurned ? turn(table) : table;
}

function hasStepsDownTheSide({ headings, rows }: Table, known: Known): boolean {
  if (rows.length > LIMITS.steps || headings.length < 2) return false;
  const side = rows.map((row) => row[0]);
  const namesSteps = meaningOf(headings[0])?.field === 'steps' || share(side, known.step) > 0.5;
  const across = headings.slice(1);
  return (
    namesSteps &&
    share(across, (heading) => !heading || known.step(heading) || meaningOf(heading)?.field === 'id') < 0.5 &&
    rows.every((row) => row.slice(1).every((cell) => readMark(cell) !== undefined))
  );
}

function turn({ headings, rows }: Table): Table {
  const across = headings.slice(1);
  return {
    headings: ['', ...rows.map((row) => PREFIXES['step-mark'] + row[0])],
    rows: across.map((heading, i) => [heading, ...rows.map((row) => row[i + 1] ?? '')]),
    numbers: across.map((_, i) => i + 2),
  };
}
