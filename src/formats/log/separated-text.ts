import { InputError } from '../../model/input-error.ts';
import { findLayout, readRows, type TextLayout } from '../table/read/read-text.ts';
import { lastRowEnd } from '../table/read/quotes.ts';
import type { Sheet } from '../table/sheet.ts';
import { assertLogLimit, placed } from './limits.ts';
import { linesIn } from './stream.ts';

/** The first part is the sample that columns are guessed from, so a small file stays whole. */
const LEAST_PART = 16_000;

/** Cuts CSV or TSV between rows, and has the table reader read each part. No part is empty. */
export async function* partsOf(texts: AsyncIterable<string>): AsyncGenerator<Sheet, void> {
  let layout: TextLayout | undefined;
  let pending = '';
  function* take(end: number) {
    const nul = pending.indexOf('\0');
    if (nul >= 0)
      throw new InputError(
        `row ${layout!.rowsBefore + linesIn(pending, nul) + 1}`,
        'the file holds binary data',
      );
    const { sheet, lastRow } = readRows(pending.slice(0, end), layout!);
    layout = { ...layout!, rowsBefore: lastRow };
    pending = pending.slice(end + 1);
    if (sheet.rows.length > 0) yield sheet;
  }
  for await (const text of texts) {
    // A final \r waits for the \n that may follow it.
    pending = (pending + text).replace(/\r\n|\r(?!$)/g, '\n');
    if (!layout) ({ layout, text: pending } = findLayout(pending));
    const end = pending.length < LEAST_PART ? 0 : lastRowEnd(pending, layout.delimiter);
    if (end > 0) yield* take(end);
    try {
      assertLogLimit('characters in a tag or row', pending.length);
    } catch (error) {
      throw placed(error, `row ${layout.rowsBefore + 1}`);
    }
  }
  pending = pending.replace(/\r$/, '');
  yield* take(pending.length);
}
