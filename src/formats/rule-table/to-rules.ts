// Pairs of duties become rules between steps.
import { groupBy } from '../../model/group-by.ts';
import { quote } from '../../model/input-error.ts';
import { assertCount } from '../../model/schema/limits.ts';
import type { Workflow } from '../../model/workflow.ts';
import { type Duties, finderOf } from './duties.ts';
import type { Pair } from './read-pairs.ts';

/** `level` is now an id. */
export type TableRule = Omit<Pair, 'row' | 'duties'> & { steps: string[] };

export interface TableRules {
  rules: TableRule[];
  /** The rows that make no rule, by cause. */
  faults: Map<string, number[]>;
  /** Each pair of roles, in words. */
  rolePairs: Set<string>;
}

export const keyOf = ({
  type,
  level,
  steps,
}: {
  type: string;
  level?: string;
  steps: readonly string[];
}): string => JSON.stringify([type, level ?? null, steps.toSorted()]);

export function toRules(workflow: Workflow, pairs: Pair[], duties: Duties): TableRules {
  const findLevel = finderOf(workflow.levels);
  const rules = new Map<string, TableRule>();
  const faults = new Map<string, number[]>();
  const rolePairs = new Set<string>();
  for (const { row, duties: sides, ...terms } of pairs) {
    const refuse = (cause: string) => (faults.get(cause) ?? faults.set(cause, []).get(cause)!).push(row);
    const [first, second] = sides.map((duty) => duties.meaningOf(duty));
    const levels = terms.level === undefined ? undefined : findLevel(terms.level);
    if (first.fault !== undefined || second.fault !== undefined) {
      for (const { fault } of [first, second]) if (fault) refuse(fault);
      continue;
    }
    if (levels && levels.length !== 1) {
      refuse(`${quote(terms.level!)} is not a level of this workflow`);
      continue;
    }
    // A step that both roles grant cannot tell their holders apart, and would put each role in conflict with itself.
    const left = first.steps.filter((step) => !second.steps.includes(step));
    const right = second.steps.filter((step) => !first.steps.includes(step));
    const both = sides.map(({ labels }) => quote(labels.join(' '))).join(' and ');
    const hasRole = (first.role ?? second.role) !== undefined;
    if (left.length === 0 || right.length === 0) {
      refuse(hasRole ? `of ${both}, one grants every step of the other` : `${both} are one step`);
      continue;
    }
    if (hasRole) rolePairs.add(both);
    const reason = terms.reason ?? (hasRole ? `Keeps ${both} apart` : undefined);
    for (const steps of left.flatMap((a) => right.map((b) => [a, b]))) {
      const rule = { ...terms, reason, level: levels?.[0].id, steps };
      // A matrix has each pair twice.
      const key = `${keyOf(rule)}${rule.id ?? ''}`;
      rules.set(key, rules.has(key) ? joined(rules.get(key)!, rule) : rule);
    }
    assertCount('constraints', Math.floor(rules.size / MOST_PAIRS_A_RULE), '');
  }
  return { rules: withGroups([...rules.values()]), faults, rolePairs };
}

/** On average. It stops a hopeless table early, before its pairs are put together into rules. */
const MOST_PAIRS_A_RULE = 10;

const joined = (one: TableRule, other: TableRule): TableRule => ({
  ...one,
  reason: [...new Set([one.reason, other.reason])].filter(Boolean).join('; ') || undefined,
  ...strictestOf([one, other]),
});

/** Rows about one rule turn a switch off only if they all say so. */
export function strictestOf(rows: readonly TableRule[]): Pick<TableRule, 'isStatic' | 'isEnabled'> {
  const agreed = (said: (boolean | undefined)[]) =>
    said.includes(true) || (said.includes(undefined) ? undefined : false);
  return {
    isStatic: agreed(rows.map(({ isStatic }) => isStatic)),
    isEnabled: agreed(rows.map(({ isEnabled }) => isEnabled)),
  };
}

/** Rows with one id that have every pair of some steps are one rule over those steps. */
function withGroups(rules: TableRule[]): TableRule[] {
  const termsOf = ({ steps, ...terms }: TableRule) =>
    terms.id === undefined ? steps : JSON.stringify(terms);
  return [...groupBy(rules, termsOf).values()].flatMap((group) => {
    const steps = [...new Set(group.flatMap((rule) => rule.steps))];
    return group.length === (steps.length * (steps.length - 1)) / 2 ? [{ ...group[0], steps }] : group;
  });
}
