import { InputError } from '../../../model/input-error.ts';
import type { User, Workflow } from '../../../model/workflow.ts';
import { isBlank, readKind } from '../cells/marks.ts';
import type { TableChoices } from '../choices.ts';
import { cached, getOrAdd } from '../collections.ts';
import { listsPeople } from '../fields.ts';
import type { Table } from '../sheet.ts';
import type { MergeNotices } from './merge-notices.ts';
import type { GrantReader } from './grant-reader.ts';
import { nameReader } from './identity.ts';
import { Roster } from './roster.ts';
import { lapseReader } from './exclusions.ts';
import type { UnitColumns } from './unit-columns.ts';

/** Ids, perhaps repeated. A role's `roles` are those it inherits. */
export interface Grants {
  roles: string[];
  steps: string[];
}

/** All that the table's rows say of one person. */
export interface Person extends Grants {
  id: string;
  name: string;
  existing?: User;
  /** The index of the row that gave the name. */
  namedAt: number;
  emails: string[];
  /** A unit's name for each level of the table, empty where it is not known. */
  path?: string[];
  /** Some row of theirs counts today. */
  isLive: boolean;
  /** Why their account does not count, if a row says so. */
  switchedOff?: string;
}

export interface Entries {
  people: Person[];
  roles: Map<string, Grants>;
  pins: Map<string, Person>;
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
  const [idAt, kindAt, pinAt] = (['id', 'kind', 'pin'] as const).map((field) => fields.indexOf(field));
  const nameIn = nameReader(fields);
  const isOfRoles = !listsPeople(fields);
  const lapseIn = lapseReader(table, choices, notices);
  const kindOf = cached(readKind);
  const roster = new Roster(context);
  const roles = new Map<string, Grants>();
  const pins = new Map<string, Person>();

  table.rows.forEach((row, i) => {
    const number = table.numbers[i];
    const kind = isOfRoles ? 'role' : kindOf(row[kindAt] ?? '');
    const id = (isOfRoles ? row[fields.indexOf('roles')] : idAt < 0 ? nameIn(row) : row[idAt]) ?? '';
    if (kind === 'other') return notices.add('notPeople', `row ${number}: ${id || row[0]}, ${row[kindAt]}`);
    if (id === '' || (kindAt < 0 && isBlank(id))) {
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
        const role = getOrAdd(roles, roleId, () => ({ roles: [], steps: [] }));
        if (lapse) continue;
        append(role.steps, grants.stepsIn(row, number));
        append(role.roles, grants.inheritedIn(row, number));
        if (!isOfRoles) append(role.roles, grants.rolesIn(row, number));
      }
      return;
    }

    const person = roster.add(id, i, lapse);
    if (lapse) return;
    append(person.roles, grants.rolesIn(row, number));
    append(person.steps, grants.stepsIn(row, number));
    const pinned = row[pinAt] ? grants.stepId(row[pinAt]) : undefined;
    if (pinned !== undefined && getOrAdd(pins, pinned, () => person) !== person) {
      throw new InputError(
        `row ${number}`,
        'a plan has one person for each step, and this step has a second',
      );
    }
  });
  return { people: roster.finish(), roles, pins };
}

function append(list: string[], more: readonly string[]): void {
  for (const item of more) list.push(item);
}
