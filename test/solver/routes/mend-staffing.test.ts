import { expect, test } from 'vitest';
import { branching, followingUp } from '../../../bench/instances/branching.ts';
import { solve } from '../../../src/solver/solve.ts';
import { forBranchingWorkflows } from '../../support/branching-workflow.ts';
import { canStaff, isValidStaffing } from '../../support/routes.ts';

test('whatever the last staffing said, the verdict is that of brute force', () => {
  const seen = { satisfiable: 0, unsatisfiable: 0 };
  forBranchingWorkflows(400, (workflow, routes, random) => {
    const anyone = () => random.pick([...workflow.users, { id: 'gone' }]).id;
    const steps = [...workflow.steps.map(({ id }) => id), 'gone'];
    const exceptions = Array.from({ length: 6 }, () => {
      const taken = [...random.pick(routes).route, ['gone', ['a']], [workflow.decisions[0].id, ['gone']]];
      return {
        step: random.pick(steps),
        user: anyone(),
        when: new Map(random.sample(taken, random.between(1, 2))),
      };
    });
    const outcome = solve(workflow, {
      previous: { plan: new Map(steps.map((id) => [id, anyone()])), exceptions },
    });
    seen[outcome.verdict]++;
    expect(outcome.verdict).toBe(canStaff(workflow, routes) ? 'satisfiable' : 'unsatisfiable');
    if (outcome.plan) expect(isValidStaffing(workflow, routes, outcome)).toBe(true);
  });
  expect(Math.min(seen.satisfiable, seen.unsatisfiable)).toBeGreaterThan(50);
});

test('an edit leaves alone the exceptions that it does not concern', () => {
  const plain = followingUp(branching(1, 4), 0, 'end');
  // Either of two people will do on each branch, so a fresh search has no reason to pick the same ones.
  const doubles = plain.users.slice(-2).map((user) => ({ ...user, id: `other-${user.id}` }));
  const workflow = { ...plain, users: [...plain.users, ...doubles] };
  const barring = (step, barred) => ({
    ...workflow,
    steps: workflow.steps.map((each) => (each.id === step ? { ...each, barred } : each)),
  });
  const previous = solve(barring('follow-up-0', ['for-review-0-yes', 'for-review-0-no']));
  const after = solve(barring('s1', [previous.plan.get('s1')]), { previous });
  expect(after.plan.get('s1')).not.toBe(previous.plan.get('s1'));
  expect(after.exceptions).toHaveLength(1);
  expect(after.exceptions).toEqual(previous.exceptions);
});
