// The organisation as the flat list of rows that a virtual tree shows.
import { groupBy } from '../../../model/group-by.ts';
import { byId } from '../../../model/queries/lookup.ts';
import type { Unit, User, Workflow } from '../../../model/workflow.ts';
import { NO_UNIT, type Draft } from '../panel-state.ts';
import { findPeople, findUnits } from '../search.ts';

export const ROW_HEIGHT = 28;

interface Placed {
  id: string;
  /** The unit that the row's person or unit is directly in. */
  parent: string;
  depth: number;
  /** From 1, among `siblings` rows. */
  position: number;
  siblings: number;
}

export type PersonRow = Placed & {
  kind: 'person';
  user: User;
  /** Only in the tree by reporting line. `below` counts the people under them at any depth. */
  line?: { below: number; open: boolean };
};
export type UnitRow = Placed & { kind: 'unit'; headcount: number; open: boolean };
/** Where a new name is typed; an `invite` stands in an empty unit, and starts a draft. */
export type DraftRow = Placed & { kind: 'draft'; draft: Draft };
export type Row = PersonRow | UnitRow | DraftRow | (Placed & { kind: 'invite' });

/** Whether the rows under this one are shown; undefined when there can be none. */
export function isOpenRow(row: Row): boolean | undefined {
  if (row.kind === 'unit') return row.open;
  return row.kind === 'person' && row.line?.below ? row.line.open : undefined;
}

/** What is directly in each unit. Under NO_UNIT stand the top units, and the people in none. */
export interface Contents {
  hasUnits: boolean;
  units: ReadonlyMap<string, Unit[]>;
  people: ReadonlyMap<string, User[]>;
  /** People at any depth. */
  headcounts: ReadonlyMap<string, number>;
}

export function contentsOf(staff: Pick<Workflow, 'users' | 'units' | 'roles'>, query: string): Contents {
  const people = groupBy(findPeople(staff, query), (user) => user.unit ?? NO_UNIT);
  const headcounts = new Map([[NO_UNIT, people.get(NO_UNIT)?.length ?? 0]]);
  const index = byId(staff.units);
  const count = (unit: Unit | undefined, more: number) => {
    if (!unit) return;
    headcounts.set(unit.id, (headcounts.get(unit.id) ?? 0) + more);
    count(index.get(unit.parent ?? NO_UNIT), more);
  };
  for (const unit of findUnits(staff.units, query)) count(unit, 0);
  for (const [id, { length }] of people) count(index.get(id), length);
  const shownUnits = staff.units.filter(({ id }) => headcounts.has(id));
  const units = groupBy(shownUnits, (unit) => unit.parent ?? NO_UNIT);
  return { hasUnits: staff.units.length > 0, units, people, headcounts };
}

interface Layout {
  isOpen: (unitId: string) => boolean;
  draft?: Draft;
  /** Shows the group of people in no unit even when it is empty, as somewhere to drop them. */
  offersNoUnit?: boolean;
}

export function rowsOf(contents: Contents, { isOpen, draft, offersNoUnit }: Layout): Row[] {
  const rows: Row[] = [];
  const isDrafting = (kind: Draft['kind'], parent: string) => draft?.kind === kind && draft.parent === parent;
  const unitsIn = (parent: string) => contents.units.get(parent)?.map(({ id }) => id) ?? [];

  // A unit's own people come before the units inside it, so that they stay next to its name.
  function addChildren(parent: string, depth: number, people: User[] | undefined, unitIds: string[]) {
    const draftsPerson = !!people && isDrafting('person', parent);
    const draftsUnit = (parent !== NO_UNIT || depth === 0) && isDrafting('unit', parent);
    const siblings = (people?.length ?? 0) + unitIds.length + Number(draftsPerson || draftsUnit);
    let position = 0;
    const addDraft = () =>
      rows.push({ kind: 'draft', id: '', draft: draft!, parent, depth, position: ++position, siblings });

    for (const user of people ?? []) {
      rows.push({ kind: 'person', id: user.id, user, parent, depth, position: ++position, siblings });
    }
    if (draftsPerson) addDraft();
    for (const id of unitIds) {
      if (id === NO_UNIT && draftsUnit) addDraft();
      const [open, headcount] = [isOpen(id), contents.headcounts.get(id) ?? 0];
      rows.push({ kind: 'unit', id, open, headcount, parent, depth, position: ++position, siblings });
      if (open) addChildren(id, depth + 1, contents.people.get(id) ?? [], id === NO_UNIT ? [] : unitsIn(id));
    }
    if (draftsUnit && !unitIds.includes(NO_UNIT)) addDraft();
    if (siblings === 0 && parent !== NO_UNIT) {
      rows.push({ kind: 'invite', id: parent, parent, depth, position: 1, siblings: 1 });
    }
  }

  if (contents.hasUnits) {
    const hasNoUnit = offersNoUnit || contents.people.has(NO_UNIT) || isDrafting('person', NO_UNIT);
    addChildren(NO_UNIT, 0, undefined, [...unitsIn(NO_UNIT), ...(hasNoUnit ? [NO_UNIT] : [])]);
  } else {
    addChildren(NO_UNIT, 0, contents.people.get(NO_UNIT) ?? [], []);
  }
  return rows;
}
