import type { Field } from '../fields.ts';
import type { Concept, Word } from './lexicon.ts';

/** A heading means `field` if it has a word from each group of `needs`, and otherwise only words of `allows`. */
type Pattern = [field: Field, needs: Concept[][], allows: Concept[]];

const SOMEONE: Concept[] = ['person', 'user', 'account'];
const GRANT: Concept[] = ['role', 'group', 'step', 'grant'];
const NAMING: Concept[] = ['id', 'name'];
const PERIOD: Concept[] = ['date', 'valid', 'on', 'title'];

/** The first that fits wins. */
const PATTERNS: Pattern[] = [
  ['manager', [['manager']], ['person', 'user', 'email', ...NAMING]],
  ['manager', [['manager'], ['account'], NAMING], ['user']],
  ['email', [['email'], SOMEONE], ['id']],
  ['account-type', [['type'], ['user', 'account']], []],
  ['account-ends', [['leaving']], [...SOMEONE, ...PERIOD]],
  ['account-ends', [['off'], ['date']], SOMEONE],
  ['valid-to', [['end', 'expiry'], GRANT], [...SOMEONE, ...PERIOD]],
  ['account-ends', [['end', 'expiry'], SOMEONE], PERIOD],
  ['valid-to', [['end', 'expiry']], PERIOD],
  ['valid-to', [['off'], ['date'], GRANT], []],
  ['valid-to', [['excluded'], ['date']], GRANT],
  ['account-starts', [['hire']], [...SOMEONE, ...PERIOD, 'start', 'detail']],
  ['valid-from', [['start'], GRANT], [...SOMEONE, ...PERIOD]],
  ['account-starts', [['start'], SOMEONE], PERIOD],
  ['valid-from', [['start']], PERIOD],
  ['excluded', [['excluded']], GRANT],
  ['excluded', [['off'], GRANT], ['user', 'status']],
  ['grant-status', [['status', 'on', 'valid'], GRANT], ['user', 'id']],
  ['disabled', [['not'], ['on', 'valid', 'account', 'grant']], SOMEONE],
  ['status', [['not'], ['off']], SOMEONE],
  ['disabled', [['off']], [...SOMEONE, 'status']],
  ['status', [['status', 'on', 'valid']], [...SOMEONE, ...NAMING]],
  ['status', [['status'], ['title']], SOMEONE],
  ['roles', [['role']], [...SOMEONE, ...NAMING, 'grant', 'system', 'title']],
  ['roles', [['group']], [...NAMING, 'user', 'grant']],
  ['steps', [['step']], [...NAMING, 'user']],
  ['level', [['level']], [...NAMING, 'person', 'user']],
  [
    'id',
    [
      ['person', 'user'],
      ['id', 'account'],
    ],
    ['name', 'system'],
  ],
  ['id', [['user', 'account'], NAMING], ['system']],
  ['id', [['badge'], ['id', 'user', 'account']], ['person', 'name']],
  ['name', [['person'], ['name']], []],
  ['title', [['title']], ['name', 'person']],
  ['system', [['system']], NAMING],
];

/** These may follow a word that is not known, as in `ledger_role` and `home_dept_code`. */
const MAY_BE_QUALIFIED: Concept[] = ['role', 'level', 'person', 'user', 'system'];
const QUALIFIED_FIELDS: Field[] = ['roles', 'level', 'id', 'system'];

/** A unit's description is its name, and the last termination is the one that counts. */
function conceptAmong({ text, concept }: Word, words: readonly Word[]): Concept {
  const isBeside = (other: Concept) => words.some((word) => word.concept === other);
  if (text.startsWith('desc') && concept === 'detail' && isBeside('level')) return 'name';
  return text === 'last' && isBeside('leaving') ? 'filler' : concept;
}

/** What a heading means going by its words. `isTentative` says that one of them was not known. */
export function fieldOfWords(words: readonly Word[]): { field: Field; isTentative: boolean } | undefined {
  const all: Concept[] = words
    .map((word) => conceptAmong(word, words))
    .filter((concept) => concept !== 'filler');
  const isTentative = all[0] === 'unknown' && MAY_BE_QUALIFIED.includes(all[1]);
  const concepts = isTentative ? all.slice(1) : all;
  const field = PATTERNS.find(
    ([, needs, allows]) =>
      needs.every((group) => group.some((concept) => concepts.includes(concept))) &&
      concepts.every((concept) => allows.includes(concept) || needs.some((group) => group.includes(concept))),
  )?.[0];
  return field && (!isTentative || QUALIFIED_FIELDS.includes(field)) ? { field, isTentative } : undefined;
}
