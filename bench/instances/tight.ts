// Workflows with decisions that one plan only just fails to serve, which is where a staffing is hardest to find.
import { paperInstance } from '../../src/examples/paper-generator.ts';
import { Random } from '../../src/model/random.ts';
import type { Workflow } from '../../src/model/workflow.ts';
import { compile } from '../../src/solver/compile.ts';
import { learningEngine } from '../../src/solver/learning-engine.ts';
import { ALWAYS } from '../../src/solver/routes/bdd.ts';
import { routeSpace } from '../../src/solver/routes/route-space.ts';
import { Unfolding } from '../../src/solver/routes/unfolding.ts';
import { runToEnd } from '../../src/solver/task.ts';
import { withDecisions, withRule } from './branching.ts';

export function onePlanServes(workflow: Workflow): boolean {
  const problem = compile(workflow);
  const unfolding = new Unfolding(problem, routeSpace(problem.flow!), ALWAYS);
  return runToEnd(learningEngine(unfolding.problem())) !== undefined;
}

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
