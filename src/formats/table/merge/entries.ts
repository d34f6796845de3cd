import { InputError } from '../../../model/input-error.ts';
import type { User, Workflow } from '../../../model/workflow.ts';
import type { Withdrawal } from '../../../model/grant-sources.ts';
import type { InactiveReason, Leaver } from '../../../model/leavers.ts';
import { isBlank, readKind } from '../cells/marks.ts';
import { isError } from '../cells/damage.ts';
import type { TableChoices } from '../choices.ts';
import { cached, getOrAdd } from '../collections.ts';
import { listsPeople } from '../fields.ts';
import type { Table } from '../sheet.ts';
import type { MergeNotices } from './merge-notices.ts';
import type { GrantReader } from './grant-reader.ts';
import { nameReader } from './identity.ts';
import { Roster } from './roster.ts';
import { lapseReader } from './lapses.ts';
import { holdBackLeavers } from './leavers.ts';
import type { MatchOffer } from './matching.ts';
import type { UnitColumns } from './unit-columns.ts';

/** Ids, perhaps repeated. A role's `roles` are those it inherits. */
export interface Grants {
  roles: string[];
  steps: string[];
  /** A cell that should list them has lost its value, so what it lacks is not known to be gone. */
  isIncomplete?: boolean;
  /** What rows that are excluded, expired or not begun would give. */
  withdrawn?: Withdrawal[];
}

/** All that the table's rows say of one person. */
export interface Person extends Grants {
  id: string;
  name: string;
  existing?: User;
  /** What the workflow remembers of them, if an earlier table had them as inactive. */
  leaver?: Leaver;
  /** This table has them as active, but that one prevails. */
  isHeldBack?: boolean;
  /** The index of the row that gave the name. */
  namedAt: number;
  aliases: string[];
  title?: string;
  /** A unit's name for each level of the table, empty where it is not known. */
  path?: string[];
  /** Some row of theirs counts today. */
  isLive: boolean;
  /** Why their account does not count, if a row says so. */
  switchedOff?: { row: number; reason: InactiveReason; cause: string };
  /** The names of the roles and steps on rows which say that they have left. */
  heldAfterLeaving?: string[];
}

export interface Entries {
  people: Person[];
  roles: Map<string, Grants>;
  pins: Map<string, Person>;
  /** By the row's index: whom it is about, and whether it counts today. */
  personOfRow: (Person | undefined)[];
  counts: boolean[];
  matchOffers: MatchOffer[];
  /** The words in columns of statuses that are not known. */
  unknownWords: Set<string>;
}

export interface Context {
  workflow: Workflow;
  table: Table;
  choices: TableChoices;
  notices: MergeNotices;
  grants: GrantReader;
  units: UnitColumns;
}

/** Gathers the rows by person and by role, leaving out what does not count today. */
export function readEntries(context: Context): Entries {
  const { table, choices, notices, grants } = context;
  const { fields } = choices;
  const [kindAt, pinAt, conditionAt] = (['kind', 'pin', 'condition'] as const).map((field) =>
    fields.indexOf(field),
  );
  const nameIn = nameReader(fields);
  const isOfRoles = !listsPeople(fields);
  const { lapseIn, unknownWords } = lapseReader(table, choices, notices);
  const kindOf = cached(readKind);
  const roster = new Roster(context);
  const roles = new Map<string, Grants>();
  const pins = new Map<string, Person>();
  const personOfRow = new Array<Person | undefined>(table.rows.length);
  const counts = new Array<boolean>(table.rows.length);

  const withdraw = (holder: Grants, row: string[], ownName?: string) => {
    const system = grants.systems.systemIn(row);
    for (const name of grants.cells.namesIn(row))
      if (name !== ownName) (holder.withdrawn ??= []).push({ name, ...(system && { system }) });
  };

  table.rows.forEach((row, i) => {
    const number = table.numbers[i];
    const kind = isOfRoles ? 'role' : kindOf(row[kindAt] ?? '');
    const id = (isOfRoles ? row[fields.indexOf('roles')] : roster.idIn(row)) ?? '';
    if (kind === 'other') return notices.add('notPeople', `row ${number}: ${id || row[0]}, ${row[kindAt]}`);
    // Beside its kind, as in an export of ours, even "-" is an id.
    const isId =
      kindAt >= 0 ? id !== '' && !isError(id) : isOfRoles ? !isBlank(id) : roster.isLogin(id, number);
    if (!isId) {
      return notices.add('noId', `row ${number}: ${row.filter(Boolean).slice(0, 3).join(', ')}`);
    }
    let lapse = lapseIn(row, number);
    if (lapse && choices.includeInactive) {
      notices.add('inactiveTaken', `row ${number}: ${id}, ${lapse.cause}`);
      lapse = undefined;
    }
    // Accounts are counted once for each person, by the roster; assignments once for each row.
    if (lapse && (kind === 'role' || lapse.topic !== 'inactive')) {
      const what = [id, isOfRoles ? '' : row[fields.indexOf('roles')], lapse.cause].filter(Boolean);
      notices.add(lapse.topic, `row ${number}: ${what.join(', ')}`);
    }

    if (kind === 'role') {
      const ids = isOfRoles ? grants.rolesIn(row, number) : [grants.role({ id, name: nameIn(row) || id })];
      for (const roleId of ids) {
        const role = getOrAdd(roles, roleId, (): Grants => ({ roles: [], steps: [] }));
        if (lapse) withdraw(role, row, isOfRoles ? id : undefined);
        if (lapse) continue;
        role.isIncomplete ||= grants.cells.isDamaged(row);
        append(role.steps, grants.stepsIn(row, number));
        append(role.roles, grants.inheritedIn(row, number));
        if (!isOfRoles) append(role.roles, grants.rolesIn(row, number));
      }
      return;
    }

    const person = roster.add(id, i, lapse);
    [personOfRow[i], counts[i]] = [person, !lapse];
    if (lapse?.topic === 'inactive' && lapse.isOpen)
      append((person.heldAfterLeaving ??= []), grants.cells.namesIn(row));
    if (lapse && lapse.topic !== 'inactive') withdraw(person, row);
    if (lapse) return;
    person.isIncomplete ||= grants.cells.isDamaged(row);
    append(person.roles, grants.rolesIn(row, number));
    append(person.steps, grants.stepsIn(row, number));
    // A pin holds on every route, so it cannot stand for a person who depends on the route.
    if (row[pinAt] && row[conditionAt]) return notices.add('conditional', `row ${number}: ${row[pinAt]}`);
    const pinned = row[pinAt] ? grants.stepId(row[pinAt]) : undefined;
    if (pinned !== undefined && getOrAdd(pins, pinned, () => person) !== person) {
      throw new InputError(
        `row ${number}`,
        'a plan has one person for each step, and this step has a second',
      );
    }
  });
  const { people, matchOffers } = roster.finish();
  holdBackLeavers(context, people);
  return { people, roles, pins, personOfRow, counts, matchOffers, unknownWords };
}

function append(list: string[], more: readonly string[]): void {
  for (const item of more) list.push(item);
}
