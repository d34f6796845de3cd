// Telling the next edition of a table from another table.
import type { TableChoices } from '../choices.ts';
import { meaningOf } from '../guess/headings.ts';
import { distinctValues, type Table } from '../sheet.ts';
import { bare, fold } from '../words.ts';

export interface Digests {
  table: string;
  origin: string;
}

export const digestsOf = (table: Table, choices: TableChoices): Digests => ({
  table: headingsDigest(table, choices),
  origin: originDigest(table, choices),
});

/** An order that does not depend on that of the imports. */
export const byDigests = (a: Digests, b: Digests): number =>
  a.table + a.origin < b.table + b.origin ? -1 : 1;

function digestOf(words: readonly string[]): string {
  let hash = 0x811c9dc5;
  for (const sign of words.toSorted().join()) hash = Math.imul(hash ^ sign.codePointAt(0)!, 0x01000193);
  return (hash >>> 0).toString(36);
}

/** Next month's export has the same headings, though a grid may have gained a step. */
const headingsDigest = ({ headings }: Table, { fields }: TableChoices): string =>
  digestOf(headings.flatMap((heading, i) => (fields[i].endsWith('-mark') ? [] : bare(heading) || [])));

/** Whether the table began as Foureyes' own export of people and permissions. */
export const isOwnExport = ({ headings }: Table): boolean => headings.slice(0, 3).join() === 'Kind,Id,Name';

// What the names of two editions differ in, besides digits.
const EDITION_WORD = new RegExp(
  `^(${[
    'jan(uary?)?|feb(ruary?)?|mar(ch|z)?|apr(il)?|ma[yi]|jun[ei]?|jul[yi]?|aug(ust)?|sep(t|tember)?',
    'o[ck]t(ober)?|nov(ember)?|de[cz](ember)?|[qvwt]|kw|week|month|year|today|yesterday|now|copy|kopie',
    'old(er)?|new(er)?|alt|neu|next|last|late(r|st)|earlier|before|after|previous|current|updated?|final',
  ].join('|')})$`,
);

/**
 * Two systems of one make export the same headings. They differ in the file's name, apart from its date, or in
 * the one system that all the rows name.
 */
function originDigest(table: Table, { fileName = '' }: TableChoices): string {
  const name = fileName.replace(/\.\w+$/, '').replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
  const words = (name.match(/[\p{L}\p{M}]+/gu) ?? []).map(bare).filter((word) => !EDITION_WORD.test(word));
  const systems = table.headings.flatMap((heading, column) => {
    const values = meaningOf(heading)?.field === 'system' ? [...distinctValues(table, column)] : [];
    return values.length === 1 ? fold(values[0]) : [];
  });
  return digestOf([...words, ...systems]);
}
