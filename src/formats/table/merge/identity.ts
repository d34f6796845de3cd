import { groupBy } from '../../../model/group-by.ts';
import { counted } from '../../../model/text/sentences.ts';
import { InputError, quote } from '../../../model/input-error.ts';
import { byId } from '../../../model/queries/lookup.ts';
import type { Workflow } from '../../../model/workflow.ts';
import { getOrAdd } from '../collections.ts';
import { columnsOf, type Field } from '../fields.ts';
import { columnLabel, type Table } from '../sheet.ts';
import { bare, fold, listSome, oneLine } from '../words.ts';
import { describePerson } from '../../../model/text/leavers.ts';
import type { MergeNotices } from './merge-notices.ts';
import type { Person } from './entries.ts';
import { type KnownPerson, knownPeople, stemOf } from './matching.ts';
import { meaningOf } from '../guess/headings.ts';
import { readReference } from '../cells/references.ts';

export function nameReader(fields: readonly Field[]): (row: string[]) => string {
  const [name, first, last] = (['name', 'first-name', 'last-name'] as const).map((field) =>
    fields.indexOf(field),
  );
  return (row) => oneLine(row[name] || `${row[first] ?? ''} ${row[last] ?? ''}`);
}

/** Whether people are told apart by nothing but their names. */
export const goesByName = (headings: readonly string[], fields: readonly Field[]): boolean =>
  !fields.includes('id') || meaningOf(headings[fields.indexOf('id')])?.field === 'name';

/** The id that a cell spells out as `Name [id: x]`. */
export const exactIdIn = (text: string): string | undefined =>
  text.endsWith(']') ? readReference(text).id : undefined;

/** Finds the person in the workflow whom a cell names: by id in any letter case, or else perhaps by name. */
export function personFinder(users: readonly KnownPerson[], orByName: boolean) {
  const withId = groupBy(users, (user) => fold(user.id));
  const withName = groupBy(orByName ? users : [], (user) => fold(user.name ?? ''));
  return (text: string, number: number): KnownPerson | undefined => {
    const exact = byId(users).get(exactIdIn(text) ?? text);
    if (exact || exactIdIn(text) !== undefined) return exact;
    const matches = withId.get(fold(text)) ?? withName.get(fold(text)) ?? [];
    if (matches.length < 2) return matches[0];
    const ids = listSome(matches.map(({ id }) => quote(id)));
    throw new InputError(`row ${number}`, `${quote(text)} fits several people; use the exact id (${ids})`);
  };
}

/** One id on rows with different names. `columns` would each tell everybody apart. */
export class IdClash extends InputError {
  constructor(
    reason: string,
    /** The cause alone, to show above `details`. */
    readonly summary: string,
    readonly details: string[],
    readonly columns: number[],
  ) {
    super('', reason);
  }
}

const LISTED_CLASHES = 200;
const CLASHES_IN_MESSAGE = 3;

/** `clashes` holds, for each id, the first row of each of its names. */
export function idClash(
  table: Table,
  fields: readonly Field[],
  clashes: Map<Person, Map<string, number>>,
): IdClash {
  const nameIn = nameReader(fields);
  const details = [...clashes].slice(0, LISTED_CLASHES).map(([{ id }, rows]) => {
    const names = [...rows.values()].map((i) => `${quote(nameIn(table.rows[i]))} in row ${table.numbers[i]}`);
    return `${quote(id)} is ${names.length === 2 ? names.join(' but ') : listSome(names, 4)}`;
  });
  const isName = (column: number) => fields[column] === 'name';
  const columns = fields
    .flatMap((field, column) =>
      ['ignore', 'name', 'email'].includes(field) && identifies(table, column, nameIn) ? [column] : [],
    )
    // Two people may share a name next month, so names come last.
    .sort((a, b) => Number(isName(a)) - Number(isName(b)));
  const labels = listSome(
    columns.map((column) => quote(columnLabel(table.headings, column))),
    4,
  );
  const cause = `${counted(clashes.size, { one: 'id has', many: 'ids have' })} more than one name`;
  const remedy = 'Correct the table, or choose another id column';
  const reason =
    `${cause}: ` +
    `${details.slice(0, CLASHES_IN_MESSAGE).join('; ')}${clashes.size > CLASHES_IN_MESSAGE ? '; …' : '.'} ` +
    `${remedy}${labels && `: ${labels} would do`}`;
  return new IdClash(reason, `${cause}. ${remedy}`, details, columns);
}

function identifies({ rows }: Table, column: number, nameIn: (row: string[]) => string): boolean {
  const names = new Map<string, string>();
  return rows.every((row) => {
    const [id, name] = [fold(row[column] ?? ''), fold(nameIn(row))];
    if (id === '' || (names.get(id) ?? name) !== name) return false;
    return names.set(id, name);
  });
}

const SYSTEM_HEADING = /^(mandt|mandant|client|system|subsystem|sysid|domain|tenant|tenantid)$/;

/** An id is unique only within its system, and rights in a test client are not rights in production. */
export function reportSystems(
  { headings, rows }: Table,
  fields: readonly Field[],
  notices: MergeNotices,
): void {
  const idAt = fields.indexOf('id');
  for (const column of idAt < 0 ? [] : [...columnsOf(fields, 'ignore'), ...columnsOf(fields, 'system')]) {
    if (!SYSTEM_HEADING.test(bare(headings[column] ?? ''))) continue;
    const filled = rows.filter((row) => row[idAt] && row[column]);
    for (const own of groupBy(filled, (row) => fold(row[idAt])).values()) {
      const systems = [...new Set(own.map((row) => fold(row[column])))];
      if (systems.length > 1)
        notices.add(
          'systems',
          `${own[0][idAt]}: ${columnLabel(headings, column)} ${listSome(systems)}`,
          !/sys/.test(bare(headings[column])),
        );
    }
  }
}

/** Points out whoever may hold two accounts. */
export function reportDoubles(workflow: Workflow, people: readonly Person[], notices: MergeNotices): void {
  const listed = new Set(people.map(({ existing, leaver }) => existing ?? leaver));
  const others = knownPeople(workflow).filter((user) => !listed.has(user));
  const active = people.filter(({ isLive }) => isLive);

  const firstHolders = new Map<string, string>();
  const shared = new Map<string, Set<string>>();
  const hold = (alias: string, id: string) => {
    const address = fold(alias);
    const first = firstHolders.get(address);
    if (first === undefined) firstHolders.set(address, id);
    else if (first !== id) getOrAdd(shared, address, () => new Set([first])).add(id);
  };
  for (const { id } of [...active, ...others]) if (id.includes('@')) hold(id, id);
  for (const { id, aliases } of active) for (const alias of aliases) hold(alias, id);
  for (const [address, holders] of shared) {
    notices.add(address.includes('@') ? 'sharedEmail' : 'sharedId', `${address}: ${listSome([...holders])}`);
  }

  const [byStem, byName] = [
    groupBy(others, ({ id }) => stemOf(id)),
    groupBy(others, ({ name }) => fold(name ?? '')),
  ];
  for (const person of others.length > 0 ? active : []) {
    if (person.existing ?? person.leaver) continue;
    const double = byStem.get(stemOf(person.id))?.[0] ?? byName.get(fold(person.name || person.id))?.[0];
    if (double) notices.add('lookalikes', `${describePerson(person)} and ${describePerson(double)}`);
  }
}
