import { expect, test } from 'vitest';
import { company } from '../../../bench/instances/company.ts';
import { analysing } from '../../../src/analysis/risks/analyse.ts';
import { stuckPart } from '../../../src/formats/report/parts/stuck.ts';
import { validateWorkflow } from '../../../src/model/schema/validate.ts';
import { checkPlan } from '../../../src/model/checker/check-plan.ts';
import { runToEnd } from '../../../src/solver/task.ts';

test('wherever time runs out, the partial results are true of the finished ones', () => {
  const workflow = company(1, 24, 200);
  const reports = [];
  const last = runToEnd(analysing(workflow, {}, (soFar) => reports.push(soFar)));
  expect(last).not.toHaveProperty('partial');
  const bounds = reports.flatMap(({ partial }) => partial?.fewestUsers ?? []);
  expect(bounds.some(({ atLeast }) => atLeast > 1)).toBe(true);
  for (const { atLeast, count, plan } of new Set(bounds)) {
    expect(atLeast).toBeLessThanOrEqual(last.fewestUsers);
    expect(count).toBe(new Set(plan.values()).size);
    expect(checkPlan(workflow, plan)).toEqual([]);
  }
  for (const { partial = {}, unfinished } of reports) {
    expect(unfinished).toEqual(expect.arrayContaining(Object.keys(partial)));
    expect(partial.blockingAbsence?.users).toBeUndefined();
    expect(last.criticalUsers).toEqual(expect.arrayContaining(partial.criticalUsers ?? []));
  }
});

test('someone who is proved stuck is named while others are still in doubt', () => {
  const workflow = validateWorkflow({
    format: 'wsp-workflow',
    version: 2,
    steps: [{ id: 'ask' }, { id: 'approve' }],
    flows: [{ from: 'ask', to: 'approve' }],
    users: [
      { id: 'ada', steps: ['ask'], manager: 'ben' },
      { id: 'ben', steps: ['approve'] },
      { id: 'cy', steps: ['ask'] },
    ],
    constraints: [{ id: 'c1', type: 'reports-to', steps: ['ask', 'approve'] }],
  });
  const reports = [];
  const last = runToEnd(analysing(workflow, { only: ['stuckUsers'] }, (soFar) => reports.push(soFar)));
  const early = reports.find(({ partial }) => partial?.stuckUsers);
  expect(early.unfinished).toEqual(['stuckUsers']);
  expect(early.partial.stuckUsers).toMatchObject([{ step: 'ask', users: ['cy'] }]);
  expect(last.stuckUsers).toEqual(early.partial.stuckUsers);
  expect(last).not.toHaveProperty('partial');
  expect(stuckPart(workflow, early).headlines[0].title).toBe(
    'At least 1 person may start a case that cannot finish',
  );
});
