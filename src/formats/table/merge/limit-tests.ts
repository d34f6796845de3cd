// Which cells of a column that is not read might keep their person from working.
import { type Day, isDate, looksLikeDate, readDate } from '../cells/dates.ts';
import { isBlank, readMark } from '../cells/marks.ts';
import { isTechnical, readStatus, readStatusWord, saysInactive, saysLeft } from '../cells/statuses.ts';
import { cached } from '../collections.ts';
import { share } from '../guess/known.ts';
import type { Concept } from '../guess/lexicon.ts';

export interface Unread {
  column: number;
  label: string;
  /** Its first different values, without blanks. */
  values: string[];
  has: (...concepts: Concept[]) => boolean;
}

const MOST_STATES = 12;
const NO_SHELL = /^\/.*\/(nologin|false)$/;
const PLACE =
  /^(state|estado|stato|[eé]tat)([\W_]*(code|name|id))?$|provin|region|address|home|work|post|mailing|city|countr|locat|office/i;
const AMOUNT = /^([-\u2212(]?)(\d{1,7}(?:[.,]\d+)?(?:e[-+]?\d+)?)([-)]?) ?\p{L}{0,10}$/iu;
const TIME_UNIT = /day|week|month|tage|woche|monat|jours|mois|d[ií]as|meses|giorni|dagen|дней/i;
const REMAINING = /remain|countdown|verbleib|restlauf|restan[td]|resterend|rimanent|осталось|(^|[\W_])ttl$/i;
const BALANCE =
  /vacation|holiday|leave(?!r)|sick|(^|[\W_])pto|balance|budget|quota|storage|urlaub|cong[eé]|vacacion|ferie|verlof/i;
/** Nobody who is listed was born more recently, and no list is of people who all left so long ago. */
const LEAST_AGE = 15;

/** Whether a cell might exclude its person. */
export type Test = (cell: string) => boolean;

const NOBODY: Test = () => false;
const isYes: Test = (cell) => readMark(cell) === true;

/** One test, or two for a flag that may be read either way. Undefined for a column that is no limit at all. */
export function limitTests(unread: Unread, cells: string[], today: Day): Test[] | undefined {
  const test =
    countdownTest(unread) ??
    stateTest(unread) ??
    flagTest(unread, cells.includes('')) ??
    dateTest(unread, cells, today) ??
    reasonTest(unread);
  return test === 'either' ? [isYes, (cell) => !isYes(cell)] : test && [test];
}

/** Accounts write a negative number in brackets, and SAP with its sign behind. NaN for anything but an amount. */
function amountIn(cell: string): number {
  const [, before, digits, after] = AMOUNT.exec(cell) ?? [];
  return Number(digits?.replace(',', '.')) * (before || after ? -1 : 1);
}

/** How long an account or a contract has left, as opposed to a balance of leave. */
function countdownTest({ values, has, label }: Unread): Test | undefined {
  const amounts = values.map(amountIn);
  const isOfTime = TIME_UNIT.test(label) || values.some((value) => TIME_UNIT.test(value));
  const isFlag = !isOfTime && values.every((value) => readMark(value) !== undefined);
  if (
    isFlag ||
    has('start', 'hire', 'manager') ||
    BALANCE.test(label) ||
    share(values, (value) => AMOUNT.test(value)) < 0.5
  )
    return undefined;
  if (REMAINING.test(label) || (isOfTime && has('end', 'expiry', 'leaving', 'off', 'valid')))
    return (cell) => amountIn(cell) <= 0 || saysInactive(cell);
  // Whatever the heading's other words, a span of time that has gone below zero has run out.
  return isOfTime && amounts.some((amount) => amount < 0) ? (cell) => amountIn(cell) < 0 : undefined;
}

function stateTest({ values, has, label }: Unread): Test | undefined {
  if (has('remark')) return (cell) => cell.length > 1 && (saysLeft(cell) || saysInactive(cell));
  if (has('manager') || values.length > MOST_STATES * 4) return undefined;
  if (values.some((value) => NO_SHELL.test(value))) return (cell) => NO_SHELL.test(cell);
  const isProgram = (cell: string) => cell.length > 1 && isTechnical(cell);
  const isOfAccounts =
    has('person', 'user', 'account') || !has('unknown', 'role', 'group', 'step', 'grant', 'system');
  if (has('type') && isOfAccounts && values.some(isProgram)) return isProgram;
  const isWord = (cell: string) => cell.length > 1 && !isBlank(cell);
  const isFlag = values.every((value) => readMark(value) !== undefined);
  if (!isFlag && values.some(saysInactive)) return (cell) => isWord(cell) && !readStatus(cell);
  if (isFlag || values.some(looksLikeDate)) return undefined;
  // "State" is as often part of an address.
  const isPlace = PLACE.test(label) && !values.some((value) => isWord(value) && readStatusWord(value));
  const saysActive = values.some((value) => /^(a[ck]ti[vf](e|o|a)?|enabled)$/i.test(value));
  const isNamedSo = has('status', 'on', 'off') && !has('detail', 'id') && !isPlace;
  if (values.length > MOST_STATES || !(saysActive || isNamedSo)) return undefined;
  // Of several words that are not known, the first is as likely as any to be the usual one.
  const usual =
    values.length > 1 && values.every((value) => readStatus(value) === undefined) ? values[0] : undefined;
  return (cell) => !isBlank(cell) && cell !== usual && !readStatus(cell);
}

/** `either` for a flag whose heading does not say which answer is the bad one. */
function flagTest({ values, has, label }: Unread, hasBlanks: boolean): Test | 'either' | undefined {
  if (!values.every((value) => readMark(value) !== undefined)) return undefined;
  if (has('manager', 'id', 'hire')) return NOBODY;
  const isOff = has('off', 'excluded', 'leaving', 'expiry');
  // The same answer for everybody matters only if the heading is not understood. A 1 may be a grade, too.
  const mayBeNumber = /\d/.test(values[0]) && !/^(is|has)|fla?g|ind$/i.test(label);
  const isMute = values.length === 1 && !hasBlanks && (mayBeNumber || !has('unknown') || has('type', 'step'));
  const either = isMute ? NOBODY : 'either';
  if (has('not') && has('unknown')) return either;
  if (isOff || has('on', 'valid') || (has('grant') && !has('unknown')))
    return (cell) => readMark(cell) === (isOff !== has('not'));
  return has('detail') ? NOBODY : either;
}

function dateTest({ values, has }: Unread, cells: string[], today: Day): Test | undefined {
  const isEnd = has('end', 'expiry', 'leaving', 'off', 'excluded', 'valid');
  if (share(values, isEnd ? isDate : looksLikeDate) === 0) {
    // An end may be given as a year, a month or a quarter.
    const yearIn = (cell: string) => /\b(19|20)\d\d\b/.exec(cell)?.[0];
    return isEnd && !has('start') && values.every(yearIn)
      ? (cell) => (yearIn(cell) ?? '9999') <= today.slice(0, 4)
      : undefined;
  }
  const daysIn = (cell: string) => [readDate(cell, 'day-first'), readDate(cell, 'month-first')];
  const isPast = (cell: string) => daysIn(cell).some((day) => day && day < today);
  const isAhead = (cell: string) => daysIn(cell).some((day) => day && day > today);
  if (has('start', 'hire') || (has('off') && has('end'))) return isAhead;
  if (isEnd) return isPast;
  if (has('detail', 'on', 'account', 'status', 'title', 'manager') || share(values, looksLikeDate) < 0.5)
    return NOBODY;
  // An end is blank, or ahead, for many.
  const open = cells.filter(cached((cell) => !isPast(cell))).length;
  if (open * 4 >= cells.length) return isPast;
  // Past for nearly all, it is a first day or a list of leavers, and only the heading could say which.
  const longAgo = `${Number(today.slice(0, 4)) - LEAST_AGE}${today.slice(4)}`;
  const areBirthdays = values.every((cell) => daysIn(cell).some((day) => day && day < longAgo));
  const isDayOfExport = values.length === 1 && cells.length > 1 && open === 0;
  return has('unknown') && !areBirthdays && !isDayOfExport ? isPast : NOBODY;
}

/** "Reason for lock" and "Locked by" are filled in only for those who are. */
function reasonTest({ has }: Unread): Test | undefined {
  return has('off', 'leaving', 'excluded') && !has('manager')
    ? (cell) => !isBlank(cell) && readMark(cell) !== false
    : undefined;
}
