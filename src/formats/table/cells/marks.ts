import { hasOnlyLostLetters, isError } from './damage.ts';
import { bare, fold, wordList } from '../words.ts';

const setOf = (words: string) => new Set(wordList(words));

const PLACEHOLDERS = setOf('- -- – — ? n/a n.a. null \\n none (none) <none> (blank) unknown');
const TICKS = setOf('x ✓ ✔ ✔️ ✅ ☑ ☒ √ ● •');
const YES = setOf(
  `1 1.0 -1 y yes true t on j ja wahr oui vrai si sí sì verdadero vero sim waar tak ano kyllä evet да истина 是 はい 예 direct allow allowed granted`,
);
const NO = setOf(
  `0 0.0 n no false f off nein falsch non faux falso não nee nej nei onwaar nie ne ei hayır нет ложь 否 いいえ 아니오 deny denied ☐ ❌`,
);

/** How an exported grid shows a step that comes with a role. It is no grant of its own. */
export const VIA_ROLE = 'via role';

/** Two people whose department is "n/a" are not in one department, so such cells count as empty. */
export const isBlank = (cell: string): boolean =>
  cell === '' || PLACEHOLDERS.has(cell.toLowerCase()) || isError(cell) || hasOnlyLostLetters(cell);

export const isTick = (cell: string): boolean => TICKS.has(cell.toLowerCase());

/** Undefined for a cell that says neither yes nor no. */
export function readMark(cell: string): boolean | undefined {
  const word = fold(cell);
  if (TICKS.has(word) || YES.has(word)) return true;
  return isBlank(word) || NO.has(word) || word === VIA_ROLE ? false : undefined;
}

export type RowKind = 'person' | 'role' | 'other';

const PERSON_CLASSES = setOf('user person inetorgperson organizationalperson posixaccount member guest');
const OTHER_CLASSES = setOf(`computer group groupofnames contact organizationalunit container domain domaindns
  device serviceprincipal foreignsecurityprincipal`);

/** Reads `objectClass` and the like. A computer lists "user" among its classes, so other kinds go first. */
export function readKind(cell: string): RowKind | undefined {
  const classes = cell.split(/[;,|.\s]/).map(bare);
  if (classes.some((name) => OTHER_CLASSES.has(name))) return 'other';
  if (classes.includes('role')) return 'role';
  return classes.some((name) => PERSON_CLASSES.has(name)) ? 'person' : undefined;
}
