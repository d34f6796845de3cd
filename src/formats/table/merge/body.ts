import { InputError } from '../../../model/input-error.ts';
import { isError } from '../cells/damage.ts';
import { hasListSeparator, readList } from '../cells/references.ts';
import type { TableChoices } from '../choices.ts';
import { commonest } from '../collections.ts';
import type { Field } from '../fields.ts';
import { isPlural } from '../guess/headings.ts';
import { assertTableLimit } from '../read/collector.ts';
import type { Sheet, Table } from '../sheet.ts';
import { fold } from '../words.ts';
import type { MergeNotices } from './merge-notices.ts';

const SAMPLE_ROWS = 1000;
const FOOTER =
  /^(#|\(?\d+ (rows?|records?|users?|entries)\b|(grand )?total\b|sum(me)?\b|(generated|exported|printed|page|source|note|end of)[ :])/i;

/** The rows that hold data: not repeated headings, nor the total or the note at the foot of a report. */
export function bodyOf(
  table: Table,
  sheet: Sheet,
  { headerRow, skipHidden }: TableChoices,
  notices: MergeNotices,
): Table {
  const { headings, rows, numbers } = table;
  const header = sheet.rows[sheet.numbers.indexOf(headerRow)] as string[] | undefined;
  let end = rows.length;
  while (end > 1 && isFooter(rows[end - 1], headings.length)) end--;
  const start = fold(headings[0]);
  const repeatsHeadings = (row: string[]) =>
    row.length > 1 &&
    row[0].length === start.length &&
    row.every((cell, i) => fold(cell) === fold(headings[i]));

  const others = new Set<number>();
  rows.forEach((row, i) => {
    const isData = i < end && !repeatsHeadings(row);
    if (isData && !sheet.hiddenRows?.has(numbers[i])) return;
    if (!isData || skipHidden) others.add(i);
    notices.add(
      !isData ? 'notPeople' : skipHidden ? 'skipped' : 'hiddenRows',
      `row ${numbers[i]}: ${row.find(Boolean)}`,
    );
  });
  const isData = (_: unknown, i: number) => !others.has(i);
  const body =
    others.size === 0 ? table : { headings, rows: rows.filter(isData), numbers: numbers.filter(isData) };
  if (sheet.isSeparatedText) checkLengths(body, header?.length, notices);
  return body;
}

/** A role or step with its members listed in one cell becomes a row for each of them. */
export function onePersonEach(table: Table, fields: readonly Field[]): Table {
  const idAt = fields.indexOf('id');
  const isOfPeople = (field: Field) => /name$|^(email|level|path|kind|manager|title)$/.test(field);
  const listsGrants = fields.includes('roles') || fields.includes('steps');
  if (idAt < 0 || !listsGrants || fields.some(isOfPeople)) return table;
  // Elsewhere a comma may be part of a name, and a bar part of a login.
  const promisesLists = isPlural(table.headings[idAt]);
  const isList = (row: string[]) => promisesLists || row[idAt]?.includes(';');
  if (!table.rows.some(isList)) return table;
  const atCommas = !table.rows.some((row) => hasListSeparator(row[idAt] ?? ''));
  const spread: Table = { headings: table.headings, rows: [], numbers: [] };
  table.rows.forEach((row, i) => {
    const ids = isList(row) ? readList(row[idAt] ?? '', atCommas) : [];
    for (const each of ids.length > 0 ? ids.map((id) => row.with(idAt, id)) : [row]) {
      assertTableLimit('rows', spread.rows.push(each));
      assertTableLimit('cells', spread.rows.length * table.headings.length);
      spread.numbers.push(table.numbers[i]);
    }
  });
  return spread;
}

function isFooter(row: string[], width: number): boolean {
  const [first, ...others] = row.filter(Boolean);
  const mayBeNote = first.includes(' ') || /^(total|sum|summe):?$/i.test(first);
  return (
    width > 1 &&
    mayBeNote &&
    FOOTER.test(first) &&
    !isError(first) &&
    others.every((cell) => /^[\d.,]+$/.test(cell))
  );
}

/** A separator too many moves a department into the roles, so such a row is refused. */
function checkLengths({ rows, numbers }: Table, headings: number | undefined, notices: MergeNotices): void {
  if (headings === undefined) return;
  // Some programs end every row but the headings with a separator.
  const usual = commonest([headings, ...rows.slice(0, SAMPLE_ROWS).map((row) => row.length)])!;
  rows.forEach((row, i) => {
    if (row.length === headings) return;
    if (row.length > Math.max(usual, headings) || row.findLastIndex(Boolean) >= headings) {
      throw new InputError(
        `row ${numbers[i]}`,
        `${row.length} cells stand under ${headings} headings; put quotation marks around a value that holds the separator`,
      );
    }
    if (row.length < headings) notices.add('shortRows', `row ${numbers[i]}`);
  });
}
