// Binding of duty: all the steps share one class.
import { defineKind } from './kind.ts';

const traits = {
  since: 1,
  leastSteps: 2,
  mostSteps: Infinity,
  ordered: false,
  tellsPeopleApart: false,
  drawn: 'line',
} as const;

export const same = defineKind(traits, ({ level }) => ({ level }), {
  sentence: (_, { done, noun }) => `${done} the same ${noun.one}`,
  chip: (_, { noun }) => `= ${noun.one}`,
  fields: () => ({}),
});
