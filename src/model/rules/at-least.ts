// The steps use at least `count` classes.
import { defineKind, whole } from './kind.ts';

const traits = {
  since: 1,
  leastSteps: 1,
  mostSteps: Infinity,
  ordered: false,
  tellsPeopleApart: false,
  drawn: 'hub',
} as const;

export const atLeast = defineKind(traits, ({ level, wholeFrom }) => ({ level, count: wholeFrom(1) }), {
  sentence: ({ count }, { done, noun, counted }) => `${done} at least ${counted(count, noun)}`,
  chip: ({ count }, { noun, counted }) => `≥ ${counted(count, noun)}`,
  fields: ({ count, steps }) => ({ count: whole(count ?? Math.min(2, steps.length), 1) }),
});
