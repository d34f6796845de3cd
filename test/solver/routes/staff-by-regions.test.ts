import { expect, test } from 'vitest';
import { tightened } from '../../../bench/instances/tight.ts';
import { isEmpty } from '../../../src/solver/bitset.ts';
import { compile } from '../../../src/solver/compile.ts';
import { holds } from '../../../src/solver/kinds/index.ts';
import { ALWAYS } from '../../../src/solver/routes/bdd.ts';
import { toStaffing } from '../../../src/solver/routes/exceptions.ts';
import { staffByRegions } from '../../../src/solver/routes/regions/staff-by-regions.ts';
import { routeSpace } from '../../../src/solver/routes/route-space.ts';
import { Unfolding } from '../../../src/solver/routes/unfolding.ts';
import { decide } from '../../../src/solver/solve.ts';
import { briefly, runToEnd } from '../../../src/solver/task.ts';
import { forBranchingWorkflows } from '../../support/branching-workflow.ts';
import { canStaff, isValidStaffing } from '../../support/routes.ts';

test('staffing by regions agrees with brute force, with rules merged or listed', () => {
  const seen = { staffed: 0, refuted: 0, adaptive: 0, untold: 0 };
  forBranchingWorkflows(800, (workflow, routes, random) => {
    const problem = compile(workflow);
    const coarse = new Unfolding(problem, routeSpace(problem.flow), ALWAYS, undefined, random.pick([1, 32]));
    if (coarse.eligible.some(isEmpty)) return;
    const answer = runToEnd(staffByRegions(coarse, { wantsCause: random.pick([true, false]) }));
    if (!answer) return void seen.untold++;
    seen[answer.refutation ? 'refuted' : 'staffed']++;
    if (answer.refutation) return expect(canStaff(workflow, routes)).toBe(false);
    const staffing = toStaffing(answer.unfolding, answer.assignment);
    if (staffing.exceptions) seen.adaptive++;
    expect(isValidStaffing(workflow, routes, staffing)).toBe(true);
    expect(answer.problem.rules.every((rule) => holds(problem, rule, answer.assignment))).toBe(true);
  });
  expect(Math.min(seen.staffed, seen.refuted, seen.adaptive)).toBeGreaterThan(10);
  expect(seen.untold).toBe(0);
});

test('a tight workflow of a thousand routes, which no one plan serves, is staffed with exceptions', () => {
  const outcome = runToEnd(briefly(decide(tightened(6)), 1000));
  expect(outcome.verdict).toBe('satisfiable');
  expect(outcome.exceptions.length).toBeGreaterThan(0);
});
