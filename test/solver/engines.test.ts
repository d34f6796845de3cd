import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mixedInstance } from '../../bench/instances/mixed.ts';
import { checkPlan } from '../../src/model/checker/check-plan.ts';
import { solve } from '../../src/solver/solve.ts';
import { tinyWorkflow } from '../support/arbitrary-workflow.ts';
import { isSatisfiable } from '../support/brute-force.ts';
import { RULE_TYPES } from '../../src/model/rules/index.ts';
import { withBoundsAfter } from '../support/with-bounds.ts';

const workflows = fc.sample(tinyWorkflow, { seed: 1, numRuns: 1500 });
const truth = workflows.map(isSatisfiable);

test('the sample has both verdicts for every kind of rule and every number of levels', () => {
  const groups = [
    ...RULE_TYPES.map((kind) => (workflow) => workflow.constraints.some(({ type }) => type === kind)),
    ...[0, 1, 2, 3].map((count) => (workflow) => workflow.levels.length === count),
  ];
  for (const inGroup of groups) {
    const verdicts = truth.filter((_, i) => inGroup(workflows[i]));
    expect(verdicts.filter((verdict) => verdict).length).toBeGreaterThan(50);
    expect(verdicts.filter((verdict) => !verdict).length).toBeGreaterThan(50);
  }
});

describe.each([
  ['default', Infinity],
  ['default', 0],
  ['pba4ci', Infinity],
])('the %s engine, with bounds after %d conflicts', (engine, conflicts) => {
  test('agrees with brute force', () => {
    workflows.forEach((workflow, i) => {
      const outcome = withBoundsAfter(conflicts, () => solve(workflow, { engine }));
      expect(outcome.verdict, JSON.stringify(workflow)).toBe(truth[i] ? 'satisfiable' : 'unsatisfiable');
      if (outcome.plan) expect(checkPlan(workflow, outcome.plan)).toEqual([]);
    });
  });
});

test('the engines agree on workflows with large counting rules, too big for brute force', () => {
  const seen = { satisfiable: 0, unsatisfiable: 0 };
  for (let seed = 1; seed <= 300; seed++) {
    const workflow = mixedInstance(seed, 6, 8);
    const { verdict } = solve(workflow, { engine: 'pba4ci' });
    expect(solve(workflow).verdict, `seed ${seed}`).toBe(verdict);
    expect(withBoundsAfter(0, () => solve(workflow)).verdict, `seed ${seed}`).toBe(verdict);
    seen[verdict]++;
  }
  expect(Math.min(seen.satisfiable, seen.unsatisfiable)).toBeGreaterThan(60);
});
