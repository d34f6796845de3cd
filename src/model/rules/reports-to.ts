// The first step's person reports to the second's, through at most `depth` links.
import { defineKind, whole } from './kind.ts';

const traits = {
  since: 2,
  leastSteps: 2,
  mostSteps: 2,
  ordered: true,
  tellsPeopleApart: true,
  drawn: 'line',
} as const;

export const reportsTo = defineKind(
  traits,
  ({ optional, wholeFrom }) => ({ depth: optional(wholeFrom(1)) }),
  {
    sentence({ depth }, { names: [lower, upper], counted }) {
      if (depth === 1) return `${upper} must be done by the manager of whoever does ${lower}`;
      const reach = depth === undefined ? 'anywhere' : `at most ${counted(depth, 'rank')}`;
      return `${upper} must be done by a manager ${reach} above whoever does ${lower}`;
    },
    chip({ depth }, { counted }) {
      if (depth === 1) return 'reports to';
      return depth === undefined ? 'anywhere below' : `≤ ${counted(depth, 'rank')} below`;
    },
    fields: ({ depth }) => (depth === undefined ? {} : { depth: whole(depth, 1) }),
  },
);
