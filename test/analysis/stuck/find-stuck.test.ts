import { expect, test } from 'vitest';
import { analyse } from '../../../src/analysis/risks/analyse.ts';
import { findStuck } from '../../../src/analysis/stuck/find-stuck.ts';
import { firstSteps } from '../../../src/model/routes/first-steps.ts';
import { validateWorkflow } from '../../../src/model/schema/validate.ts';
import { solve } from '../../../src/solver/solve.ts';
import { runToEnd } from '../../../src/solver/task.ts';
import { forBranchingWorkflows } from '../../support/branching-workflow.ts';
import { authorisedUsers } from '../../support/brute-force.ts';
import { forTinyWorkflows } from '../../support/for-tiny-workflows.ts';
import { canStaff } from '../../support/routes.ts';

function checkStuck(workflow, canStart, reasons) {
  const outcome = solve(workflow);
  if (outcome.verdict !== 'satisfiable') return;
  const { value: groups, finished } = runToEnd(findStuck(workflow, outcome));
  const expected = firstSteps(workflow)
    .filter((step) => !workflow.steps.find(({ id }) => id === step).pinned)
    .flatMap((step) =>
      authorisedUsers(workflow, step).flatMap(({ id }) => (canStart(step, id) ? [] : `${step} ${id}`)),
    );
  expect(finished).toBe(true);
  expect(groups.flatMap(({ step, users }) => users.map((id) => `${step} ${id}`)).sort()).toEqual(
    expected.sort(),
  );
  for (const { reason } of groups) reasons.add(reason.kind);
}

test('someone is stuck exactly when no valid plan starts with them', () => {
  const reasons = new Set();
  forTinyWorkflows(300, (tiny, plans) => {
    const workflow = { ...tiny, steps: tiny.steps.map((step) => ({ ...step, start: true })) };
    checkStuck(workflow, (step, user) => plans.some((plan) => plan.get(step) === user), reasons);
  });
  expect([...reasons].sort()).toEqual(['no-authorised-manager', 'no-manager', 'no-unit', 'rules']);
});

test('with decisions, exactly when no staffing does', () => {
  const reasons = new Set();
  forBranchingWorkflows(120, (workflow, routes) => {
    const canStart = (step, user) =>
      canStaff(workflow, routes, (each, other) => each !== step || other === user);
    checkStuck(workflow, canStart, reasons);
  });
  expect(reasons).toContain('rules');
});

const expenses = validateWorkflow({
  format: 'wsp-workflow',
  version: 2,
  steps: [{ id: 'Approve' }, { id: 'Request' }],
  flows: [{ from: 'Request', to: 'Approve' }],
  users: [
    { id: 'head', steps: ['Request', 'Approve'] },
    { id: 'lead', manager: 'head', steps: ['Request'] },
    { id: 'ada', manager: 'lead', steps: ['Request'] },
    { id: 'ben', manager: 'lead', steps: ['Request'] },
  ],
  constraints: [{ id: 'boss', type: 'reports-to', steps: ['Request', 'Approve'], depth: 1 }],
});

test('each is given a reason', () =>
  expect(analyse(expenses).stuckUsers).toEqual([
    { step: 'Request', users: ['ada', 'ben'], reason: 'Has no manager who may do Approve' },
    { step: 'Request', users: ['head'], reason: 'Has no manager, and Approve needs one' },
  ]));

test('the absent start nothing, and approve nothing', () => {
  const deputy = { id: 'deputy', manager: 'head', steps: ['Approve'] };
  const workflow = {
    ...expenses,
    users: [...expenses.users, deputy, { id: 'cy', manager: 'deputy', steps: ['Request'] }],
  };
  const { value } = runToEnd(findStuck(workflow, solve(workflow), ['deputy', 'ben']));
  expect(value.flatMap(({ users }) => users).sort()).toEqual(['ada', 'cy', 'head']);
});
