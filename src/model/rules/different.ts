// Separation of duty: no two of the steps share a class.
import { quote } from '../input-error.ts';
import { firstRepeat } from '../first-repeat.ts';
import { defineKind } from './kind.ts';

const traits = {
  since: 1,
  leastSteps: 2,
  mostSteps: Infinity,
  ordered: false,
  tellsPeopleApart: false,
  drawn: 'line',
} as const;

export const different = defineKind(
  traits,
  ({ level, flag, optional, array, acceptance }) => ({
    level,
    static: flag,
    accepted: optional(array(acceptance)),
  }),
  {
    sentence: (_, { done, noun }) => `${done} different ${noun.many}`,
    chip: (rule, { noun }) => `≠ ${rule.static ? 'holder' : noun.one}`,
    // Only people hold rights, so a rule between units has no access conflicts to forbid or accept.
    fields: (given) =>
      given.level === undefined
        ? { ...(given.static && { static: true }), ...(given.accepted && { accepted: given.accepted }) }
        : {},
    people: {
      named: ({ accepted = [] }) => [
        { ids: accepted.map(({ user }) => user), placeOf: (i) => ['accepted', i, 'user'] },
      ],
      without({ accepted = [], ...rule }, gone) {
        const kept = accepted.filter(({ user }) => !gone.has(user));
        return kept.length > 0 ? { ...rule, accepted: kept } : rule;
      },
    },
    fault(rule) {
      const accepted = rule.accepted?.map(({ user }) => user) ?? [];
      if (rule.level !== undefined && (rule.static || accepted.length > 0)) {
        const key = rule.static ? 'static' : 'accepted';
        return {
          place: [key],
          reason: `only a rule between people can have "${key}", and this one has a level`,
        };
      }
      const repeat = firstRepeat(accepted);
      if (repeat < 0) return undefined;
      return { place: ['accepted', repeat, 'user'], reason: `${quote(accepted[repeat])} is accepted twice` };
    },
  },
);
