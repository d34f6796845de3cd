// What a cell of a matrix of duties says.
import { isError } from '../table/cells/damage.ts';
import { readMark } from '../table/cells/marks.ts';
import { fold, wordList } from '../table/words.ts';

/** What follows the X for a rule that nobody may even hold both steps of. */
export const STATIC = 'static';

const TICKS = new Set(wordList('✓ ✔ ✔️ ✅ ☑ √'));
const CROSSES = new Set(
  wordList('x × ✗ ✘ ✕ ❌ ☒ ≠ conflict sod incompatible forbidden deny denied konflikt'),
);
const RATINGS = new Set(wordList('h m l high medium low critical hoch mittel niedrig kritisch'));
const COMPATIBLE = new Set(wordList('ok allow allowed permitted compatible erlaubt \\ / = ■ █'));

export interface Mark {
  text: string;
  count: number;
  /** Whether it keeps the pair apart. */
  separates: boolean;
  /** Whether that is no more than a guess. */
  isUnknown: boolean;
}

/** Our own export writes `X`, `X (static)` and `X (Department)`, with `; ` between several. */
export function qualifiersIn(cell: string): string[] | undefined {
  const parts = cell.split(/; (?=X(?: \(|;|$))/).map((part) => /^X(?: \((.+)\))?$/is.exec(part));
  return parts.every((part) => part !== null) ? parts.map((part) => part[1] ?? '') : undefined;
}

/** A mark that says more than "keep apart", such as a rating or a control's number, is kept as the reason. */
export const saysMore = (cell: string): boolean =>
  !qualifiersIn(cell) && !CROSSES.has(fold(cell)) && readMark(cell) === undefined;

/** `counts` has how often each mark stands outside the diagonal. */
export function guessMarks(counts: ReadonlyMap<string, number>): Mark[] {
  const hasCrosses = [...counts.keys()].some((text) => CROSSES.has(fold(text)));
  return [...counts].map(([text, count]) => {
    const separates = meaningOf(text, hasCrosses);
    return { text, count, separates: separates ?? !isError(text), isUnknown: separates === undefined };
  });
}

function meaningOf(text: string, hasCrosses: boolean): boolean | undefined {
  const word = fold(text);
  if (isError(text) || word === '?') return undefined;
  if (CROSSES.has(word) || RATINGS.has(word) || qualifiersIn(text)) return true;
  // Beside crosses, a tick says that the two go together.
  return COMPATIBLE.has(word) || (hasCrosses && TICKS.has(word)) ? false : readMark(text);
}
