// Each class that takes any of the steps takes from `min` to `max` of them.
import { defineKind, mildestLimit, whole } from './kind.ts';

const traits = {
  since: 1,
  leastSteps: 1,
  mostSteps: Infinity,
  ordered: false,
  tellsPeopleApart: false,
  drawn: 'hub',
} as const;

export const stepsEach = defineKind(
  traits,
  ({ level, optional, wholeFrom }) => ({ level, min: optional(wholeFrom(0)), max: optional(wholeFrom(1)) }),
  {
    sentence: (rule, { steps, noun }) =>
      `Each ${noun.one} involved in ${steps} must do ${share(rule)} of them`,
    chip: (rule, { noun }) => `${share(rule)} per ${noun.one}`,
    fields(given, isNew) {
      const { min, max = isNew && min === undefined ? mildestLimit(given.steps) : undefined } = given;
      return {
        ...(min !== undefined && { min: whole(min, 0) }),
        ...(max !== undefined && { max: whole(max, 1) }),
      };
    },
  },
);

function share({ min = 1, max }: { min?: number; max?: number }): string {
  if (max === undefined) return `at least ${Math.max(min, 1)}`;
  if (min === max) return `exactly ${max}`;
  return min <= 1 ? `at most ${max}` : `${min} to ${max}`;
}
