import { InputError } from '../input-error.ts';
import { assertCount } from '../schema/limits.ts';
import { labelIn } from '../queries/lookup.ts';
import { levelOf, type Constraint, type Unit, type User, type Workflow } from '../workflow.ts';
import { mapChanged, withField } from './membership.ts';
import { IdMaker } from '../ids.ts';
import { assertExist } from './organisation.ts';

export interface LevelAddition {
  workflow: Workflow;
  id: string;
  /** The units made at the new level to hold those below it. */
  holders: Unit[];
}

/**
 * Adds a level at `depth` (0 is the widest; the default is the narrowest). Units just below it need a
 * parent there, so each set of siblings gets one. No existing rule changes its meaning.
 */
export function addLevel(workflow: Workflow, name: string, depth = workflow.levels.length): LevelAddition {
  assertCount('levels', workflow.levels.length + 1);
  const id = new IdMaker(workflow.levels).fromName(name, 'level');
  const below = workflow.levels.at(depth)?.id;
  const unitIds = new IdMaker(workflow.units);
  const holderIn = new Map<string | undefined, Unit>();
  const units = mapChanged(workflow.units, (unit) => {
    if (unit.level !== below) return unit;
    const { parent } = unit;
    if (!holderIn.has(parent)) {
      const name = parent === undefined ? 'Whole organisation' : `All of ${labelIn(workflow.units, parent)}`;
      holderIn.set(parent, {
        id: unitIds.fromName(name, 'unit'),
        name,
        level: id,
        ...(parent !== undefined && { parent }),
      });
    }
    return { ...unit, parent: holderIn.get(parent)!.id };
  });
  const holders = [...holderIn.values()];
  const levels = workflow.levels.toSpliced(depth, 0, { id, name });
  return {
    workflow: { ...workflow, levels, units: holders.length ? [...units, ...holders] : units },
    id,
    holders,
  };
}

export interface LevelRemoval {
  workflow: Workflow;
  /** The units at that level, which went with it. */
  units: Unit[];
  /** The units that were inside them. Each moved up on its own: namesakes are not merged. */
  lifted: Unit[];
  /** The people who were directly in them, now in the unit above, or in none. */
  moved: User[];
  /** The rules at that level, as they were before they were deleted or moved. */
  rules: Constraint[];
}

/** Removes a level and its units. Its rules move to the level `rulesTo`, or else are deleted. */
export function removeLevel(workflow: Workflow, id: string, rulesTo?: string): LevelRemoval {
  assertExist(workflow, 'levels', [id, rulesTo]);
  if (rulesTo === id) throw new InputError('', 'rules cannot move to the level that is being removed');
  const gone = workflow.units.filter((unit) => unit.level === id);
  const heirs = new Map<string | undefined, string | undefined>(gone.map((unit) => [unit.id, unit.parent]));
  const kept = workflow.units.filter((unit) => unit.level !== id);
  const units = kept.map((unit) =>
    heirs.has(unit.parent) ? withField(unit, 'parent', heirs.get(unit.parent)) : unit,
  );
  const users = mapChanged(workflow.users, (user) =>
    heirs.has(user.unit) ? withField(user, 'unit', heirs.get(user.unit)) : user,
  );
  const rules = workflow.constraints.filter((rule) => levelOf(rule) === id);
  const constraints = workflow.constraints.flatMap((rule) => {
    if (levelOf(rule) !== id) return [rule];
    return rulesTo === undefined ? [] : [{ ...rule, level: rulesTo }];
  });
  return {
    workflow: {
      ...workflow,
      levels: workflow.levels.filter((level) => level.id !== id),
      units,
      users,
      constraints: rules.length > 0 ? constraints : workflow.constraints,
    },
    units: gone,
    lifted: units.filter((unit, i) => unit !== kept[i]),
    moved: users.filter((user, i) => user !== workflow.users[i]),
    rules,
  };
}
