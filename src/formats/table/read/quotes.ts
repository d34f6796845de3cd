import { assertTableLimit } from './collector.ts';

const PIECES_AT_A_TIME = 10_000;

/**
 * Goes over the quoted cells before the parser does. People type `a, "b, c"`, where the space would make
 * the quotation marks plain text, so it is dropped. The text ends where a cell is not closed properly:
 * the parser then names the row, without first collecting every later fault.
 */
export function tidyQuotes(text: string, delimiter: string): string {
  const isBoundary = boundaryTest(text, delimiter);
  let tidy = '';
  let pieces: string[] = [];
  let copied = 0;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
    const before = pastSpaces(text, at, -1);
    if (!isBoundary(before)) continue;
    if (before + 1 < at) {
      pieces.push(text.slice(copied, before + 1));
      copied = at;
    }
    const closing = closingQuote(text, at);
    if (closing < 0 || !isBoundary(pastSpaces(text, closing, 1))) {
      return tidy + pieces.join('') + text.slice(copied, at + 1);
    }
    assertTableLimit('characters in a cell', closing - at - 1);
    if (pieces.length === PIECES_AT_A_TIME) [tidy, pieces] = [tidy + pieces.join(''), []];
    at = closing;
  }
  return tidy + pieces.join('') + text.slice(copied);
}

/** The line break after the last row that is surely whole, in text that may go on; 0 or less if there is none. */
export function lastRowEnd(text: string, delimiter: string): number {
  const isBoundary = boundaryTest(text, delimiter);
  let end = text.lastIndexOf('\n');
  let rowStart = 0;
  let outside = 0;
  for (let at = text.indexOf('"'); at >= 0 && at < end; at = text.indexOf('"', at + 1)) {
    if (!isBoundary(pastSpaces(text, at, -1))) continue;
    const lineBreak = text.slice(outside, at).lastIndexOf('\n');
    if (lineBreak >= 0) rowStart = outside + lineBreak;
    outside = at = closingQuote(text, at);
    if (at < 0 || at > end) end = rowStart;
    if (at < 0) break;
  }
  // Empty rows go with the next part, where they are counted.
  while (text[end - 1] === '\n') end--;
  return end;
}

const boundaryTest = (text: string, delimiter: string) => (at: number) =>
  at < 0 || at >= text.length || text[at] === delimiter || text[at] === '\n';

function pastSpaces(text: string, from: number, direction: 1 | -1): number {
  let at = from + direction;
  while (text[at] === ' ') at += direction;
  return at;
}

function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}
