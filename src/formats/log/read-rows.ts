// A log as a table: a row for each event.
import { InputError, quote } from '../../model/input-error.ts';
import { LOG_FIELDS, MISSING, type LogColumns, type LogField } from '../../model/logs/event-log.ts';
import { listed } from '../../model/text/sentences.ts';
import { isError } from '../table/cells/damage.ts';
import { columnLabel, type Sheet } from '../table/sheet.ts';
import { bare, fold, listSome } from '../table/words.ts';
import { findHeadings, guessColumns, isCompletion, isEngineHistory } from './guess-columns.ts';
import { placed } from './limits.ts';
import { LogBuilder } from './log-builder.ts';
import { PREVIEW_ROWS, type LogChoices, type LogReader } from './reader.ts';

const SAMPLED_ROWS = 1000;
const NEEDED: LogField[] = ['case', 'activity', 'person'];
/** How databases and their tools write an empty cell. */
const NO_VALUE = /^(?:[[(<]?(?:null|NULL|Null)[\])>]?|\\N|NaN|-|[nN]\/[aA])$/;

/** The rows come in `parts`, the first of which holds the headings. */
export function rowReader(
  parts: AsyncIterable<Sheet> | Sheet[],
  choices: LogChoices,
  notes: string[],
): LogReader {
  async function preview() {
    for await (const part of parts) {
      const { headings, sample, columns } = layoutOf(part, choices);
      return { format: 'table' as const, headings, rows: sample.slice(0, PREVIEW_ROWS), columns };
    }
    throw new InputError('', 'the file is empty');
  }

  async function read() {
    const log = new LogBuilder();
    let start: { columns: LogColumns; take: ReturnType<typeof rowTaker> } | undefined;
    for await (const part of parts) {
      let i = 0;
      if (!start) {
        const layout = layoutOf(part, choices);
        start = { columns: layout.columns, take: rowTaker(layout, part.isSeparatedText, log) };
        i = layout.firstRow;
      }
      try {
        for (; i < part.rows.length; i++) start.take(part.rows[i]);
      } catch (error) {
        throw placed(error, `row ${part.numbers[i]}`);
      }
    }
    if (!start) throw new InputError('', 'the file is empty');
    return log.finish({ columns: start.columns, notes, isInOrder: false });
  }

  return { preview, read };
}

function layoutOf({ rows }: Sheet, { columns: given = {}, steps = [] }: LogChoices) {
  const firstRow = findHeadings(rows) + 1;
  const written = rows[firstRow - 1];
  const headings = written.map((_, i) => columnLabel(written, i));
  const sample = rows.slice(firstRow, firstRow + SAMPLED_ROWS);
  const at = guessColumns(
    headings,
    sample,
    steps.flatMap(({ id, name = id }) => [id, name]),
  );
  for (const field of LOG_FIELDS)
    if (given[field] !== undefined) at[field] = findColumn(headings, given[field]);
  const columns = Object.fromEntries(LOG_FIELDS.map((field) => [field, headings[at[field]] ?? '']));
  return { firstRow, written, headings, sample, at, columns: columns as LogColumns };
}

const listOfColumns = (headings: string[]) => `the columns are ${listSome(headings.map(quote), 30)}`;

function findColumn(headings: string[], wanted: string): number {
  if (!wanted) return -1;
  const numbered = /^\d+$/.test(wanted) && Number(wanted) <= headings.length ? Number(wanted) - 1 : -1;
  const found = [headings.indexOf(wanted), headings.map(fold).indexOf(fold(wanted)), numbered].find(
    (i) => i >= 0,
  );
  if (found !== undefined) return found;
  throw new InputError('', `there is no column ${quote(wanted)}; ${listOfColumns(headings)}`);
}

function rowTaker(layout: ReturnType<typeof layoutOf>, isSeparatedText: boolean, log: LogBuilder) {
  const { written, headings, at, columns } = layout;
  const lacking = NEEDED.filter((field) => at[field] < 0);
  if (lacking.length > 0) {
    throw new InputError('', `no column is known to hold the ${listed(lacking)}; ${listOfColumns(headings)}`);
  }
  const needsEndTime = isEngineHistory(columns.case, columns.time);
  // Flowable records who completed a task only if the caller tells it.
  const assignee = bare(columns.person) === 'completedby' ? headings.map(bare).indexOf('assignee') : -1;
  const leastCells = Math.max(...Object.values(at)) + 1;
  const cell = (row: string[], column: number) => {
    const text = row[column] ?? '';
    return NO_VALUE.test(text) || isError(text) ? '' : text;
  };

  return (row: string[]): void => {
    if (isSeparatedText && (row.length < leastCells || row.findLastIndex(Boolean) >= headings.length)) {
      throw new InputError('', `the row has ${row.length} cells under ${headings.length} headings`);
    }
    // Files that were joined end to end repeat their headings.
    if (row[at.case] === written[at.case] && row[at.activity] === written[at.activity]) return;
    const [name, time, state] = [cell(row, at.case), cell(row, at.time), cell(row, at.lifecycle)];
    const lifecycle = isCompletion(state) ? '' : state || (needsEndTime && !time ? 'not finished' : '');
    const person = cell(row, at.person) || cell(row, assignee);
    log.add(name ? log.cases.indexOf(name) : MISSING, cell(row, at.activity), person, time, lifecycle);
  };
}
