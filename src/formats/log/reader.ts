// What the readers of XES and of tables have in common.
import type { EventLog, LogColumns } from '../../model/logs/event-log.ts';

export interface LogChoices {
  /** Corrects the guesses. In a table, a column may also be given by its number, from 1. */
  columns?: Partial<LogColumns>;
  /** A workbook's sheet, by name. */
  sheet?: string;
  /** The workflow's steps, which help to guess the activity's column. */
  steps?: readonly { id: string; name?: string }[];
}

/** The start of a log, for checking the guesses before all of it is read. */
export interface LogPreview {
  format: 'xes' | 'table';
  headings: string[];
  rows: string[][];
  columns: LogColumns;
  /** A workbook's sheets, and the one that is shown. */
  sheets?: { names: string[]; chosen: string };
}

/** A log that is open for one use. */
export interface LogReader {
  preview(): Promise<LogPreview>;
  read(): Promise<EventLog>;
}

export const PREVIEW_ROWS = 6;
