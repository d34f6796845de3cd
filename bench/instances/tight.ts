// Workflows with decisions that one plan only just fails to serve, which is where a staffing is hardest to find.
import { onePlan } from '../../src/analysis/what-if/one-plan.ts';
import { paperInstance } from '../../src/examples/paper-generator.ts';
import { Random } from '../../src/model/random.ts';
import type { Workflow } from '../../src/model/workflow.ts';
import { runToEnd } from '../../src/solver/task.ts';
import { withDecisions, withRule } from './branching.ts';

export const onePlanServes = (workflow: Workflow): boolean => runToEnd(onePlan(workflow)) !== undefined;

/** The paper's 30 steps with ten decisions, and then rules between two steps until one plan no longer serves. */
export function tightened(seed: number): Workflow {
  const random = new Random(seed);
  const atMost = random.pick([20, 25, 30]);
  const plain = paperInstance({ steps: 30, different: 30, atMost, sameUnit: 2, differentUnit: 20, seed });
  const stepIds = plain.steps.map(({ id }) => id);
  let workflow = withDecisions(plain, 10);
  while (onePlanServes(workflow)) {
    const [type, level] = [
      random.pick(['same', 'different'] as const),
      random.pick([undefined, 'department']),
    ];
    workflow = withRule(workflow, { type, level, steps: random.sample(stepIds, 2) });
  }
  return workflow;
}
