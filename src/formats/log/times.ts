// Times are only shown and sorted by. No finding depends on them, so one that cannot be read is kept as written.
import { MISSING } from '../../model/logs/event-log.ts';
import { possibleOrders, readDate } from '../table/cells/dates.ts';

const CLOCK = /(?:^|T|,? +)(\d\d?):(\d\d)(?::(\d\d))?(?:[.,]\d+)? ?(?:([ap])m)?/i;
const SINCE_1970 = /^\d{10}(\d{3})?$/;
const LONGEST = 60;

/** A time zone is passed over, so that a time reads as it does in the log. */
export function splitTime(written: string): { day: string; second: number } {
  const text = SINCE_1970.test(written)
    ? new Date(Number(written.padEnd(13, '0'))).toISOString()
    : written.slice(0, LONGEST);
  const clock = CLOCK.exec(text);
  if (!clock) return { day: text, second: MISSING };
  const [, hours, minutes, seconds = 0, half] = clock;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  return { day: text.slice(0, clock.index), second: hour * 3600 + Number(minutes) * 60 + Number(seconds) };
}

/** Days such as 01/02/2030 are read only if one of them shows which number is the month. */
export function readDays(written: string[]): { days: string[]; hasSortableDays: boolean } {
  const [days, otherwise = days] = possibleOrders(written).map((order) =>
    written.map((day) => readDate(day, order) ?? ''),
  );
  const hasSortableDays = days.length > 0 && days.every((day, i) => day && day === otherwise[i]);
  return { days: hasSortableDays ? days : written, hasSortableDays };
}
