import { hasLostLetters, isError, NO_STORED_VALUE } from '../cells/damage.ts';
import type { Field } from '../fields.ts';
import { columnLabel, type Table } from '../sheet.ts';
import type { MergeNotices } from './merge-notices.ts';

/** Points out the cells, in the columns that are read, whose value was lost before the file was saved. */
export function reportDamage(
  { headings, rows, numbers }: Table,
  fields: readonly Field[],
  notices: MergeNotices,
): void {
  const columns = [...fields.keys()].filter((column) => fields[column] !== 'ignore');
  rows.forEach((row, i) => {
    for (const column of columns) {
      const cell = row[column];
      if (!cell || cell.length < 2) continue;
      const topic =
        cell === NO_STORED_VALUE
          ? 'formulas'
          : isError(cell)
            ? 'errors'
            : hasLostLetters(cell) && 'lostLetters';
      if (!topic) continue;
      const place = `row ${numbers[i]}, ${columnLabel(headings, column)}`;
      notices.add(topic, topic === 'formulas' ? place : `${place}: ${cell}`);
    }
  });
}
