import { aliasesOf } from '../../../model/directory.ts';
import { byId } from '../../../model/queries/lookup.ts';
import type { Workflow } from '../../../model/workflow.ts';
import { isDistinguishedName, partsOfName } from '../cells/paths.ts';
import { readReference } from '../cells/references.ts';
import { cached } from '../collections.ts';
import { sampleOf } from '../guess/columns.ts';
import { meaningOf } from '../guess/headings.ts';
import { distinctValues } from '../sheet.ts';
import { fold, nameKey } from '../words.ts';
import type { Context, Entries } from './entries.ts';
import { indexOn, knownPeople } from './matching.ts';

/** Gives the ids of the people whom a text fits. */
type Lookup = (text: string) => string[] | undefined;

const idsOf = (found?: { id: string }[]) => found && [...new Set(found.map(({ id }) => id))];

const keyOf = (text: string) => fold(isDistinguishedName(text) ? text.replace(/\s*([,=])\s*/g, '$1') : text);

/** The login in `uid=ada,…`, `CN=ada,…`, "Ada Byron (1017)", "Ada Byron <ada@example.org>" or "CORP\ada". */
function innerKey(text: string): string | undefined {
  if (isDistinguishedName(text)) return /^uid ?= ?([^,]+)/i.exec(text)?.[1] ?? partsOfName(text, 'cn')[0];
  const inner = /[(<]([^()<>]+)[)>]$|\\([^\\]+)$/.exec(text);
  return inner?.[1] ?? inner?.[2];
}

/** For each column of managers, what finds the people whom a cell may mean, leavers included. */
export function managerFinders(
  workflow: Workflow,
  { table, choices: { fields } }: Context,
  entries: Entries,
  columns: number[],
) {
  const everybody = knownPeople(workflow);
  const named = columns.map((column) => [...distinctValues(table, column)]);
  // Few people are managers, so only the keys that a cell may mean are indexed.
  const wanted = new Set(named.flat().flatMap((text) => [text, innerKey(text) ?? text].map(keyOf)));
  const lookup = <Item extends { id: string }>(
    items: readonly Item[],
    keysOf: (item: Item) => readonly string[],
  ): Lookup => {
    const find = indexOn(items, (item) =>
      keysOf(item)
        .map(keyOf)
        .filter((key) => wanted.has(key)),
    );
    return (text) => idsOf(find(keyOf(text)));
  };
  const holdsNames = (column: number) =>
    fields[column] !== 'manager' && sampleOf(table, column).some((cell) => /^(cn|uid) ?=/i.test(cell));
  const isKey = (column: number) =>
    ['id', 'email'].includes(fields[column]) ||
    (fields[column] === 'ignore' &&
      ['id', 'email'].includes(meaningOf(table.headings[column])?.field ?? '')) ||
    (meaningOf(table.headings[column])?.field === 'path' && holdsNames(column));
  const keyColumns = [...fields.keys()].filter(isKey);
  const rows = table.rows.flatMap((cells, i) =>
    entries.personOfRow[i] ? { id: entries.personOfRow[i].id, cells } : [],
  );
  const byIds = lookup(everybody, ({ id }) => [id]);
  const byKeys = [
    byIds,
    ...keyColumns.map((column) => lookup(rows, ({ cells }) => [cells[column] ?? ''])),
    lookup(everybody, aliasesOf),
  ];
  const withName = indexOn(everybody, ({ id, name }) => [nameKey(name ?? id)]);
  const byName: Lookup = (text) => idsOf(withName(nameKey(text)));
  const hasDistinguishedNames = keyColumns.some(holdsNames);

  return named.map((values) => {
    // Two columns of numbers may overlap, so a number is looked up only where most of the managers are found.
    const hits = byKeys.map((find) => values.filter(find).length);
    const likeliest = byKeys.filter((_, i) => hits[i] === Math.max(...hits));
    const byKey = (text: string) => {
      const found = (/^\d+$/.test(text) ? likeliest : byKeys).flatMap((find) => find(text) ?? []);
      return found.length > 0 ? [...new Set(found)] : undefined;
    };
    const isOfIds = hits[0] === Math.max(...hits);
    return cached((text): string[] | undefined => {
      const exact = text.endsWith(']') ? readReference(text).id : isOfIds ? text : undefined;
      if (exact !== undefined && byId(everybody).has(exact)) return [exact];
      const byInnerKey = () => byKey(innerKey(text) ?? text);
      if (!isDistinguishedName(text)) return byKey(text) ?? byName(text) ?? byInnerKey();
      // Where the table has everybody's own, one that it lacks is somebody else of that name.
      if (hasDistinguishedNames) return byKey(text);
      return byKey(text) ?? byInnerKey() ?? byName(partsOfName(text, 'cn')[0] ?? '');
    });
  });
}
