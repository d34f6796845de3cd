import { InputError, quote } from '../input-error.ts';
import { byId, unitPath } from '../queries/lookup.ts';
import { labelOf, type Level, type Unit, type User, type Workflow } from '../workflow.ts';
import { addLevel } from './levels.ts';
import { changeItems, mapChanged, withField } from './membership.ts';
import { IdMaker } from '../ids.ts';
import { assertExist } from './organisation.ts';

/** What the level is called that the first unit brings with it. */
export const FIRST_LEVEL = 'Department';

/** The level of the units directly inside `parent` (or at the top); undefined when there is none so narrow. */
export function levelInside(
  workflow: Pick<Workflow, 'levels' | 'units'>,
  parent: string | undefined,
): Level | undefined {
  return workflow.levels.at(unitPath(workflow, parent).length);
}

/** Adds a unit inside `parent`, or at the top. A workflow with no levels gets its first. */
export function addUnit(before: Workflow, name: string, parent?: string): { workflow: Workflow; id: string } {
  assertExist(before, 'units', [parent]);
  const workflow = before.levels.length > 0 ? before : addLevel(before, FIRST_LEVEL).workflow;
  const level = levelInside(workflow, parent);
  if (!level) throw new InputError('', 'that unit is at the narrowest level; add a level below it first');
  const id = new IdMaker(workflow.units).fromName(name, 'unit');
  const unit: Unit = { id, name, level: level.id, ...(parent !== undefined && { parent }) };
  return { workflow: { ...workflow, units: [...workflow.units, unit] }, id };
}

/** A unit keeps its level, so it fits only inside a unit of the level just above. */
export function fitsInside(workflow: Pick<Workflow, 'levels' | 'units'>, unit: Unit, parent?: string) {
  return levelInside(workflow, parent)?.id === unit.level;
}

/** Moves units, with all that is in them. */
export function moveUnits(workflow: Workflow, ids: Iterable<string>, parent: string | undefined): Workflow {
  assertExist(workflow, 'units', [parent]);
  const units = changeItems(workflow.units, ids, (unit) => {
    if (fitsInside(workflow, unit, parent)) return withField(unit, 'parent', parent);
    throw new InputError('', `${quote(labelOf(unit))} can only move to a unit of the level just above it`);
  });
  return withField(workflow, 'units', units);
}

export interface UnitDeletion {
  workflow: Workflow;
  /** The units that went, those inside the named ones included. */
  units: Unit[];
  /** Their people, who are now in the nearest unit that remains, or in none. */
  moved: User[];
}

export function deleteUnits(workflow: Workflow, ids: Iterable<string>): UnitDeletion {
  const named = new Set(ids);
  const heirs = new Map<string, string | undefined>();
  for (const unit of workflow.units) {
    const widestGone = unitPath(workflow, unit.id).find(({ id }) => named.has(id));
    if (widestGone) heirs.set(unit.id, widestGone.parent);
  }
  if (heirs.size === 0) return { workflow, units: [], moved: [] };
  const users = mapChanged(workflow.users, (user) =>
    user.unit !== undefined && heirs.has(user.unit) ? withField(user, 'unit', heirs.get(user.unit)) : user,
  );
  return {
    workflow: { ...workflow, users, units: workflow.units.filter(({ id }) => !heirs.has(id)) },
    units: [...heirs.keys()].map((id) => byId(workflow.units).get(id)!),
    moved: users.filter((user, i) => user !== workflow.users[i]),
  };
}
