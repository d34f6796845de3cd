import { UserRoundCheck } from 'lucide-react';
import type { ConstraintOf } from '../../model/rules/index.ts';
import type { RuleKindLook } from './kind.ts';

export const reportsTo: RuleKindLook<ConstraintOf<'reports-to'>> = {
  icon: UserRoundCheck,
  offer: ({ names: [lower, upper] }) => ({
    title: 'By their manager',
    detail: `${upper} by the manager of whoever does ${lower}`,
    terms: { depth: 1 },
  }),
  subject: 1,
  verb: () => 'by a manager',
  fields: ({ depth }) => [
    {
      control: 'choice',
      label: 'How far above',
      value: depth === undefined ? 'anywhere' : depth === 1 ? 'directly' : 'at most',
      options: { directly: { depth: 1 }, 'at most': { depth: 2 }, anywhere: { depth: undefined } },
    },
    ...(depth !== undefined && depth > 1
      ? [
          {
            control: 'number',
            label: 'Ranks',
            value: depth,
            change: (depth: number) => ({ depth }),
          } as const,
          'ranks',
        ]
      : []),
    'above whoever does',
  ],
  warning: (_, { users }) =>
    users.some(({ manager }) => manager !== undefined)
      ? undefined
      : 'No plan can keep this until people have managers. Select a person to give them one.',
};
