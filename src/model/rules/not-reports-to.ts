// The first step's person is neither the second's nor anywhere below them.
import { defineKind } from './kind.ts';

const traits = {
  since: 2,
  leastSteps: 2,
  mostSteps: 2,
  ordered: true,
  tellsPeopleApart: true,
  drawn: 'line',
} as const;

export const notReportsTo = defineKind(traits, () => ({}), {
  sentence: (_, { names: [lower, upper] }) =>
    `${lower} must not be done by whoever does ${upper}, nor by anyone below them`,
  chip: () => 'not below',
  fields: () => ({}),
});
