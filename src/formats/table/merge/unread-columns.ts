// A column that is not read may still say who may work, who is who, or who holds what.
import { quote } from '../../../model/input-error.ts';
import { describePerson } from '../../../model/text/leavers.ts';
import { type Day, isDate, looksLikeDate, readDate } from '../cells/dates.ts';
import { isBlank, readMark } from '../cells/marks.ts';
import { readStatus, readStatusWord, saysInactive, saysLeft } from '../cells/statuses.ts';
import { cached, getOrAdd } from '../collections.ts';
import { columnsOf, GRANT_FIELDS, hasAny } from '../fields.ts';
import { SAMPLE_VALUES, sampleOf } from '../guess/columns.ts';
import { areListRanks } from '../guess/guess-roles.ts';
import { meaningOf, usualDepth } from '../guess/headings.ts';
import { type Known, knownIn, share } from '../guess/known.ts';
import { type Concept, conceptsIn } from '../guess/lexicon.ts';
import { columnLabel } from '../sheet.ts';
import { fold, listSome } from '../words.ts';
import type { Context, Entries, Person } from './entries.ts';
import { goesByName } from './identity.ts';

interface Unread {
  column: number;
  label: string;
  /** Its first different values, without blanks. */
  values: string[];
  has: (...concepts: Concept[]) => boolean;
}

const MOST_STATES = 12;
const PLACE =
  /^(state|estado|stato|[eé]tat)([\W_]*(code|name|id))?$|provin|region|address|home|work|post|mailing|city|countr|locat|office/i;

export function reportUnreadColumns(context: Context, { personOfRow }: Entries): void {
  const { workflow, table, choices, notices } = context;
  const known = knownIn(workflow);
  const rows = table.rows.flatMap((cells, i) =>
    personOfRow[i]?.isLive ? { cells, person: personOfRow[i] } : [],
  );
  if (rows.length === 0 || choices.fields.includes('pin')) return;
  for (const column of columnsOf(choices.fields, 'ignore')) {
    const label = columnLabel(table.headings, column);
    const concepts = conceptsIn(label);
    const values = sampleOf(table, column).filter((value) => !isBlank(value));
    const isHarmless = concepts.has('aside') || meaningOf(label)?.field === 'ignore';
    if (values.length === 0 || isHarmless || choices.ignoredOnPurpose?.includes(column)) continue;
    const unread = {
      column,
      label,
      values,
      has: (...some: Concept[]) => some.some((one) => concepts.has(one)),
    };
    const cells = rows.map((row) => row.cells[column] ?? '');

    const test = stateTest(unread) ?? flagTest(unread) ?? dateTest(unread, cells, choices.today);
    const whoHas = (holds: Test) => {
      const matches = cached(holds);
      const found = rows.filter((_, i) => matches(cells[i]));
      const shown = [...new Set(found.map((row) => row.cells[column] || 'empty'))];
      const people = [...new Set(found.map(({ person }) => person))].map(describePerson);
      return found.length > 0 && `${listSome(people, 6)} by ${listSome(shown.map(quote), 3)}`;
    };
    if (!test) reportUnreadNames(context, unread, known, rows);
    const sides = (test === 'either' ? [isYes, (cell: string) => !isYes(cell)] : test ? [test] : []).map(
      whoHas,
    );
    if (sides.length > 0 && sides.every(Boolean))
      notices.add('unreadLimit', `${label} might exclude ${sides.join(', or ')}`);
  }
}

/** Whether a cell might exclude its person. */
type Test = (cell: string) => boolean;

const NOBODY: Test = () => false;
const isYes: Test = (cell) => readMark(cell) === true;

function stateTest({ values, has, label }: Unread): Test | undefined {
  if (has('remark')) return (cell) => cell.length > 1 && (saysLeft(cell) || saysInactive(cell));
  if (has('manager') || values.length > MOST_STATES * 4) return undefined;
  const isWord = (cell: string) => cell.length > 1 && !isBlank(cell);
  if (values.some(saysInactive)) return (cell) => isWord(cell) && !readStatus(cell);
  if (values.every((value) => readMark(value) !== undefined) || values.some(looksLikeDate)) return undefined;
  // "State" is as often part of an address.
  const isPlace = PLACE.test(label) && !values.some((value) => isWord(value) && readStatusWord(value));
  const saysActive = values.some((value) => /^(a[ck]ti[vf](e|o|a)?|enabled)$/i.test(value));
  const isNamedSo = has('status', 'on', 'off') && !has('detail', 'id') && !isPlace;
  if (values.length > MOST_STATES || !(saysActive || isNamedSo)) return undefined;
  // Where no word is known, the first is as likely as any to be the usual one.
  const usual = values.some((value) => readStatus(value)) ? undefined : values[0];
  return (cell) => !isBlank(cell) && cell !== usual && !readStatus(cell);
}

/** `either` for a flag whose heading does not say which answer is the bad one. */
function flagTest({ values, has }: Unread): Test | 'either' | undefined {
  if (!values.every((value) => readMark(value) !== undefined)) return undefined;
  if (has('manager', 'id', 'hire')) return NOBODY;
  const isOff = has('off', 'excluded', 'leaving', 'expiry');
  if (has('not') && has('unknown')) return 'either';
  if (isOff || has('on', 'valid') || (has('grant') && !has('unknown')))
    return (cell) => readMark(cell) === (isOff !== has('not'));
  return has('detail') ? NOBODY : 'either';
}

function dateTest({ values, has }: Unread, cells: string[], today: Day): Test | undefined {
  const isEnd = has('end', 'expiry', 'leaving', 'off', 'excluded', 'valid');
  if (share(values, isEnd ? isDate : looksLikeDate) === 0) return undefined;
  const daysIn = (cell: string) => [readDate(cell, 'day-first'), readDate(cell, 'month-first')];
  const isPast = (cell: string) => daysIn(cell).some((day) => day && day < today);
  const isAhead = (cell: string) => daysIn(cell).some((day) => day && day > today);
  if (has('start', 'hire') || (has('off') && has('end'))) return isAhead;
  if (isEnd) return isPast;
  if (has('detail', 'on', 'account', 'status', 'title', 'manager') || share(values, looksLikeDate) < 0.5)
    return NOBODY;
  // Everybody has a birthday and a first day, and both are past. An end is blank, or ahead, for many.
  const open = cells.filter(cached((cell) => !isPast(cell))).length;
  return open * 4 >= cells.length ? isPast : NOBODY;
}

function reportUnreadNames(
  { table, choices: { fields }, notices }: Context,
  { column, label, values, has }: Unread,
  known: Known,
  rows: { cells: string[]; person: Person }[],
): void {
  if (has('manager', 'detail', 'date')) return;
  const example = `${label}, such as ${quote(values[0])}`;
  /** The first key for which the column has two values. */
  const splits = <Key>(keyOf: (row: (typeof rows)[number]) => Key) => {
    const seen = new Map<Key, string>();
    return rows.find((row) => {
      const cell = fold(row.cells[column] ?? '');
      return cell && getOrAdd(seen, keyOf(row), () => cell) !== cell;
    });
  };
  const meaning = meaningOf(label);
  if (meaning?.field === 'roles' && areListRanks(values)) {
    notices.add(
      'listRanks',
      `${label}: ${listSome(values)}`,
      !fields.includes('roles') || values.some(known.role),
    );
  } else if (has('role', 'group', 'step') || share(values, known.role) >= 0.5) {
    const mayGrant = has('role', 'step') || values.some(known.role);
    if (mayGrant && !hasAny(fields, GRANT_FIELDS)) notices.add('unreadRoles', example);
  } else if (has('system') && fields.includes('roles') && !fields.includes('system')) {
    const twin = splits(({ cells }) => fold(cells[fields.indexOf('roles')] ?? ''));
    if (twin) notices.add('unreadRoles', `${label} may tell apart roles of one name in several systems`);
  } else if (has('level')) {
    const named = columnsOf(fields, 'level');
    const isItsCode = named.some((other) => usualDepth(table.headings[other]) === (usualDepth(label) ?? -1));
    const twin = isItsCode && splits(({ cells }) => named.map((other) => cells[other]).join('\n'));
    if (twin)
      notices.add(
        'unreadUnits',
        `${label} tells apart units of one name, such as that of ${describePerson(twin.person)}`,
      );
    else if (!hasAny(fields, ['level', 'path']) && values.length > 1) notices.add('unreadUnits', example);
  } else if (
    goesByName(table.headings, fields) &&
    (has('id') || values.length === Math.min(rows.length, SAMPLE_VALUES))
  ) {
    const twin = splits(({ person }) => person);
    if (twin) notices.add('unreadIds', `${label} differs between the rows of ${describePerson(twin.person)}`);
  }
}
