import { InputError, quote } from '../../../model/input-error.ts';
import { isError, isNotAvailable } from '../cells/damage.ts';
import { type DateOrder, hasUnsureCentury, lastDayBefore, possibleOrders, readDate } from '../cells/dates.ts';
import { readMark } from '../cells/marks.ts';
import { readStatus, saysLeft } from '../cells/statuses.ts';
import type { TableChoices } from '../choices.ts';
import { cached } from '../collections.ts';
import { columnsOf, DATE_FIELDS } from '../fields.ts';
import { conceptsIn } from '../guess/lexicon.ts';
import { columnLabel, distinctValues, type Table } from '../sheet.ts';
import { bare } from '../words.ts';
import type { Lapse } from './lapses.ts';
import type { MergeNotices } from './merge-notices.ts';

/** A refusal that saying which comes first, day or month, would mend. */
export class AmbiguousDates extends InputError {}

const ENDS_FIRST = ['account-ends', 'account-starts', 'valid-to', 'valid-from'] as const;

/** Finds the date, if any, by which a row does not count today. */
export function datedLapseReader(table: Table, choices: TableChoices, notices: MergeNotices) {
  const { fields, today } = choices;
  const dated = DATE_FIELDS.flatMap((field) => columnsOf(fields, field));
  const orders = choices.dateOrder
    ? [choices.dateOrder]
    : possibleOrders(dated.flatMap((column) => [...distinctValues(table, column)]));
  const statuses = columnsOf(fields, 'status');

  const columns = ENDS_FIRST.flatMap((field) =>
    columnsOf(fields, field).map((column) => {
      const label = columnLabel(table.headings, column);
      const isEnd = field === 'account-ends' || field === 'valid-to';
      const concepts = conceptsIn(label);
      const isExpiry = isEnd && concepts.has('expiry');
      // Active Directory gives the first day on which the account no longer works.
      const startsDay = /^account(expires|expirationdate)$/.test(bare(label));
      const read = (cell: string, order: DateOrder) =>
        isExpiry ? lastDayBefore(cell, order, startsDay) : readDate(cell, order);
      const endsAccount =
        isExpiry ||
        /^gltgb/i.test(label) ||
        concepts.has('valid') ||
        (concepts.has('off') && !saysLeft(label));
      const endsWork = field === 'account-ends' && !endsAccount;
      return {
        field,
        column,
        label,
        isEnd,
        endsWork,
        daysIn: cached((cell) => orders.map((order) => read(cell, order))),
      };
    }),
  );
  const starts = columns.filter(({ isEnd }) => !isEnd);
  const rehireFlags = columnsOf(fields, 'ignore').filter((column) =>
    /^(is)?rehired?(flag|ind)?$/.test(bare(table.headings[column])),
  );
  const saysActive = (row: string[]) => statuses.some((column) => readStatus(row[column] ?? ''));
  const isRehired = (row: string[], left: string, order: number) =>
    starts.some(({ column, daysIn }) => (daysIn(row[column] ?? '')[order] ?? '') > left) ||
    (saysActive(row) && rehireFlags.some((column) => readMark(row[column] ?? '')));

  return (row: string[], number: number): Lapse | undefined => {
    for (const { field, column, label, isEnd, endsWork, daysIn } of columns) {
      const cell = row[column];
      if (!cell) continue;
      const [place, cause] = [`row ${number}, ${label}`, `${label} is ${cell}`];
      const days = daysIn(cell);
      if (days.includes(undefined)) {
        // A first day is nearly always past, so one that cannot be read need not stop the import.
        if (field !== 'account-starts')
          throw new InputError(place, `${quote(cell)} is not a date; write it as YYYY-MM-DD`);
        notices.add('unreadStart', `${place}: ${cell}`);
        continue;
      }
      const isLost = isEnd && isError(cell) && !isNotAvailable(cell);
      const [lapses, otherwise = lapses] = days.map((day, order) =>
        !day ? isLost : isEnd ? day < today && !(endsWork && isRehired(row, day, order)) : day > today,
      );
      if (lapses !== otherwise) {
        throw new AmbiguousDates(
          place,
          `${quote(cell)} is either ${days.join(' or ')}; say whether the day or the month comes first`,
        );
      }
      if (isEnd && hasUnsureCentury(cell))
        notices.add('century', `${place}: ${cell} is read as ${days[0]?.slice(0, 4)}`);
      if (!lapses) continue;
      if (field === 'valid-to' || field === 'valid-from')
        return { topic: isEnd ? 'expired' : 'notBegun', cause };
      const isOpen = endsWork && !isLost;
      if (isOpen && saysActive(row)) notices.add('activeButLeft', `${place}: ${cell}`);
      const reason = isLost ? 'unknown-status' : !isEnd ? 'not-started' : endsWork ? 'left' : 'disabled';
      return { topic: 'inactive', reason, cause, isOpen };
    }
    return undefined;
  };
}
