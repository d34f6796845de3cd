// The checks a schema cannot make: ids are unique, and every id that is named exists.
import { formatPath, InputError, quote } from '../input-error.ts';
import { byId } from '../queries/lookup.ts';
import { inheritanceOrder } from '../queries/roles.ts';
import { decisionsOf, levelOf, listOf, type Workflow } from '../workflow.ts';
import { firstRepeat } from '../first-repeat.ts';
import { behaviourOf } from '../rules/index.ts';

const nouns = {
  steps: 'step',
  decisions: 'decision',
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
  for (const list of Object.keys(nouns) as IdList[]) assertUniqueIds([list], listOf(workflow, list));

  const one = (list: IdList, id: string | undefined, ...path: PropertyKey[]) => {
    if (id === undefined || byId<{ id: string }>(listOf(workflow, list)).has(id)) return;
    if (list === 'steps' && byId(decisionsOf(workflow)).has(id)) {
      refuse(path, `${quote(id)} is a decision, and only a step can stand here`);
    }
    refuse(path, `no ${nouns[list]} has the id ${quote(id)}`);
  };
  const each = (list: IdList, ids: string[] | undefined, ...path: PropertyKey[]) => {
    const known = byId<{ id: string }>(listOf(workflow, list));
    const at = ids?.findIndex((id) => !known.has(id)) ?? -1;
    if (at >= 0) one(list, ids![at], ...path, at);
  };

  workflow.steps.forEach((step, i) => {
    one('users', step.pinned, 'steps', i, 'pinned');
    each('users', step.barred, 'steps', i, 'barred');
  });
  decisionsOf(workflow).forEach((decision, i) => each('steps', decision.after, 'decisions', i, 'after'));
  assertOutcomes(workflow);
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
    one('users', user.manager, 'users', i, 'manager');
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
    const kind = behaviourOf(constraint.type);
    for (const list of kind.people?.named(constraint) ?? []) {
      const at = list.ids.findIndex((id) => !byId(workflow.users).has(id));
      if (at >= 0) one('users', list.ids[at], 'constraints', i, ...list.placeOf(at));
    }
    const fault = kind.fault?.(constraint);
    if (fault) refuse(['constraints', i, ...fault.place], fault.reason);
  });
  assertNesting(workflow);
  assertNoManagerCircle(workflow);
  inheritanceOrder(workflow.roles);
}

function assertOutcomes(workflow: Workflow): void {
  const [steps, decisions] = [byId(workflow.steps), byId(decisionsOf(workflow))];
  decisionsOf(workflow).forEach(({ id, outcomes }, i) => {
    if (steps.has(id)) {
      const reason = `the id ${quote(id)} is already used by steps[${workflow.steps.indexOf(steps.get(id)!)}]`;
      refuse(['decisions', i, 'id'], reason);
    }
    assertUniqueIds(['decisions', i, 'outcomes'], outcomes);
    outcomes.forEach(({ next = [] }, o) => {
      const at = next.findIndex((target) => !steps.has(target) && !decisions.has(target));
      if (at < 0) return;
      refuse(
        ['decisions', i, 'outcomes', o, 'next', at],
        `no step or decision has the id ${quote(next[at])}`,
      );
    });
  });
}

function assertNoManagerCircle({ users }: Workflow): void {
  const people = byId(users);
  /** For each person passed, the walk up the line that passed them. */
  const walkOf = new Map<string, number>();
  users.forEach((user, walk) => {
    let id = user.manager;
    for (; id !== undefined && !walkOf.has(id); id = people.get(id)!.manager) walkOf.set(id, walk);
    if (id === undefined || walkOf.get(id) !== walk) return;
    const circle = [id];
    do circle.push(people.get(circle.at(-1)!)!.manager!);
    while (circle.at(-1) !== id && circle.length < 8);
    const line = [...circle.map(quote), ...(circle.at(-1) === id ? [] : ['…', quote(id)])].join(' → ');
    refuse(['users', users.indexOf(people.get(id)!), 'manager'], `the managers form a circle: ${line}`);
  });
}

function assertUniqueIds(list: PropertyKey[], items: readonly { id: string }[]): void {
  if (byId(items).size === items.length) return;
  const ids = items.map(({ id }) => id);
  const repeat = firstRepeat(ids);
  const reason = `the id ${quote(ids[repeat])} is already used by ${formatPath([...list, ids.indexOf(ids[repeat])])}`;
  refuse([...list, repeat, 'id'], reason);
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
