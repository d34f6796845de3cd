import { InputError } from '../../model/input-error.ts';

/** A log is never held as text, so its limits are far above a workflow's. A workbook has a table's. */
export const LOG_LIMITS = {
  'bytes, unpacked': 4_000_000_000,
  events: 10_000_000,
  cases: 1_000_000,
  activities: 20_000,
  people: 400_000,
  lifecycles: 1_000,
  'characters in a name': 1_000,
  'characters in all different names': 64_000_000,
  'characters in a tag or row': 4_000_000,
  /** Real logs open with megabytes of statistics. */
  'characters from one event to the next': 250_000_000,
} as const;

export function assertLogLimit(what: keyof typeof LOG_LIMITS, found: number): void {
  if (found <= LOG_LIMITS[what]) return;
  throw new InputError('', `the log is past the limit of ${LOG_LIMITS[what].toLocaleString('en')} ${what}`);
}

/** Gives a place to a refusal that has none yet. */
export const placed = (error: unknown, place: string): unknown =>
  error instanceof InputError && !error.place ? new InputError(place, error.reason) : error;
