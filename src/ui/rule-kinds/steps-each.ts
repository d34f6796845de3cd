import { ChartPie } from 'lucide-react';
import type { ConstraintOf } from '../../model/rules/index.ts';
import { asksTooMany, type RuleKindLook } from './kind.ts';

export const stepsEach: RuleKindLook<ConstraintOf<'steps-each'>> = {
  icon: ChartPie,
  offer: () => ({ title: 'So many steps for each person' }),
  verb: () => 'in shares of',
  fields: ({ min = 1, max, steps }) => [
    { control: 'number', label: 'Least steps', value: Math.max(min, 1), change: (min) => ({ min }) },
    'to',
    { control: 'number', label: 'Most steps', value: max ?? steps.length, change: (max) => ({ max }) },
    'per',
    { control: 'level', noun: 'one' },
  ],
  warning({ min = 1, max = Infinity, steps }, workflow) {
    if (min > max) return 'No plan can keep this: the least is above the most.';
    return min > steps.length ? asksTooMany(workflow) : undefined;
  },
};
