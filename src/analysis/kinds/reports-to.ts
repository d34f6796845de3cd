import type { ConstraintOf } from '../../model/rules/index.ts';
import type { RuleOf } from '../../solver/kinds/index.ts';
import { rising, type AnalysisKind } from './kind.ts';

/** Past this, the next offer is anyone above. */
const MOST_LINKS_TRIED = 4;

export const reportsTo: AnalysisKind<ConstraintOf<'reports-to'>, RuleOf<'reports-to'>> = {
  excerpt: () => undefined,
  loosenings: ({ depth }) =>
    depth === undefined
      ? []
      : [...rising(depth + 1, MOST_LINKS_TRIED), undefined].map((to) => ({ depth: to })),
  isAsStrict: (rule, other, { hasSameSteps }) =>
    hasSameSteps && rule.steps[0] === other.steps[0] && (rule.depth ?? Infinity) <= (other.depth ?? Infinity),
  classesNeeded: (_, stepCount) => stepCount,
  need({ steps: [lower], depth }, step) {
    if (depth === 1)
      return { what: step === lower ? 'a direct report' : 'the manager', as: 'of whoever does' };
    const reach = depth === Infinity ? '' : ` at most ${depth} ranks`;
    return { what: `someone${reach}`, as: `${step === lower ? 'below' : 'above'} whoever does` };
  },
};
