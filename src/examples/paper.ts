// From Crampton, Gagarin, Gutin and Jones, "On the Workflow Satisfiability Problem with
// Class-Independent Constraints" (arXiv 1504.03561, CC BY).
import { paperInstance } from './paper-generator.ts';
import { emptyWorkflow, type Workflow } from '../model/workflow.ts';

const PAPER =
  'Crampton, Gagarin, Gutin and Jones, “On the Workflow Satisfiability Problem with Class-Independent Constraints” (arXiv 1504.03561, CC BY)';

export const paperExample1: Workflow = {
  ...emptyWorkflow('Paper, Example 1'),
  note: `Example 1 of ${PAPER}.`,
  steps: [
    { id: 's1', position: { x: 0, y: 0 } },
    { id: 's2', position: { x: 384, y: 0 } },
    { id: 's3', position: { x: 384, y: 240 } },
    { id: 's4', position: { x: 0, y: 240 } },
  ],
  users: [
    { id: 'u1', steps: ['s1', 's2', 's3', 's4'] },
    { id: 'u2', steps: ['s1'] },
    { id: 'u3', steps: ['s2'] },
    { id: 'u4', steps: ['s3', 's4'] },
    { id: 'u5', steps: ['s3', 's4'] },
  ],
  constraints: [
    { id: 'c1', type: 'same', steps: ['s1', 's2'] },
    { id: 'c2', type: 'different', steps: ['s2', 's3'] },
    { id: 'c3', type: 'different', steps: ['s3', 's4'] },
    { id: 'c4', type: 'different', steps: ['s4', 's1'] },
  ],
};

export const paperExample2: Workflow = {
  ...paperExample1,
  name: 'Paper, Example 2',
  note: `Example 2 of ${PAPER}.`,
  levels: [{ id: 'class', name: 'Class' }],
  units: [
    { id: 'U1', level: 'class' },
    { id: 'U2', level: 'class' },
  ],
  users: paperExample1.users.map((user) => ({ ...user, unit: ['u3', 'u4'].includes(user.id) ? 'U2' : 'U1' })),
  constraints: [
    ...paperExample1.constraints,
    { id: 'c5', type: 'same', level: 'class', steps: ['s1', 's4'] },
  ],
};

export const generatedInstance = (): Workflow => ({
  ...paperInstance({ steps: 30, different: 30, atMost: 20, sameUnit: 2, differentUnit: 20, seed: 1 }),
  name: 'Paper, 30 steps',
  note: `Drawn at random as in section 6.1 of ${PAPER}.`,
});
