// A workflow for a general-purpose solver: a variable for each step and authorised person, one for
// each step and unit, a "same class" variable for each pair that a rule names, and transitivity
// among those. It uses nothing from src/solver, so it can stand as a check on it.
import { unitPath } from '../../src/model/queries/lookup.ts';
import { stepsByRole } from '../../src/model/queries/roles.ts';
import { isEnabled, levelOf, type Constraint, type User, type Workflow } from '../../src/model/workflow.ts';
import { Cnf } from './cnf.ts';
import { managersAbove } from '../../src/model/queries/reporting-lines.ts';

type Level = string | undefined;

export function encode(workflow: Workflow): Cnf {
  const cnf = new Cnf();
  const rules = workflow.constraints.filter(isEnabled);
  const classOf = (user: User, level: Level) =>
    level === undefined ? user.id : unitPath(workflow, user.unit).find((unit) => unit.level === level)?.id;

  const performs = new Map<string, Map<User, number>>();
  for (const { id, pinned, barred } of workflow.steps) {
    const levels = new Set(rules.filter((rule) => rule.steps.includes(id)).map(levelOf));
    const able = workflow.users.filter(
      (user) =>
        (user.steps?.includes(id) ||
          user.roles?.some((role) => stepsByRole(workflow.roles).get(role)!.has(id))) &&
        !barred?.includes(user.id) &&
        (pinned ?? user.id) === user.id &&
        [...levels].every((level) => classOf(user, level) !== undefined),
    );
    const variables = new Map(able.map((user) => [user, cnf.fresh()]));
    performs.set(id, variables);
    cnf.groups.push(able.length > 0 ? [...variables.values()] : [cnf.never]);
  }

  const classesOf = cached((level: Level, step: string) => {
    const members = new Map<string, number[]>();
    for (const [user, variable] of performs.get(step)!) {
      const c = classOf(user, level)!;
      members.set(c, [...(members.get(c) ?? []), variable]);
    }
    return new Map(Array.from(members, ([c, variables]) => [c, cnf.anyOf(variables)]));
  });

  const named: { level: Level; a: string; b: string; same: number }[] = [];
  const orderedPair = cached((level: Level, a: string, b: string) => {
    const same = cnf.fresh();
    const [first, second] = [classesOf(level, a), classesOf(level, b)];
    for (const c of new Set([...first.keys(), ...second.keys()])) {
      const [x, y] = [first.get(c), second.get(c)];
      if (x && y) cnf.clauses.push([-same, -x, y], [-same, x, -y], [same, -x, -y]);
      else cnf.add(-same, -(x ?? y)!);
    }
    named.push({ level, a, b, same });
    return same;
  });

  for (const rule of rules) {
    const level = levelOf(rule);
    state(
      cnf,
      rule,
      (a, b) => (a < b ? orderedPair(level, a, b) : orderedPair(level, b, a)),
      performs,
      workflow.users,
    );
  }
  for (const ab of named) {
    const onward = named.filter(({ level, a }) => level === ab.level && a === ab.a);
    for (const bc of named.filter(({ level, a }) => level === ab.level && a === ab.b)) {
      const ac = onward.find(({ b }) => b === bc.b);
      if (!ac) continue;
      const [x, y, z] = [ab.same, bc.same, ac.same];
      cnf.clauses.push([-x, -y, z], [-x, y, -z], [x, -y, -z]);
    }
  }
  return cnf;
}

function state(
  cnf: Cnf,
  rule: Constraint,
  same: (a: string, b: string) => number,
  performs: Map<string, Map<User, number>>,
  users: readonly User[],
): void {
  const { steps } = rule;
  const pairsIn = (group: string[]) => subsets(group, 2).map(([a, b]) => same(a, b));
  // One literal for each class in use: its first step.
  const firsts = () => steps.map((a, i) => -cnf.anyOf(steps.slice(0, i).map((b) => same(a, b))));
  switch (rule.type) {
    case 'different':
      return pairsIn(steps).forEach((pair) => cnf.add(-pair));
    case 'same':
      return pairsIn(steps).forEach((pair) => cnf.add(pair));
    case 'at-most':
      if (steps.length > 8) return cnf.atMost(firsts(), rule.count);
      return subsets(steps, rule.count + 1).forEach((group) => cnf.add(...pairsIn(group)));
    case 'at-least':
      return cnf.atLeast(firsts(), rule.count);
    case 'steps-each':
      return steps.forEach((a) => {
        const mates = steps.filter((b) => b !== a).map((b) => same(a, b));
        cnf.atMost(mates, (rule.max ?? steps.length) - 1);
        cnf.atLeast(mates, (rule.min ?? 1) - 1);
      });
    case 'one-team': {
      const picks = rule.teams.map((team) => {
        const pick = cnf.fresh();
        for (const [user, variable] of steps.flatMap((step) => [...performs.get(step)!])) {
          if (!team.includes(user.id)) cnf.add(-pick, -variable);
        }
        return pick;
      });
      return cnf.add(cnf.never, ...picks);
    }
    case 'reports-to':
    case 'not-reports-to': {
      const uppers = new Map([...performs.get(steps[1])!].map(([{ id }, variable]) => [id, variable]));
      for (const [user, variable] of performs.get(steps[0])!) {
        const line = Array.from(managersAbove(users, user.id), ({ id }) => id);
        const variables = (ids: string[]) => ids.flatMap((id) => uppers.get(id) ?? []);
        if (rule.type === 'reports-to') cnf.add(-variable, ...variables(line.slice(0, rule.depth)));
        else for (const upper of variables([user.id, ...line])) cnf.add(-variable, -upper);
      }
      return;
    }
    default:
      return rule satisfies never;
  }
}

function subsets(items: string[], size: number): string[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, i) => subsets(items.slice(i + 1), size - 1).map((rest) => [item, ...rest]));
}

function cached<Args extends unknown[], Value>(make: (...args: Args) => Value): (...args: Args) => Value {
  const values = new Map<string, Value>();
  return (...args) => {
    const key = JSON.stringify(args);
    if (!values.has(key)) values.set(key, make(...args));
    return values.get(key)!;
  };
}
