import { bare, wordList } from '../words.ts';
import { isBlank } from './marks.ts';

/** A calendar day as `YYYY-MM-DD`, which sorts as text. */
export type Day = string;
export type DateOrder = 'day-first' | 'month-first';

const DAY_MS = 86_400_000;
const FILE_TIME = /^(\d{17,19}|\d[.,]\d+e\+1[78])$/i;
const LAST_SERIAL = 2_958_465;
const MONTHS =
  wordList(`jan|ene|gen feb|fev mar|mrz|mrt apr|avr|abr may|mai|mag|mei jun|juin|giu jul|juil|lug aug|aou|ago sep|set
  oct|okt|ott|out nov dec|dez|dic`).map((start) => new RegExp(`^(${start})`));
const UNLIMITED = new Set(
  wordList(
    'never neverexpires unlimited indefinite permanent open unbegrenzt nie niemals jamais nunca nooit',
  ),
);

// The first days of calendars, which databases write where there is no date.
const NO_DATE =
  /^((0001|1601|1753|1900|1970)-01-01|0?1[./]0?1[./](0001|1601|1753|1900|1970)|0000-00-00|1899-12-3[01])\b|^(0001|1601|1970)-01-01T|^-1$/;

const dayAt = (ms: number): Day => new Date(ms).toISOString().slice(0, 10);

export const localDay = (date: Date): Day => dayAt(date.getTime() - date.getTimezoneOffset() * 60_000);

/** A spreadsheet's count of days. */
export const dateOfSerial = (serial: number): Day | undefined =>
  serial >= 1 && serial < LAST_SERIAL + 1
    ? dayAt(Date.UTC(1899, 11, 30) + Math.floor(serial) * DAY_MS)
    : undefined;

/** Two digits name a year from 1950 to 2049. */
const fullYear = (digits: number): number => digits + (digits < 50 ? 2000 : 1900);

function dayOf(year: string, month: string | number, day: string): Day | undefined {
  const date = new Date(
    Date.UTC(year.length === 2 ? fullYear(Number(year)) : Number(year), Number(month) - 1, Number(day)),
  );
  const exists = date.getUTCMonth() === Number(month) - 1 && date.getUTCDate() === Number(day);
  return exists ? dayAt(date.getTime()) : undefined;
}

const monthNamed = (name: string): number => MONTHS.findIndex((start) => start.test(bare(name))) + 1;

/** The day a cell names: null if it sets no limit, undefined if it is no date in that order. */
export function readDate(cell: string, order: DateOrder): Day | null | undefined {
  const text = cell.slice(0, 60).replace(/^\p{L}+day,? /u, '');
  if (isBlank(text) || /^[0./-]+$/.test(text) || UNLIMITED.has(bare(text))) return null;
  if (NO_DATE.test(text)) return null;
  let parts;
  // Seconds or milliseconds since 1970.
  if ((parts = /^(?:\/Date\()?(\d{9,10}|\d{12,13})(?:[+-]\d{4})?(?:\)\/)?$/.exec(text))) {
    return dayAt(Number(parts[1]) * (parts[1].length > 10 ? 1 : 1000));
  }
  if (FILE_TIME.test(text)) return dayOfFileTime(text);
  if (
    (parts =
      /^(\d{4})[-/.年년] ?(\d\d?)[-/.月월] ?(\d\d?)(?!\d)/.exec(text) ??
      /^(\d{4})(\d\d)(\d\d)(?:$|T|\d{6})/.exec(text))
  ) {
    return dayOf(parts[1], parts[2], parts[3]);
  }
  if ((parts = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)/.exec(text))) {
    const [, first, separator, second, year] = parts;
    const isDayFirst = separator === '.' || order === 'day-first';
    return isDayFirst ? dayOf(year, second, first) : dayOf(year, first, second);
  }
  if ((parts = /^(\d\d?)(?:st|nd|rd|th)?[-. ]*(\p{L}{3,})[-., ]*(\d{4}|\d\d)(?!\d)/u.exec(text))) {
    return dayOf(parts[3], monthNamed(parts[2]), parts[1]);
  }
  if ((parts = /^(\p{L}{3,})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})/u.exec(text))) {
    return dayOf(parts[3], monthNamed(parts[1]), parts[2]);
  }
  return /^\d{5,7}([.,]\d+)?$/.test(text) ? dateOfSerial(parseInt(text)) : undefined;
}

/** Active Directory counts tenths of a microsecond from 1601, and writes its largest number for "never". */
function dayOfFileTime(text: string, shiftMs = 0): Day | null {
  const ms = Date.UTC(1601, 0, 1) + Number(text.replace(',', '.')) / 10_000 + shiftMs;
  return ms < Date.UTC(9999, 0, 1) ? dayAt(ms) : null;
}

/**
 * The last working day before a moment of expiry. What expires before noon, and at midnight above all, is of no
 * use that day; in UTC, that also gives the right day for midnight in nearly any time zone.
 * `startsDay` says that a date without a time means its first moment.
 */
export function lastDayBefore(cell: string, order: DateOrder, startsDay: boolean): Day | null | undefined {
  if (FILE_TIME.test(cell)) return dayOfFileTime(cell, -DAY_MS / 2);
  const day = readDate(cell, order);
  if (!day) return day;
  const [, hour, half] = /[T\s](\d\d?):\d\d[\d:.]*\s?([ap](?=\.?m))?/i.exec(cell) ?? [];
  const isMorning = half ? /a/i.test(half) : hour ? Number(hour) < 12 : startsDay;
  return isMorning ? dayAt(Date.parse(day) - DAY_MS) : day;
}

/** Whether the year has two digits, which programs put in different centuries or write for "never". */
export const hasUnsureCentury = (cell: string): boolean =>
  /^\d\d?[-/. ]+(\d\d?|\p{L}{3,})[-/., ]+[4-9]\d(?![\d:])/u.test(cell);

/** Whether a cell is a date in some order. Plain numbers are not, since codes look the same. */
export const looksLikeDate = (cell: string): boolean =>
  !/^\d{1,7}([.,]\d+)?$|^\d{9,13}$/.test(cell) && isDate(cell);

export const isDate = (cell: string): boolean =>
  !!(readDate(cell, 'day-first') ?? readDate(cell, 'month-first'));

/** The orders in which the dates can be read: both when no day past the twelfth tells them apart. */
export function possibleOrders(cells: readonly string[]): DateOrder[] {
  const both: DateOrder[] = ['day-first', 'month-first'];
  const unread = both.map((order) => cells.filter((cell) => readDate(cell, order) === undefined).length);
  return both.filter((_, i) => unread[i] === Math.min(...unread));
}
