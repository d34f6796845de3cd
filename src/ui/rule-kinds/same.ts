import { Equal } from 'lucide-react';
import type { ConstraintOf } from '../../model/rules/index.ts';
import type { RuleKindLook } from './kind.ts';

export const same: RuleKindLook<ConstraintOf<'same'>> = {
  icon: Equal,
  offer: ({ noun }) => ({ title: `Same ${noun.one}` }),
  isOfferedByLevel: true,
  verb: (by) => `${by} the same`,
  fields: () => [{ control: 'level', noun: 'one' }],
};
