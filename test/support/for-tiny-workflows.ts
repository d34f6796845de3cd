import fc from 'fast-check';
import type { Plan, Workflow } from '../../src/model/workflow.ts';
import { tinyWorkflow } from './arbitrary-workflow.ts';
import { allPlans } from './brute-force.ts';
import { withBoundsAfter } from './with-bounds.ts';

/** Checks a property on seeded tiny workflows, each with all its valid plans. `RUNS=20` tries twenty times as many. */
export function forTinyWorkflows(count: number, check: (workflow: Workflow, plans: Plan[]) => void): void {
  fc.assert(
    fc.property(tinyWorkflow, (workflow) => {
      // Half of them get at once what the solver otherwise keeps for hard workflows.
      const conflicts = (workflow.users.length + workflow.roles.length) % 2 === 0 ? 0 : Infinity;
      withBoundsAfter(conflicts, () => check(workflow, [...allPlans(workflow)]));
    }),
    { seed: 2015, numRuns: count * Number(process.env.RUNS ?? 1) },
  );
}
