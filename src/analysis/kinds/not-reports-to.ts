import type { ConstraintOf } from '../../model/rules/index.ts';
import type { RuleOf } from '../../solver/kinds/index.ts';
import type { AnalysisKind } from './kind.ts';

export const notReportsTo: AnalysisKind<ConstraintOf<'not-reports-to'>, RuleOf<'not-reports-to'>> = {
  excerpt: () => undefined,
  loosenings: () => [],
  isAsStrict: (rule, other, { hasSameSteps }) => hasSameSteps && rule.steps[0] === other.steps[0],
  classesNeeded: (_, stepCount) => stepCount,
  need: ({ steps: [lower] }, step) => ({
    what: 'someone',
    as: `other than, and not ${step === lower ? 'below' : 'above'}, whoever does`,
  }),
};
