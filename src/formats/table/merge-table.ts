import { withPositions } from '../../diagram/layout.ts';
import { InputError, quote } from '../../model/input-error.ts';
import { withPeopleListed } from '../../model/unlisted.ts';
import type { Workflow } from '../../model/workflow.ts';
import type { Imported } from '../shared/imported.ts';
import { type TableChoices, tableIn } from './choices.ts';
import { type Field, listsPeople } from './fields.ts';
import { guessHeaderRow } from './guess/guess-header.ts';
import { MergeNotices, type Finding } from './merge/merge-notices.ts';
import { applyEntries } from './merge/apply.ts';
import { bodyOf, onePersonEach } from './merge/body.ts';
import { readEntries } from './merge/entries.ts';
import { GrantReader } from './merge/grant-reader.ts';
import { reportDoubles, reportSystems } from './merge/identity.ts';
import { reportDamage } from './merge/damaged-cells.ts';
import type { MatchOffer } from './merge/matching.ts';
import { reportUnreadColumns } from './merge/unread-columns.ts';
import { unitColumns } from './merge/unit-columns.ts';
import type { Book, Table } from './sheet.ts';
import { listSome } from './words.ts';

export interface TableImported extends Imported {
  notices: (Finding | Imported['notices'][number])[];
  /** What the table was understood to hold, once what does not count is left out. */
  read: { people: number; roles: number; levels: string[] };
  /** Columns that would find more of the workflow's people than the ids do; see `matchBy`. */
  matchOffers: MatchOffer[];
  /** The first of the statuses that are not known; see `activeWords`. */
  unknownWords: string[];
}

const MOST_UNKNOWN_WORDS = 12;

/** A refusal that giving the columns their meanings would mend. */
export class UnmappedColumns extends InputError {}

/** Merges a table into a workflow. The same workflow comes back if nothing changes. */
export function mergeTable(workflow: Workflow, book: Book, choices: TableChoices): TableImported {
  if (choices.notPeople) {
    const text = `Nothing is imported: this looks like ${choices.notPeople}, not a list of people.`;
    const notices = [{ severity: 'warning', topic: 'notPeopleAtAll', text } as const];
    return {
      workflow,
      notices,
      read: { people: 0, roles: 0, levels: [] },
      matchOffers: [],
      unknownWords: [],
    };
  }
  const notices = new MergeNotices();
  const sheet = book.sheets[choices.sheet];
  const whole = tableIn(book, choices);
  assertUsable(whole, choices.fields);
  const body = choices.isTurned ? whole : bodyOf(whole, sheet, choices, notices);
  const table = onePersonEach(body, choices.fields);
  for (const other of book.sheets)
    if (other !== sheet) notices.add('otherSheets', other.name, guessHeaderRow(other) > 0);

  const grants = new GrantReader(workflow, table, choices, notices);
  const units = unitColumns(workflow, table, choices.fields);
  const context = { workflow, table, choices, notices, grants, units };
  const entries = readEntries(context);
  if (listsPeople(choices.fields) && entries.people.length + entries.roles.size === 0) {
    throw new UnmappedColumns('', "no row holds a person's id; say which column has the ids");
  }
  reportDamage(table, choices.fields, notices);
  reportUnreadColumns(context, entries);
  reportSystems(table, choices.fields, notices);
  reportDoubles(workflow, entries.people, notices);
  const listed = new Set(entries.people.map(({ existing }) => existing?.id));
  const merged = withPeopleListed(applyEntries(context, entries), (id) => listed.has(id));

  const people = entries.people.filter(({ isLive }) => isLive);
  const roles = new Set(entries.roles.keys());
  for (const person of people) for (const role of person.roles) roles.add(role);
  return {
    workflow: grants.steps.created.length > 0 ? withPositions(merged) : merged,
    notices: [...notices.findings(), ...book.notices],
    read: { people: people.length, roles: roles.size, levels: units.levels },
    matchOffers: entries.matchOffers,
    unknownWords: [...entries.unknownWords].slice(0, MOST_UNKNOWN_WORDS),
  };
}

function assertUsable({ headings, rows }: Table, fields: readonly Field[]): void {
  if (rows.length === 0) throw new InputError('', 'the table has headings but no rows');
  // Roles beside columns that mean nothing yet are more likely people's roles than a list of roles.
  const saysMore =
    fields.length === 1 || fields.some((field) => ['steps', 'step-mark', 'inherits'].includes(field));
  if (listsPeople(fields) || (fields.includes('roles') && saysMore)) return;
  const named = headings.filter(Boolean).map(quote);
  const found =
    named.length > 0 ? `the headings are ${listSome(named)}` : 'no row of known headings was found';
  throw new UnmappedColumns(
    '',
    `no column is known to hold people's ids (${found}); say what the columns mean`,
  );
}
