/** Stands for a missing value wherever an index is wanted. */
export const MISSING = -1;

/**
 * A log's completed events, case by case. Events are columns of indexes into lists of names, which
 * keeps millions of them small and off the heap.
 */
export interface EventLog {
  /** Two traces of an XES file may share a name. They are still two cases. */
  cases: readonly string[];
  activities: readonly string[];
  people: readonly string[];
  /** As `YYYY-MM-DD` if `hasSortableDays`, and otherwise as written. */
  days: readonly string[];
  hasSortableDays: boolean;
  /** Whether the file's order is the order of events. A table's rows may be sorted by anything. */
  isInOrder: boolean;
  /** The events of case `c` are those from `starts[c]` up to `starts[c + 1]`. */
  starts: Int32Array;
  events: Record<'activity' | 'person' | 'day' | 'second', Int32Array>;
  /** The events that are not in `events`: those of each other lifecycle, and those of no case. */
  lifecycles: ReadonlyMap<string, number>;
  caseless: number;
  /** The column that each field was read from. */
  columns: LogColumns;
  /** What the reader assumed or passed over, in sentences. */
  notes: readonly string[];
}

export const LOG_FIELDS = ['case', 'activity', 'person', 'time', 'lifecycle'] as const;
export type LogField = (typeof LOG_FIELDS)[number];

/** A table's heading or an XES attribute's key for each field; empty for none. */
export type LogColumns = Record<LogField, string>;

/** The time as the log's own clock showed it; empty if it has none. */
export function timeOf({ days, events }: EventLog, event: number): string {
  const second = events.second[event];
  const clock = second === MISSING ? '' : new Date(second * 1000).toISOString().slice(11, 19);
  return `${days[events.day[event]] ?? ''} ${clock}`.trim();
}
