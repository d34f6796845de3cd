import { type Field, hasAny } from '../fields.ts';
import type { Table } from '../sheet.ts';
import { fold, wordList } from '../words.ts';
import { sampleOf } from './columns.ts';
import { withoutPrefix } from './headings.ts';
import { type Known, share } from './known.ts';
import { conceptsIn, wordsIn } from './lexicon.ts';

const RULE_WORDS = new Set(
  wordList(`rule rules acl policy model resource object operation action effect scope perm read write unlink
    risk control conflict conflicts conflicting duty duties function sod severity mitigation description destination port protocol regel risiko
    kontrolle konflikt regle risque regla riesgo`),
);

// A person is not called "Maintain vendors".
const DUTY =
  /^(maintain|create|approve|release|post|pay|enter|process|manage|review|edit|change|delete|view|display|run|record|reconcile|authori[sz]e|submit|issue|receive|raise|perform|update) \p{L}/iu;

const ruleWordsIn = (text: string) =>
  wordsIn(text)
    .map((word) => word.text.replace(/\d+$/, ''))
    .filter((word) => RULE_WORDS.has(word));

/** What the rows are, if they have ids and names as people do but are not people. */
export function whatElseThanPeople(table: Table, fields: readonly Field[], known: Known): string | undefined {
  const column = fields.includes('id') ? fields.indexOf('id') : fields.indexOf('name');
  if (column < 0 || hasAny(fields, ['email', 'first-name', 'last-name', 'pin', 'kind', 'manager', 'title']))
    return undefined;
  const subjects = sampleOf(table, column);
  if (share(subjects, known.person) > 0) return undefined;
  const across = new Set(
    table.headings.filter((_, i) => i !== column).map((heading) => fold(withoutPrefix(heading))),
  );
  if (share(subjects, (subject) => across.has(fold(subject))) > 0.5) return 'a matrix of duties';
  const concepts = conceptsIn(table.headings[column]);
  if (concepts.has('person') || concepts.has('user') || concepts.has('account')) return undefined;

  const names = fields.includes('name') ? sampleOf(table, fields.indexOf('name')) : [];
  const isDuty = (text: string) => known.step(text) || DUTY.test(text);
  if ([subjects, names].some((values) => share(values, isDuty) > 0.5)) return 'a list of duties';
  if (subjects.some((subject) => subject.includes('@'))) return undefined;
  // "Assess risk" above marks is a step, where `perm_read` is a rule's.
  const isStep = (heading: string, i: number) =>
    fields[i] === 'step-mark' && (known.step(heading) || !heading.includes('_'));
  const inHeadings = table.headings.filter(
    (heading, i) => ruleWordsIn(heading).length > 0 && !isStep(heading, i),
  );
  const inValues = share(subjects, (id) => ruleWordsIn(id).length > 0 || /^access[_.]/.test(id)) > 0.5;
  const headsSubject = ruleWordsIn(table.headings[column]).length > 0;
  const isStaffList = hasAny(fields, ['level', 'path']);
  const signs = inHeadings.length + Number(inValues) + Number(headsSubject) - Number(isStaffList);
  return signs >= 2 ? 'a list of access rules' : undefined;
}
