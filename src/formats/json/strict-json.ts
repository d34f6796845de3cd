import { printParseErrorCode, visit } from 'jsonc-parser';
import { InputError, quote } from '../../model/input-error.ts';
import { LIMITS } from '../../model/schema/limits.ts';

// Far more than a workflow at every limit needs, and few enough to parse in a 512 MB heap.
const MOST_PARTS = 4_000_000;
const MOST_ITEMS = 500_000;
/** The parser that finds faults builds each string and run of spaces a character at a time. */
const LONGEST_TOKEN_TO_SEARCH = 1_000_000;

/**
 * JSON.parse, but a fault is given by line and column in every browser, and a repeated key is
 * refused: JSON.parse would keep the last `"constraints"` and drop the first without a word.
 */
export function parseStrictJson(text: string): unknown {
  const { repeatedKey, longestToken } = survey(text);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    if (longestToken <= LONGEST_TOKEN_TO_SEARCH) refuseAtFault(text);
    throw new InputError('', 'not valid JSON');
  }
  if (repeatedKey) throw repeatedKey;
  return data;
}

interface Container {
  /** The keys so far; none in a list. */
  keys?: Set<string>;
  /** The latest of them. */
  key?: string;
  commas: number;
}

/** One pass that holds the text to the limits before anything is built. The text need not be valid. */
function survey(text: string): { repeatedKey?: InputError; longestToken: number } {
  const open: Container[] = [];
  let top: Container | undefined;
  let repeatedKey: InputError | undefined;
  let [parts, longestToken, tokenStart, isKeyNext] = [0, 0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character <= ' ') continue;
    longestToken = Math.max(longestToken, at - tokenStart);
    tokenStart = at;
    if (character === '"') {
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === '\\') at++;
      if (!isKeyNext || !top?.keys) continue;
      isKeyNext = false;
      top.key = keyIn(text.slice(tokenStart, at + 1));
      if (top.keys.size === top.keys.add(top.key).size) {
        repeatedKey ??= faultAt(text, tokenStart, `the key ${quote(top.key)} stands twice in one object`);
      }
    } else if (character === '{' || character === '[') {
      isKeyNext = character === '{';
      top = { keys: isKeyNext ? new Set() : undefined, commas: 0 };
      if (open.push(top) > LIMITS.depth)
        throw faultAt(text, at, `nesting is past the limit of ${LIMITS.depth} levels`);
    } else if (character === '}' || character === ']') {
      open.pop();
      top = open.at(-1);
      continue;
    } else if (character === ',' && top) {
      isKeyNext = true;
      if (++top.commas >= MOST_ITEMS) throw faultAt(text, at, tooManyItems(open));
      continue;
    } else if (character < '0' || character > '9' || /[\d.]/.test(text[at - 1])) continue;
    if (++parts > MOST_PARTS) {
      const limit = MOST_PARTS.toLocaleString('en');
      throw faultAt(
        text,
        tokenStart,
        `the file is past the limit of ${limit} lists, objects, keys and numbers`,
      );
    }
  }
  return { repeatedKey, longestToken: Math.max(longestToken, text.length - tokenStart) };
}

function keyIn(literal: string): string {
  try {
    return literal.includes('\\') ? (JSON.parse(literal) as string) : literal.slice(1, -1);
  } catch {
    return literal;
  }
}

/** Names the workflow's own, lower limit when it is one of its lists that is too long. */
function tooManyItems(open: Container[]): string {
  const list = (['steps', 'users', 'levels', 'constraints'] as const).find(
    (name) => open.length === 2 && name === open[0].key,
  );
  const limit = (list ? LIMITS[list] : MOST_ITEMS).toLocaleString('en');
  return `this ${open.at(-1)!.keys ? 'object' : 'list'} is past the limit of ${limit} ${list ?? 'items'}`;
}

function refuseAtFault(text: string): void {
  const onError = (code: number, offset: number) => {
    const words = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
    throw faultAt(text, offset, `not valid JSON (${words.toLowerCase()})`);
  };
  visit(text, { onError }, { disallowComments: true });
}

function faultAt(text: string, offset: number, reason: string): InputError {
  let [line, lineStart] = [1, 0];
  for (let at = 0; at < offset; at++) {
    if (text[at] !== '\n' && (text[at] !== '\r' || text[at + 1] === '\n')) continue;
    line++;
    lineStart = at + 1;
  }
  return new InputError(`line ${line}, column ${offset - lineStart + 1}`, reason);
}
