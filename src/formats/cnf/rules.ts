// Each kind of rule as clauses.
import type { ConstraintOf } from '../../model/rules/index.ts';
import type { Constraint, ConstraintType, User } from '../../model/workflow.ts';
import type { Cnf } from './cnf.ts';
import type { Performance } from './performances.ts';

export interface Scope {
  cnf: Cnf;
  /** Those of the rule's steps that run, in its order. There is at least one. */
  running: Performance[];
  /** The variable that says two of them share a class, at the rule's level. */
  same: (a: Performance, b: Performance) => number;
  /** A person's manager, that one's manager, and so on. */
  above: (user: User) => User[];
}

/** Up to this many steps, `at-most` is stated for every subset, which solvers prefer to a counter. */
const FEW_STEPS = 8;

const CLAUSES: { [Type in ConstraintType]: (scope: Scope, rule: ConstraintOf<Type>) => void } = {
  different: (scope) => pairsIn(scope).forEach((pair) => scope.cnf.add([-pair])),
  same: (scope) => pairsIn(scope).forEach((pair) => scope.cnf.add([pair])),
  'at-most'(scope, { count }) {
    if (scope.running.length > FEW_STEPS) return scope.cnf.atMost(firstOfEachClass(scope), count);
    for (const running of subsets(scope.running, count + 1)) scope.cnf.add(pairsIn({ ...scope, running }));
  },
  'at-least': (scope, rule) => scope.cnf.atLeast(firstOfEachClass(scope), lowered(rule.count, scope, rule)),
  'steps-each'(scope, rule) {
    const { cnf, running, same } = scope;
    for (const a of running) {
      const mates = running.filter((b) => b !== a).map((b) => same(a, b));
      cnf.atMost(mates, (rule.max ?? running.length) - 1);
      cnf.atLeast(mates, lowered(rule.min ?? 1, scope, rule) - 1);
    }
  },
  'one-team'({ cnf, running }, { teams }) {
    const picks = teams.map((team) => {
      const [pick, members] = [cnf.fresh(), new Set(team)];
      for (const { by } of running)
        for (const [{ id }, does] of by) if (!members.has(id)) cnf.add([-pick, -does]);
      return pick;
    });
    cnf.add([cnf.never, ...picks]);
  },
  'reports-to'({ cnf, running: [lower, upper], above }, { depth }) {
    for (const [user, does] of upper ? lower.by : [])
      cnf.add([-does, ...doneBy(upper, above(user).slice(0, depth))]);
  },
  'not-reports-to'({ cnf, running: [lower, upper], above }) {
    for (const [user, does] of upper ? lower.by : []) {
      for (const other of doneBy(upper, [user, ...above(user)])) cnf.add([-does, -other]);
    }
  },
};

export function addRule(scope: Scope, rule: Constraint): void {
  (CLAUSES[rule.type] as (scope: Scope, rule: Constraint) => void)(scope, rule);
}

/** A route that skips some of a rule's steps need not reach more than it runs. */
const lowered = (least: number, { running }: Scope, { steps }: Constraint) =>
  running.length < steps.length ? Math.min(least, running.length) : least;

const doneBy = ({ by }: Performance, users: User[]) => users.flatMap((user) => by.get(user) ?? []);

const pairsIn = ({ running, same }: Scope) => subsets(running, 2).map(([a, b]) => same(a, b));

/** One true literal for each class in use: that of its first step. */
const firstOfEachClass = ({ cnf, running, same }: Scope) =>
  running.map((a, i) => -cnf.anyOf(running.slice(0, i).map((b) => same(a, b))));

function subsets<Item>(items: Item[], size: number): Item[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, i) => subsets(items.slice(i + 1), size - 1).map((rest) => [item, ...rest]));
}
