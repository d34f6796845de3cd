// Recognising the workflow's people in a table that knows them by other ids.
import { aliasesOf } from '../../../model/directory.ts';
import { groupBy } from '../../../model/group-by.ts';
import { type Leaver, leaversOf } from '../../../model/leavers.ts';
import { byId } from '../../../model/queries/lookup.ts';
import type { User, Workflow } from '../../../model/workflow.ts';
import { isBlank } from '../cells/marks.ts';
import { columnsOf, type Field } from '../fields.ts';
import { sampleOf } from '../guess/columns.ts';
import { meaningOf } from '../guess/headings.ts';
import { columnLabel, type Table } from '../sheet.ts';
import { fold, nameKey } from '../words.ts';

export type KnownPerson = User | Leaver;

export const isLeaver = (person: KnownPerson): person is Leaver => 'inactive' in person;

/** The workflow's people, and the leavers whom it remembers. */
export function knownPeople(workflow: Workflow): readonly KnownPerson[] {
  const leavers = leaversOf(workflow).filter(({ id }) => !byId(workflow.users).has(id));
  return leavers.length > 0 ? [...workflow.users, ...leavers] : workflow.users;
}

/** A login without its domain, or a number without its leading zeros. */
export const stemOf = (id: string): string => fold(id).replace(/@.*|^.*\\|^0+(?=\d)/gs, '');

/** Finds the items that have a key. The index is built on first use. */
export function indexOn<Item>(items: readonly Item[], keysOf: (item: Item) => readonly string[]) {
  let index: Map<string, Item[]> | undefined;
  return (key: string): Item[] | undefined => {
    if (!index) {
      index = new Map();
      for (const item of items) {
        for (const own of keysOf(item)) {
          const holders = index.get(own);
          if (holders && holders.at(-1) !== item) holders.push(item);
          else if (own && !holders) index.set(own, [item]);
        }
      }
    }
    return index.get(key);
  };
}

const only = <Item>(items: Item[] | undefined) => (items?.length === 1 ? items[0] : undefined);

export interface MatchOffer {
  column: number;
  label: string;
  /** How many more of the workflow's people it finds. */
  count: number;
}

export class Matcher {
  private readonly byKey;
  private readonly byName;
  private readonly byStem;
  /** The rows whose id finds nobody. */
  private readonly strangers: string[][] = [];
  /** The people whom the table lists under their own ids. */
  private readonly listed = new Set<KnownPerson>();

  constructor(
    people: readonly KnownPerson[],
    private readonly table: Table,
    private readonly fields: readonly Field[],
    private readonly idIn: (row: string[]) => string,
    private readonly nameIn: (row: string[]) => string,
    findById: (text: string, number: number) => KnownPerson | undefined,
  ) {
    const keysOf = (person: KnownPerson) => [person.id, ...aliasesOf(person)];
    this.byKey = indexOn(people, (person) => keysOf(person).map(fold));
    this.byName = indexOn(people, ({ id, name }) => [nameKey(name ?? id)]);
    this.byStem = indexOn(people, (person) => keysOf(person).map(stemOf));
    if (people.length === 0) return;
    const kindAt = fields.indexOf('kind');
    table.rows.forEach((row, i) => {
      if (!idIn(row) || row[kindAt] === 'role') return;
      const person = findById(idIn(row), table.numbers[i]);
      if (person) this.listed.add(person);
      else this.strangers.push(row);
    });
    if (this.listed.size === people.length) this.strangers = [];
  }

  /**
   * Who is meant by each new id. An address or a login that the workflow has for someone settles it. Numbers
   * and names recur by chance, so they count only in the column that the user chose.
   */
  matches(chosen: number | undefined): Map<string, KnownPerson> {
    const emails = columnsOf(this.fields, 'email');
    return this.oneToOne((row) => {
      const sure = [this.idIn(row), ...emails.map((column) => row[column] ?? '')].filter((cell) =>
        /\p{L}/u.test(cell),
      );
      const found = sure.map((cell) => only(this.byKey(fold(cell)))).find(Boolean);
      return found ?? (chosen === undefined ? undefined : this.findIn(row, chosen));
    });
  }

  /** The columns that would find people whom ids and addresses do not, the best first. */
  offers(): MatchOffer[] {
    if (this.strangers.length === 0) return [];
    const found = this.matches(undefined).size;
    const mayName = (field: Field, column: number) =>
      ['id', 'email', 'name', 'last-name'].includes(field) ||
      (field === 'ignore' &&
        (meaningOf(this.table.headings[column])?.field === 'id' ||
          sampleOf(this.table, column).some((cell) => /\p{L}/u.test(cell) && this.byKey(fold(cell)))));
    return this.fields
      .flatMap((field, column) =>
        mayName(field, column)
          ? {
              column,
              label: field === 'last-name' ? 'name' : columnLabel(this.table.headings, column),
              count: this.matches(column).size - found,
            }
          : [],
      )
      .filter(({ count }) => count > 0)
      .sort((a, b) => b.count - a.count);
  }

  private findIn(row: string[], column: number): KnownPerson | undefined {
    const cell = this.fields[column].endsWith('name') ? this.nameIn(row) : (row[column] ?? '');
    if (isBlank(cell)) return undefined;
    return only(this.byKey(fold(cell)) ?? this.byName(nameKey(cell)) ?? this.byStem(stemOf(cell)));
  }

  /** Two ids that lead to one person are not merged, and one id that leads to two is not split. */
  private oneToOne(find: (row: string[]) => KnownPerson | undefined): Map<string, KnownPerson> {
    const pairs = this.strangers.flatMap((row) => {
      const person = find(row);
      return person && !this.listed.has(person) ? { id: fold(this.idIn(row)), person } : [];
    });
    const rivals = [
      ...groupBy(pairs, ({ person }) => person).values(),
      ...groupBy(pairs, ({ id }) => id).values(),
    ];
    const unsure = new Set(
      rivals
        .filter((all) => all.some(({ id, person }) => id !== all[0].id || person !== all[0].person))
        .flat(),
    );
    return new Map(pairs.filter((pair) => !unsure.has(pair)).map(({ id, person }) => [id, person]));
  }
}
