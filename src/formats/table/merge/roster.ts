import { assertCount } from '../../../model/schema/limits.ts';
import { describePerson } from '../../../model/text/leavers.ts';
import { isBlank } from '../cells/marks.ts';
import { shelvesPeople } from '../cells/statuses.ts';
import { cached, getOrAdd } from '../collections.ts';
import { GRANT_FIELDS, hasAny } from '../fields.ts';
import { sampleOf } from '../guess/columns.ts';
import { meaningOf } from '../guess/headings.ts';
import { assertTableLimit } from '../read/collector.ts';
import { fold, listSome, oneLine } from '../words.ts';
import type { Context, Person } from './entries.ts';
import { exactIdIn, goesByName, idClash, nameReader, personFinder } from './identity.ts';
import type { Lapse } from './lapses.ts';
import { isLeaver, knownPeople, Matcher, type MatchOffer } from './matching.ts';
import type { TopicName } from './merge-notices.ts';

const ROUNDED_NUMBER = /^\d[.,]\d+e\+\d+$/i;

const MOST_ALIASES = 8;

/** Decides which rows are one person, and refuses to merge two. */
export class Roster {
  private readonly people = new Map<unknown, Person>();
  private readonly clashes = new Map<Person, Map<string, number>>();
  private readonly reported = new Map<TopicName, Set<Person>>();
  private readonly nameIn;
  private readonly known;
  private readonly findById;
  private readonly matcher;
  private readonly matches;
  private readonly aliasColumns;
  private readonly titleAt;
  /** People are told apart by name alone, and a row is a person, not a grant. */
  private readonly goesByName;
  private namesOfBlankIds?: Map<string, Set<string>>;
  private live = 0;
  private readonly shelves = cached(shelvesPeople);
  readonly idIn: (row: string[]) => string;

  constructor(private readonly context: Context) {
    const { table, choices } = context;
    const { fields } = choices;
    const idAt = fields.indexOf('id');
    const idIsName = goesByName(table.headings, fields);
    this.nameIn = nameReader(fields);
    this.idIn = idAt < 0 ? this.nameIn : (row) => row[idAt] ?? '';
    this.known = knownPeople(context.workflow);
    this.findById = personFinder(this.known, idIsName || !fields.some((field) => field.endsWith('name')));
    this.matcher = new Matcher(this.known, table, fields, this.idIn, this.nameIn, this.findById);
    this.matches = this.matcher.matches(choices.matchBy);
    this.aliasColumns = [...fields.keys()].filter((column) => this.holdsAliases(column));
    this.titleAt = fields.indexOf('title');
    this.goesByName = idIsName && !fields.includes('pin');
  }

  /** "null" is a login if the workflow has it or it goes with one name. Beside several, it is a database's blank. */
  isLogin(text: string, number: number): boolean {
    if (!isBlank(text)) return true;
    if (!/^[a-z]+$/i.test(text) || !this.context.choices.fields.includes('id')) return false;
    if (!this.namesOfBlankIds) {
      this.namesOfBlankIds = new Map();
      for (const row of this.context.table.rows) {
        if (isBlank(this.idIn(row)) && this.nameIn(row))
          getOrAdd(this.namesOfBlankIds, fold(this.idIn(row)), () => new Set()).add(fold(this.nameIn(row)));
      }
    }
    const names = this.namesOfBlankIds.get(fold(text));
    return names ? names.size === 1 : !!this.findById(text, number);
  }

  add(text: string, index: number, lapse: Lapse | undefined): Person {
    const { table, choices, notices } = this.context;
    const [row, number] = [table.rows[index], table.numbers[index]];
    const exact = exactIdIn(text);
    const match = this.matches.size > 0 ? this.matches.get(fold(text)) : undefined;
    const known = match ?? this.findById(text, number);
    const key = known ?? (exact === undefined ? fold(text) : `\n${exact}`);
    const id = known?.id ?? exact ?? oneLine(text);
    let person = this.people.get(key);
    if (!person) {
      person = {
        id,
        name: '',
        namedAt: index,
        aliases: match ? [text] : [],
        roles: [],
        steps: [],
        isLive: false,
      };
      if (known && isLeaver(known)) person.leaver = known;
      else person.existing = known;
      assertTableLimit('accounts', this.people.set(key, person).size);
      if (match) notices.add('matched', `${text} is ${describePerson(match)}`);
      if (ROUNDED_NUMBER.test(id)) notices.add('rounded', `row ${number}: ${id}`);
    } else if (id !== person.id) this.report('spellings', person, `${person.id}, and ${id} in row ${number}`);
    else if (this.goesByName) {
      this.report('repeated', person, `${id}, again in row ${number}`, !hasAny(choices.fields, GRANT_FIELDS));
    }

    if (choices.fields.includes('id') || !choices.fields.includes('name')) this.name(person, index);
    for (const column of this.aliasColumns) {
      const alias = row[column] ?? '';
      const isNew = !isBlank(alias) && fold(alias) !== fold(id) && !person.aliases.includes(alias);
      if (isNew && person.aliases.length < MOST_ALIASES) person.aliases.push(alias);
    }
    if (lapse?.topic === 'inactive')
      person.switchedOff ??= { row: number, reason: lapse.reason, cause: lapse.cause };
    if (lapse) return person;
    if (!person.isLive) assertCount('users', ++this.live, `row ${number}`);
    person.isLive = true;
    if (!isBlank(row[this.titleAt] ?? '')) person.title ??= oneLine(row[this.titleAt]);
    this.place(person, row, number);
    return person;
  }

  finish(): { people: Person[]; matchOffers: MatchOffer[] } {
    const { table, choices, notices } = this.context;
    if (this.clashes.size > 0) throw idClash(table, choices.fields, this.clashes);
    const people = [...this.people.values()];
    for (const person of people) {
      if (!person.switchedOff) continue;
      const { row, cause } = person.switchedOff;
      notices.add(
        person.isLive ? 'partlyInactive' : 'inactive',
        `${describePerson(person)}: row ${row}, ${cause}`,
      );
    }
    const sharesNobody = !people.some(({ existing, leaver }) => existing ?? leaver);
    if (sharesNobody && people.length > 0 && this.known.length > 0 && !choices.removeLeavers) {
      const some = (all: readonly { id: string }[]) =>
        listSome(
          all.map(({ id }) => id),
          3,
        );
      notices.add('noSharedId', `The table has ${some(people)}; the workflow has ${some(this.known)}`);
    }
    return { people, matchOffers: this.matcher.offers() };
  }

  /** Addresses and further ids. A plain "Id" of numbers beside a login is more likely the row's. */
  private holdsAliases(column: number): boolean {
    const { table, choices } = this.context;
    if (choices.fields[column] === 'email') return sampleOf(table, column).some((cell) => cell.includes('@'));
    if (choices.fields[column] !== 'ignore') return false;
    const meaning = meaningOf(table.headings[column]);
    if (meaning?.field !== 'id' || meaning.isTentative || choices.ignoredOnPurpose?.includes(column))
      return false;
    // "Account" and "Members" may be anything once another column is the id.
    if (/^(account|users?|members|account(id|no|number|name))$/.test(meaning.word)) return false;
    return meaning.word !== 'id' || sampleOf(table, column).every((cell) => cell.length > 15);
  }

  private name(person: Person, index: number): void {
    const name = this.nameIn(this.context.table.rows[index]);
    if (name === '' || name === person.name) return;
    if (person.name === '') [person.name, person.namedAt] = [name, index];
    if (fold(name) === fold(person.name)) return;
    const rows = getOrAdd(this.clashes, person, () => new Map([[fold(person.name), person.namedAt]]));
    getOrAdd(rows, fold(name), () => index);
  }

  /** Someone listed in two departments is in neither: either could let a rule pass that should not. */
  private place(person: Person, row: string[], number: number): void {
    const path = this.context.units.pathIn(row, number);
    const before = person.path;
    if (!path.some(Boolean)) return;
    if (!before && path.some(this.shelves))
      this.report('shelved', person, `${describePerson(person)}: ${path.find(this.shelves)}`);
    const differs = before?.findIndex((name, i) => name !== path[i] && fold(name) !== fold(path[i])) ?? -1;
    person.path = differs < 0 ? (before ?? path) : path.map((name, i) => (i < differs ? name : ''));
    if (differs >= 0) this.report('twoUnits', person, `${describePerson(person)}: row ${number} differs`);
  }

  private report(topic: TopicName, person: Person, detail: string, isDoubt?: boolean): void {
    const reported = getOrAdd(this.reported, topic, () => new Set<Person>());
    if (!reported.has(person)) this.context.notices.add(topic, detail, isDoubt);
    reported.add(person);
  }
}
