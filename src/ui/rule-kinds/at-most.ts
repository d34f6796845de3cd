import { ChevronsDown } from 'lucide-react';
import type { ConstraintOf } from '../../model/rules/index.ts';
import { countFields, type RuleKindLook } from './kind.ts';

export const atMost: RuleKindLook<ConstraintOf<'at-most'>> = {
  icon: ChevronsDown,
  offer: () => ({ title: 'At most so many people' }),
  verb: (by) => `${by} at most`,
  fields: ({ count }) => countFields(count),
  warning: ({ count, steps }) =>
    count >= steps.length ? 'This count limits nothing, as there are no more steps than that.' : undefined,
};
