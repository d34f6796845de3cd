import type { InactiveReason } from '../../../model/leavers.ts';
import { isError, isNotAvailable } from '../cells/damage.ts';
import { isBlank, isTick, readMark } from '../cells/marks.ts';
import { areCodes, isTechnical, readDisabled, readStatus, saysLeft, saysNotYet } from '../cells/statuses.ts';
import type { TableChoices } from '../choices.ts';
import { cached } from '../collections.ts';
import { columnsOf, type Field } from '../fields.ts';
import { meaningOf } from '../guess/headings.ts';
import { conceptsIn } from '../guess/lexicon.ts';
import { columnLabel, distinctValues, type Table } from '../sheet.ts';
import { bare, fold } from '../words.ts';
import { datedLapseReader } from './dated-lapses.ts';
import type { MergeNotices } from './merge-notices.ts';

/** Why a row does not count today: its account is off, or its assignment is not in force. */
export type Lapse = { cause: string } & (
  | { topic: 'expired' | 'notBegun' | 'withdrawn' }
  /** `isOpen`: the person has left, but nothing in the row says that the account was closed. */
  | { topic: 'inactive'; reason: InactiveReason; isOpen?: boolean }
);

type Reading = InactiveReason | 'active' | 'blank';

export function lapseReader(table: Table, choices: TableChoices, notices: MergeNotices) {
  const columnsFor = (...wanted: Field[]) =>
    wanted.flatMap((field) =>
      columnsOf(choices.fields, field).map((column) => ({
        column,
        label: columnLabel(table.headings, column),
        read: cached(statusReader(table, column, field, choices.activeWords ?? [])),
      })),
    );
  const ofAccounts = columnsFor('account-type', 'status', 'disabled');
  const ofGrants = columnsFor('grant-status', 'excluded');
  const datedLapseIn = datedLapseReader(table, choices, notices);
  const unknownWords = new Set<string>();

  const failuresIn = (columns: typeof ofAccounts, row: string[], number: number) =>
    columns.flatMap(({ column, label, read }) => {
      const cell = row[column] ?? '';
      const reason = read(cell);
      if (reason === 'blank') notices.add('blankStatus', `row ${number}, ${label}`);
      if (reason === 'active' || reason === 'blank') return [];
      if (reason === 'unknown-status' && !choices.includeInactive) {
        notices.add('unknownStatus', `row ${number}, ${label}: ${cell || 'empty'}`);
        if (cell) unknownWords.add(cell);
      }
      return { reason, cause: `${label} is ${cell || 'empty'}` };
    });

  const lapseIn = (row: string[], number: number): Lapse | undefined => {
    const failures = failuresIn(ofAccounts, row, number);
    if (failures.length > 0) {
      const first = failures.find(({ reason }) => reason === 'left') ?? failures[0];
      return { topic: 'inactive', ...first, isOpen: failures.every(({ reason }) => reason === 'left') };
    }
    const dated = datedLapseIn(row, number);
    if (dated) return dated;
    const [withdrawn] = failuresIn(ofGrants, row, number);
    return withdrawn && { topic: 'withdrawn', cause: withdrawn.cause };
  };
  return { lapseIn, unknownWords };
}

const SAP_EMPLOYMENT = new Map<string, Reading>([
  ['0', 'left'],
  ['1', 'disabled'],
  ['2', 'left'],
  ['3', 'active'],
]);

function statusReader(table: Table, column: number, field: Field, activeWords: readonly string[]) {
  const heading = table.headings[column];
  const concepts = conceptsIn(heading);
  const values = [...distinctValues(table, column)];
  const vouched = new Set(activeWords.map(fold));
  const asksOpposite = field === 'disabled' || field === 'excluded';
  const isOfEmployment =
    concepts.has('person') ||
    concepts.has('leaving') ||
    /employ|^hr|^activestatus|^stat2/.test(bare(heading)) ||
    saysLeft(heading);
  // T is "terminated" among the codes of a status, but "true" as the answer to "Active".
  const isYesOrNo =
    asksOpposite || (concepts.has('on') && !concepts.has('status')) || values.some((v) => /^f$/i.test(v));
  const isCoded = !asksOpposite && areCodes(values);
  const isSaps = /^(stat2|employmentstatus|statusbeschaftigung)$/.test(meaningOf(heading)?.word ?? '');
  // Workday leaves "Active Status" empty for those who have left, as does whoever ticks the active.
  const blankMeansOff = bare(heading) === 'activestatus' || values.some(isTick);
  const onlySaysYes = concepts.has('on') && values.every((value) => readMark(value));

  return (cell: string): Reading => {
    if (vouched.has(fold(cell))) return 'active';
    if (field === 'account-type') return isTechnical(cell) ? 'technical' : 'active';
    if (isError(cell) && !(asksOpposite && isNotAvailable(cell))) return 'unknown-status';
    const off = isOfEmployment ? 'left' : 'disabled';
    if (isBlank(cell))
      return asksOpposite ? 'active' : blankMeansOff ? off : onlySaysYes ? 'unknown-status' : 'blank';
    if (isCoded && /^\d\d?$/.test(cell)) return (isSaps && SAP_EMPLOYMENT.get(cell)) || 'unknown-status';
    const isTrue = isYesOrNo && /^t$/i.test(cell);
    const isActive = isTrue ? !asksOpposite : (asksOpposite ? readDisabled : readStatus)(cell);
    if (isActive !== false) return isActive ? 'active' : 'unknown-status';
    if (saysNotYet(cell)) return 'not-started';
    if (!isTrue && saysLeft(cell)) return 'left';
    // A suspended employee has not left.
    return readMark(cell) === undefined ? 'disabled' : off;
  };
}
