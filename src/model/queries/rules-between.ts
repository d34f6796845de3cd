import { groupBy } from '../group-by.ts';
import { traitsOf } from '../rules/index.ts';
import type { Constraint } from '../workflow.ts';

const indexes = new WeakMap<object, Map<string, { rule: Constraint }[]>>();

/** For each other step, the rules that compare it with this one. Rules that count, or name teams, compare no pair. */
export function rulesBetween(rules: readonly Constraint[], step: string): Map<string, Constraint[]> {
  if (!indexes.has(rules)) {
    const comparing = rules.filter(({ type }) => traitsOf(type).drawn === 'line');
    const uses = comparing.flatMap((rule) => rule.steps.map((step) => ({ step, rule })));
    indexes.set(
      rules,
      groupBy(uses, (use) => use.step),
    );
  }
  const between = new Map<string, Constraint[]>();
  for (const { rule } of indexes.get(rules)!.get(step) ?? []) {
    for (const other of rule.steps) {
      if (other !== step) between.set(other, [...(between.get(other) ?? []), rule]);
    }
  }
  return between;
}
