import { expect, test } from 'vitest';
import { company } from '../../../bench/instances/company.ts';
import { analysing } from '../../../src/analysis/risks/analyse.ts';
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
