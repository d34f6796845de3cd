import type { ConstraintOf } from '../../model/rules/index.ts';
import type { RuleOf } from '../../solver/kinds/index.ts';
import { rising, type AnalysisKind } from './kind.ts';

export const stepsEach: AnalysisKind<ConstraintOf<'steps-each'>, RuleOf<'steps-each'>> = {
  excerpt: (rule, steps) => ({ ...rule, steps, min: 1, max: Math.min(rule.max, steps.length) }),
  loosenings(rule) {
    const size = rule.steps.length;
    const { min = 1, max = size } = rule;
    const higher = rising(max + 1, min > 1 ? size : size - 1).map((to) => ({ max: to }));
    const lower = rising(max < size ? 1 : 2, Math.min(min - 1, size)).map((to) => ({ min: to }));
    return [...higher, ...lower.reverse()];
  },
  isAsStrict: (rule, other, { hasSameSteps }) =>
    hasSameSteps &&
    rule.level === other.level &&
    (rule.min ?? 1) >= (other.min ?? 1) &&
    (rule.max ?? Infinity) <= (other.max ?? Infinity),
  classesNeeded: ({ max }, stepCount) => Math.ceil(stepCount / max),
};
