import { emptyWorkflow } from '../../src/model/workflow.ts';

/** Steps `s0`, `s1`, … with pair rules, hubs and flows spread over them by a fixed scramble. */
export function tangle({ steps, pairs = 0, hubs = 0, flows = 0 }) {
  const id = (n) => `s${n % steps}`;
  const other = (n) => id(n + 1 + ((n * n * 7 + 3) % (steps - 1)));
  const times = (length, make) => Array.from({ length }, (_, i) => make(i));
  return {
    ...emptyWorkflow(),
    steps: times(steps, (i) => ({ id: id(i) })),
    flows: times(flows, (i) => ({ from: id(i), to: i < steps - 1 ? id(i + 1) : other(i) })),
    constraints: [
      ...times(pairs, (i) => ({ id: `p${i}`, type: 'different', steps: [id(i), other(i)] })),
      ...times(hubs, (i) => ({
        id: `h${i}`,
        type: 'at-most',
        count: 2,
        steps: [...new Set([id(i), other(i), other(i + 5)])],
      })),
    ],
  };
}

/** Stages in a row. Each checks, and then goes on, reworks and checks again, or gives up. */
export function branching(stages) {
  const each = (make) => Array.from({ length: stages }, (_, i) => make(i)).flat();
  return {
    ...emptyWorkflow(),
    steps: [
      ...each((i) => [
        { id: `check${i}`, name: `Check the papers of stage ${i}` },
        { id: `mend${i}`, name: 'Ask the customer for what is missing' },
      ]),
      { id: `check${stages}` },
    ],
    flows: each((i) => ({ from: `mend${i}`, to: `check${i}` })),
    decisions: each((i) => ({
      id: `good${i}`,
      name: 'Is everything in order?',
      after: [`check${i}`],
      outcomes: [
        { id: 'Incomplete', next: [`mend${i}`] },
        { id: 'Yes', next: [`check${i + 1}`] },
        { id: 'Rejected' },
      ],
    })),
  };
}
