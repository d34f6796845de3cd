import { expect, test } from 'vitest';
import { compile } from '../../../src/solver/compile.ts';
import { isEmpty } from '../../../src/solver/bitset.ts';
import { ALWAYS } from '../../../src/solver/routes/bdd.ts';
import { toStaffing } from '../../../src/solver/routes/exceptions.ts';
import { staffRouteByRoute } from '../../../src/solver/routes/route-by-route.ts';
import { routeSpace } from '../../../src/solver/routes/route-space.ts';
import { Unfolding } from '../../../src/solver/routes/unfolding.ts';
import { runToEnd } from '../../../src/solver/task.ts';
import { forBranchingWorkflows } from '../../support/branching-workflow.ts';
import { canStaff, isValidStaffing } from '../../support/routes.ts';

test('staffing the routes one by one agrees with brute force', () => {
  const seen = { staffed: 0, refuted: 0 };
  forBranchingWorkflows(250, (workflow, routes) => {
    const problem = compile(workflow);
    const coarse = new Unfolding(problem, routeSpace(problem.flow), ALWAYS);
    const answer = !coarse.eligible.some(isEmpty) && runToEnd(staffRouteByRoute(coarse));
    if (!answer) return;
    seen[answer.refutation ? 'refuted' : 'staffed']++;
    if (answer.refutation) expect(canStaff(workflow, routes)).toBe(false);
    else
      expect(isValidStaffing(workflow, routes, toStaffing(answer.unfolding, answer.assignment))).toBe(true);
  });
  expect(Math.min(seen.staffed, seen.refuted)).toBeGreaterThan(20);
});
