import { aliasesOf } from '../../../model/directory.ts';
import { mapChanged, withField } from '../../../model/edits/membership.ts';
import { quote } from '../../../model/input-error.ts';
import { byId, labelIn } from '../../../model/queries/lookup.ts';
import { describePerson } from '../../../model/text/leavers.ts';
import type { Workflow } from '../../../model/workflow.ts';
import { isError } from '../cells/damage.ts';
import { isBlank } from '../cells/marks.ts';
import { isDistinguishedName, partsOfName } from '../cells/paths.ts';
import { readReference } from '../cells/references.ts';
import { cached, getOrAdd } from '../collections.ts';
import { columnsOf } from '../fields.ts';
import { sampleOf } from '../guess/columns.ts';
import { meaningOf } from '../guess/headings.ts';
import { distinctValues } from '../sheet.ts';
import { fold, listSome, nameKey } from '../words.ts';
import type { Context, Entries } from './entries.ts';
import { indexOn, knownPeople } from './matching.ts';

/** Gives the ids of the people whom a text fits. */
type Lookup = (text: string) => string[] | undefined;

const keyOf = (text: string) => fold(isDistinguishedName(text) ? text.replace(/\s*([,=])\s*/g, '$1') : text);

/** Gives the table's people the managers that it names. It runs once everybody has joined or left. */
export function applyManagers(workflow: Workflow, context: Context, entries: Entries): Workflow {
  const { table, choices, notices } = context;
  const columns = columnsOf(choices.fields, 'manager');
  if (columns.length === 0 || choices.fields.includes('pin')) return workflow;
  const users = byId(workflow.users);
  const finders = managerFinders(workflow, context, entries, columns);
  const rowsOf = new Map<string, string[][]>();
  table.rows.forEach((row, i) => {
    const person = entries.personOfRow[i];
    if (person?.isLive && entries.counts[i]) getOrAdd(rowsOf, person.id, () => []).push(row);
  });

  const managers = new Map(workflow.users.map(({ id, manager }) => [id, manager]));
  for (const [id, rows] of rowsOf) {
    const cells = rows.flatMap((row) =>
      columns.map((column, i) => ({ text: row[column] ?? '', find: finders[i] })),
    );
    if (cells.some(({ text }) => isError(text))) continue;
    const named = cells.filter(({ text, find }) => !isBlank(text) && !(/^0+$/.test(text) && !find(text)));
    const fits = named.flatMap(({ text, find }) => (find(text) ? [find(text)!] : []));
    // A name that fits two people is settled by the id beside it.
    const agreed = fits[0]?.filter((one) => fits.every((all) => all.includes(one))) ?? [];
    const who = describePerson(users.get(id)!);
    managers.set(id, undefined);
    if (named.length === 0) continue;
    if (fits.length === 0) notices.add('unknownManagers', `${who}: ${quote(named[0].text)}`);
    else if (agreed.length !== 1)
      notices.add('unclearManagers', `${who}: ${listSome([...new Set(fits.flat())])}`);
    else if (agreed[0] === id) notices.add('ownManagers', who);
    else if (!users.has(agreed[0])) notices.add('leftManagers', `${who}: ${named[0].text}`);
    else managers.set(id, agreed[0]);
  }
  for (const circle of circlesIn(managers)) {
    notices.add(
      'managerCircles',
      [...circle, circle[0]].map((id) => labelIn(workflow.users, id)).join(' → '),
    );
    for (const id of circle) if (rowsOf.has(id)) managers.set(id, undefined);
  }
  const updated = mapChanged(workflow.users, (user) => {
    const manager = managers.get(user.id);
    if (manager !== user.manager) {
      const label = (id?: string) => (id === undefined ? 'nobody' : labelIn(workflow.users, id));
      notices.add(
        'managers',
        `${describePerson(user)}: ${user.manager ? `${label(user.manager)} → ` : ''}${label(manager)}`,
      );
    }
    return withField(user, 'manager', manager);
  });
  return withField(workflow, 'users', updated);
}

/** For each column of managers, what finds the people whom a cell may mean, leavers included. */
function managerFinders(
  workflow: Workflow,
  { table, choices: { fields } }: Context,
  entries: Entries,
  columns: number[],
) {
  const everybody = knownPeople(workflow);
  const lookup = <Item extends { id: string }>(
    items: readonly Item[],
    keysOf: (item: Item) => readonly string[],
    key = keyOf,
  ): Lookup => {
    const find = indexOn(items, (item) => keysOf(item).map(key));
    return (text) => {
      const found = find(key(text));
      return found && [...new Set(found.map(({ id }) => id))];
    };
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
  const byName = lookup(everybody, ({ id, name }) => [name ?? id], nameKey);
  const hasDistinguishedNames = keyColumns.some(holdsNames);

  return columns.map((column) => {
    // Two columns of numbers may overlap, so a number is looked up only where most of the managers are found.
    const values = [...distinctValues(table, column)];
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
      if (isDistinguishedName(text)) {
        const login = /^uid ?= ?([^,]+)/i.exec(text)?.[1];
        const common = partsOfName(text, 'cn')[0] ?? '';
        // Where the table has everybody's own, one that it lacks is somebody else of that name.
        return (
          byKey(text) ?? (hasDistinguishedNames ? undefined : (byKey(login ?? common) ?? byName(common)))
        );
      }
      // "Ada Byron (1017)", "Ada Byron <ada@example.org>" and "CORP\ada"
      const inner = /[(<]([^()<>]+)[)>]$|\\([^\\]+)$/.exec(text);
      return byKey(text) ?? byName(text) ?? (inner ? byKey(inner[1] ?? inner[2]) : undefined);
    });
  });
}

function circlesIn(managers: ReadonlyMap<string, string | undefined>): string[][] {
  const seen = new Set<string>();
  const circles: string[][] = [];
  for (const start of managers.keys()) {
    const line: string[] = [];
    let id: string | undefined = start;
    for (; id !== undefined && !seen.has(id); id = managers.get(id)) {
      seen.add(id);
      line.push(id);
    }
    if (id !== undefined && line.includes(id)) circles.push(line.slice(line.indexOf(id)));
  }
  return circles;
}
