import { Random } from '../../src/model/random.ts';
import type { Decision, DecisionOutcome, Flow, Workflow } from '../../src/model/workflow.ts';

/**
 * Puts the steps in a row with up to three decisions. Their outcomes run a few steps or none and then
 * join again; now and then one ends the case or goes back, or a decision takes several at once.
 */
export function withRandomFlow(workflow: Workflow, seed: number): Workflow {
  const random = new Random(seed + 2);
  const waiting = workflow.steps.map(({ id }) => id);
  const flows: Flow[] = [];
  const decisions: Decision[] = [];
  const chain = (steps: string[]) => steps.slice(1).forEach((to, i) => flows.push({ from: steps[i], to }));

  let last = waiting.shift()!;
  for (let left = random.pick([1, 1, 2, 2, 3]); left > 0 && waiting.length > 7; left--) {
    const branches = Array.from({ length: random.pick([2, 2, 3]) }, (_, i) =>
      waiting.splice(0, random.between(i === 0 ? 1 : 0, 2)),
    );
    const join = waiting.shift()!;
    const outcomes = branches.map((steps, i): DecisionOutcome => {
      chain([...steps, join]);
      return { id: `o${i + 1}`, next: [steps[0] ?? join] };
    });
    const oddity = random.between(1, 8);
    if (oddity === 1) outcomes.push({ id: 'stop' });
    if (oddity === 2) outcomes.push({ id: 'again', next: [last] });
    decisions.push({ id: `q${decisions.length + 1}`, after: [last], outcomes, many: oddity === 3 });
    last = join;
  }
  chain([last, ...waiting]);
  return { ...workflow, version: 2, flows, decisions };
}
