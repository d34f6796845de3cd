import { assertCount } from '../../../model/schema/limits.ts';
import { byId } from '../../../model/queries/lookup.ts';
import { readReference } from '../cells/references.ts';
import { meaningOf } from '../guess/headings.ts';
import { getOrAdd } from '../collections.ts';
import { columnsOf } from '../fields.ts';
import { fold, oneLine } from '../words.ts';
import { describePerson, type TopicName } from './merge-notices.ts';
import type { Context, Person } from './entries.ts';
import { idClash, nameReader, personFinder } from './identity.ts';
import type { Lapse } from './exclusions.ts';
import { assertTableLimit } from '../read/collector.ts';

const ROUNDED_NUMBER = /^\d[.,]\d+e\+\d+$/i;

/** Decides which rows are one person, and refuses to merge two. */
export class Roster {
  private readonly people = new Map<unknown, Person>();
  private readonly clashes = new Map<Person, Map<string, number>>();
  private readonly reported = new Map<TopicName, Set<Person>>();
  private readonly nameIn;
  private readonly findExisting;
  private readonly emailColumns;
  /** People are told apart by name alone, and a row is a person, not a grant. */
  private readonly goesByName;
  private live = 0;

  constructor(private readonly context: Context) {
    const { fields } = context.choices;
    const idAt = fields.indexOf('id');
    const idIsName = idAt < 0 || meaningOf(context.table.headings[idAt])?.field === 'name';
    this.nameIn = nameReader(fields);
    this.findExisting = personFinder(
      context.workflow,
      idIsName || !fields.some((field) => field.endsWith('name')),
    );
    this.emailColumns = columnsOf(fields, 'email');
    this.goesByName = idIsName && !fields.includes('pin');
  }

  add(text: string, index: number, lapse: Lapse | undefined): Person {
    const { workflow, table, notices } = this.context;
    const [row, number] = [table.rows[index], table.numbers[index]];
    const exact = text.endsWith(']') ? readReference(text).id : undefined;
    const existing = exact === undefined ? this.findExisting(text, number) : byId(workflow.users).get(exact);
    const key = existing ?? (exact === undefined ? fold(text) : `\n${exact}`);
    const id = existing?.id ?? exact ?? oneLine(text);
    let person = this.people.get(key);
    if (!person) {
      person = { id, name: '', existing, namedAt: index, emails: [], roles: [], steps: [], isLive: false };
      assertTableLimit('accounts', this.people.set(key, person).size);
      if (ROUNDED_NUMBER.test(id)) notices.add('rounded', `row ${number}: ${id}`);
    } else if (id !== person.id) this.report('spellings', person, `${person.id}, and ${id} in row ${number}`);
    else if (this.goesByName) this.report('repeated', person, `${id}, again in row ${number}`);

    this.name(person, index);
    if (lapse?.topic === 'inactive') person.switchedOff ??= `row ${number}, ${lapse.cause}`;
    if (lapse) return person;
    if (!person.isLive) assertCount('users', ++this.live, `row ${number}`);
    person.isLive = true;
    for (const column of this.emailColumns) {
      if (row[column] && person.emails.at(-1) !== row[column]) person.emails.push(row[column]);
    }
    this.place(person, row, number);
    return person;
  }

  finish(): Person[] {
    const { table, choices, notices } = this.context;
    if (this.clashes.size > 0) throw idClash(table, choices.fields, this.clashes);
    const people = [...this.people.values()];
    for (const person of people) {
      if (!person.switchedOff) continue;
      notices.add(
        person.isLive ? 'partlyInactive' : 'inactive',
        `${describePerson(person)}: ${person.switchedOff}`,
      );
    }
    return people;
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
    const differs = before?.findIndex((name, i) => name !== path[i] && fold(name) !== fold(path[i])) ?? -1;
    person.path = differs < 0 ? (before ?? path) : path.map((name, i) => (i < differs ? name : ''));
    if (differs >= 0) this.report('twoUnits', person, `${describePerson(person)}: row ${number} differs`);
  }

  private report(topic: TopicName, person: Person, detail: string): void {
    const reported = getOrAdd(this.reported, topic, () => new Set<Person>());
    if (!reported.has(person)) this.context.notices.add(topic, detail);
    reported.add(person);
  }
}
