import { expect, test } from 'vitest';
import { onePlan } from '../../../src/analysis/what-if/one-plan.ts';
import { solve } from '../../../src/solver/solve.ts';
import { runToEnd } from '../../../src/solver/task.ts';
import { forBranchingWorkflows } from '../../support/branching-workflow.ts';
import { isValidStaffing } from '../../support/routes.ts';

test('one plan is found exactly where a fresh search makes no exception', () => {
  const seen = { true: 0, false: 0 };
  forBranchingWorkflows(400, (workflow, routes) => {
    const fresh = solve(workflow);
    if (!fresh.plan) return;
    const found = runToEnd(onePlan(workflow, { plan: new Map() }));
    seen[!found]++;
    expect(!found).toBe(!!fresh.exceptions);
    if (found) expect(isValidStaffing(workflow, routes, found)).toBe(true);
  });
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(5);
});
