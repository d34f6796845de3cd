import { ChevronsUp } from 'lucide-react';
import type { ConstraintOf } from '../../model/rules/index.ts';
import { asksTooMany, countFields, type RuleKindLook } from './kind.ts';

export const atLeast: RuleKindLook<ConstraintOf<'at-least'>> = {
  icon: ChevronsUp,
  offer: () => ({ title: 'At least so many people' }),
  verb: (by) => `${by} at least`,
  fields: ({ count }) => countFields(count),
  warning: ({ count, steps }, workflow) => (count > steps.length ? asksTooMany(workflow) : undefined),
};
