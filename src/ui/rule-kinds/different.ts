import { EqualNot } from 'lucide-react';
import type { ConstraintOf } from '../../model/rules/index.ts';
import type { RuleKindLook } from './kind.ts';

export const different: RuleKindLook<ConstraintOf<'different'>> = {
  icon: EqualNot,
  offer: ({ noun }) => ({ title: `Different ${noun.many}` }),
  isOfferedByLevel: true,
  verb: (by) => `${by} different`,
  fields: () => [{ control: 'level', noun: 'many' }],
};
