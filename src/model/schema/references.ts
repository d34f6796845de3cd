// The checks a schema cannot make: ids are unique, and every id that is named exists.
import { formatPath, InputError, quote } from '../input-error.ts';
import { byId } from '../queries/lookup.ts';
import { inheritanceOrder } from '../queries/roles.ts';
import { levelOf, type Workflow } from '../workflow.ts';

const nouns = {
  steps: 'step',
  levels: 'level',
  units: 'unit',
  roles: 'role',
  users: 'user',
  constraints: 'constraint',
};
type IdList = keyof typeof nouns;

function refuse(path: PropertyKey[], reason: string): never {
  throw new InputError(formatPath(path), reason);
}

export function assertReferences(workflow: Workflow): void {
  for (const list of Object.keys(nouns) as IdList[]) assertUniqueIds(list, workflow[list]);

  const one = (list: IdList, id: string | undefined, ...path: PropertyKey[]) => {
    if (id === undefined || byId<{ id: string }>(workflow[list]).has(id)) return;
    refuse(path, `no ${nouns[list]} has the id ${quote(id)}`);
  };
  const each = (list: IdList, ids: string[] | undefined, ...path: PropertyKey[]) => {
    const known = byId<{ id: string }>(workflow[list]);
    const at = ids?.findIndex((id) => !known.has(id)) ?? -1;
    if (at >= 0) one(list, ids![at], ...path, at);
  };

  workflow.steps.forEach((step, i) => one('users', step.pinned, 'steps', i, 'pinned'));
  workflow.flows.forEach((flow, i) => {
    one('steps', flow.from, 'flows', i, 'from');
    one('steps', flow.to, 'flows', i, 'to');
  });
  workflow.units.forEach((unit, i) => {
    one('levels', unit.level, 'units', i, 'level');
    one('units', unit.parent, 'units', i, 'parent');
  });
  workflow.roles.forEach((role, i) => {
    each('steps', role.steps, 'roles', i, 'steps');
    each('roles', role.inherits, 'roles', i, 'inherits');
  });
  workflow.users.forEach((user, i) => {
    one('units', user.unit, 'users', i, 'unit');
    each('roles', user.roles, 'users', i, 'roles');
    each('steps', user.steps, 'users', i, 'steps');
  });
  workflow.constraints.forEach((constraint, i) => {
    one('levels', levelOf(constraint), 'constraints', i, 'level');
    each('steps', constraint.steps, 'constraints', i, 'steps');
    const repeat = firstRepeat(constraint.steps);
    if (repeat >= 0) {
      const reason = `the step ${quote(constraint.steps[repeat])} is named twice in this rule`;
      refuse(['constraints', i, 'steps', repeat], reason);
    }
    if (constraint.type !== 'one-team') return;
    constraint.teams.forEach((team, t) => each('users', team, 'constraints', i, 'teams', t));
  });
  assertNesting(workflow);
  inheritanceOrder(workflow.roles);
}

function firstRepeat(ids: string[]): number {
  const seen = new Set<string>();
  return ids.findIndex((id) => seen.size === seen.add(id).size);
}

function assertUniqueIds(list: IdList, items: readonly { id: string }[]): void {
  if (byId(items).size === items.length) return;
  const ids = items.map(({ id }) => id);
  const repeat = firstRepeat(ids);
  const reason = `the id ${quote(ids[repeat])} is already used by ${list}[${ids.indexOf(ids[repeat])}]`;
  refuse([list, repeat, 'id'], reason);
}

function assertNesting({ levels, units }: Workflow): void {
  const levelAbove = new Map(levels.map((level, i) => [level.id, levels[i - 1]?.id as string | undefined]));
  units.forEach((unit, i) => {
    const wanted = levelAbove.get(unit.level);
    const found = unit.parent === undefined ? undefined : byId(units).get(unit.parent)?.level;
    if (found === wanted) return;
    const here = `a unit at the level ${quote(unit.level)}`;
    refuse(
      ['units', i, 'parent'],
      wanted === undefined
        ? `${here} has no parent, as that is the widest level`
        : `${here} needs a parent at the level ${quote(wanted)}`,
    );
  });
}
