// The first step's person reports to the second's, through at most `depth` links.
import * as z from 'zod/mini';
import { wholeFrom } from '../schema/fields.ts';
import { defineKind, ruleSchema, whole } from './kind.ts';

const traits = {
  since: 2,
  leastSteps: 2,
  mostSteps: 2,
  ordered: true,
  tellsPeopleApart: true,
  drawn: 'line',
} as const;

const schema = ruleSchema('reports-to', traits, { depth: z.optional(wholeFrom(1)) });

export const reportsTo = defineKind(traits, schema, {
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
});
