import { describe, expect, test } from 'vitest';
import { checkPlan } from '../../src/model/checker/check-plan.ts';
import { emptyWorkflow } from '../../src/model/workflow.ts';
import { solve } from '../../src/solver/solve.ts';

const example1 = {
  ...emptyWorkflow(),
  steps: ['s1', 's2', 's3', 's4'].map((id) => ({ id })),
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

const example2 = {
  ...example1,
  levels: [{ id: 'class' }],
  units: ['U1', 'U2'].map((id) => ({ id, level: 'class' })),
  users: example1.users.map((user) => ({ ...user, unit: ['u3', 'u4'].includes(user.id) ? 'U2' : 'U1' })),
  constraints: [...example1.constraints, { id: 'c5', type: 'same', level: 'class', steps: ['s1', 's4'] }],
};

const planOf = (...users) => new Map(users.map((user, i) => [`s${i + 1}`, user]));

test('the plan π′ is valid for Example 1 and not for Example 2', () => {
  const plan = planOf('u1', 'u1', 'u5', 'u4');
  expect(checkPlan(example1, plan)).toEqual([]);
  expect(checkPlan(example2, plan)).toEqual([{ kind: 'broken', constraint: 'c5' }]);
});

describe.each(['default', 'pba4ci'])('the %s engine', (engine) => {
  test('staffs Example 1', () => {
    expect(solve(example1, { engine }).verdict).toBe('satisfiable');
  });

  test('finds π″, the only plan of Example 2', () => {
    expect(solve(example2, { engine }).plan).toEqual(planOf('u1', 'u1', 'u4', 'u5'));
  });
});
