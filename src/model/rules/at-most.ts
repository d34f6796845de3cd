// The steps use at most `count` classes.
import { defineKind, mildestLimit, whole } from './kind.ts';

const traits = {
  since: 1,
  leastSteps: 1,
  mostSteps: Infinity,
  ordered: false,
  tellsPeopleApart: false,
  drawn: 'hub',
} as const;

export const atMost = defineKind(traits, ({ level, wholeFrom }) => ({ level, count: wholeFrom(1) }), {
  sentence: ({ count }, { done, noun, counted }) => `${done} at most ${counted(count, noun)}`,
  chip: ({ count }, { noun, counted }) => `≤ ${counted(count, noun)}`,
  fields: ({ count, steps }) => ({ count: whole(count ?? mildestLimit(steps), 1) }),
});
