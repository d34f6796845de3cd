import { InputError, quote } from '../../../model/input-error.ts';
import { possibleOrders, readDate } from '../cells/dates.ts';
import { isTick, readDisabled, readStatus, saysInactive } from '../cells/marks.ts';
import type { TableChoices } from '../choices.ts';
import { cached } from '../collections.ts';
import { columnsOf, type Field } from '../fields.ts';
import { meaningOf } from '../guess/headings.ts';
import { columnLabel, distinctValues, type Table } from '../sheet.ts';
import type { MergeNotices } from './merge-notices.ts';

/** Why a row does not count today: its account is off, or its assignment is out of date. */
export interface Lapse {
  topic: 'inactive' | 'expired' | 'notBegun';
  cause: string;
}

/** A refusal that saying which comes first, day or month, would mend. */
export class AmbiguousDates extends InputError {}

type Test = (cell: string, number: number) => boolean;

/** A column that is not read as a status may still be one, or may be about a mailbox or a licence. */
export function reportUnreadStatuses(
  { headings, rows }: Table,
  fields: readonly Field[],
  notices: MergeNotices,
): void {
  if (fields.includes('status') || fields.includes('disabled')) return;
  for (const column of columnsOf(fields, 'ignore')) {
    const row = rows.find((row) => row[column] && saysInactive(row[column]));
    if (row) notices.add('unreadStatus', `${columnLabel(headings, column)}: ${row[column]}`);
  }
}

export function lapseReader(table: Table, choices: TableChoices, notices: MergeNotices) {
  const { fields, today } = choices;
  const label = (column: number) => columnLabel(table.headings, column);
  const dated = (['account-ends', 'valid-from', 'valid-to'] as const).flatMap((field) =>
    columnsOf(fields, field),
  );
  const orders = choices.dateOrder
    ? [choices.dateOrder]
    : possibleOrders(dated.flatMap((column) => [...distinctValues(table, column)]));

  const statusTest = (column: number, read: typeof readStatus): Test => {
    const word = meaningOf(table.headings[column])?.word ?? '';
    const values = [...distinctValues(table, column)];
    const isStatus = read === readStatus;
    // Workday leaves "Active Status" empty for those who have left, as does whoever ticks the active.
    const blankMeansOff = isStatus && (word === 'activestatus' || values.some(isTick));
    // T is "terminated" among the codes of a status, but "true" as the answer to "Active".
    const isYesOrNo =
      isStatus &&
      (/^(is|account)?(a[ckt]ti[vf]|enabled)(?!.*status)/.test(word) ||
        values.some((value) => /^f$/i.test(value)));
    const isActive = cached((cell) => (isYesOrNo && /^t$/i.test(cell) ? true : read(cell)));
    return (cell, number) => {
      const active = cell === '' && blankMeansOff ? false : isActive(cell);
      if (active === undefined)
        notices.add('unknownStatus', `row ${number}, ${label(column)}: ${cell || 'empty'}`);
      return active === false;
    };
  };

  const dateTest = (column: number, lapses: (day: string) => boolean): Test => {
    const daysIn = cached((cell) => orders.map((order) => readDate(cell, order)));
    return (cell, number) => {
      const days = daysIn(cell);
      const place = `row ${number}, ${label(column)}`;
      if (days.includes(undefined))
        throw new InputError(place, `${quote(cell)} is not a date; write it as YYYY-MM-DD`);
      const [first, second = first] = days.map((day) => !!day && lapses(day));
      if (first === second) return first;
      throw new AmbiguousDates(
        place,
        `${quote(cell)} is either ${days.join(' or ')}; say whether the day or the month comes first`,
      );
    };
  };

  const checks = [
    ['status', 'inactive', (column: number) => statusTest(column, readStatus)],
    ['disabled', 'inactive', (column: number) => statusTest(column, readDisabled)],
    ['account-ends', 'inactive', (column: number) => dateTest(column, (day) => day < today)],
    ['valid-to', 'expired', (column: number) => dateTest(column, (day) => day < today)],
    ['valid-from', 'notBegun', (column: number) => dateTest(column, (day) => day > today)],
  ] as const;
  const tests = checks.flatMap(([field, topic, testOf]) =>
    columnsOf(fields, field).map((column) => ({ column, topic, fails: testOf(column) })),
  );

  return (row: string[], number: number): Lapse | undefined => {
    const failed = tests.find(({ column, fails }) => fails(row[column] ?? '', number));
    return (
      failed && { topic: failed.topic, cause: `${label(failed.column)} is ${row[failed.column] || 'empty'}` }
    );
  };
}
