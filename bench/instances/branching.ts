// A firm's process with decisions in a row, in each of the ways that it can turn out.
import type { Constraint, Decision, Flow, Workflow } from '../../src/model/workflow.ts';
import { company } from './company.ts';

const step = (number: number) => `s${number}`;

/** Of each four steps, the second and third are the two ways to go. */
export function branching(seed: number, decisionCount: number, people = 400): Workflow {
  const decisions: Decision[] = [];
  const flows: Flow[] = [];
  for (let first = 1; first < 4 * decisionCount; first += 4) {
    const outcomes = ['yes', 'no'].map((id, i) => ({ id, next: [step(first + 1 + i)] }));
    decisions.push({ id: `q${decisions.length + 1}`, after: [step(first)], outcomes });
    flows.push(...[1, 2].map((i) => ({ from: step(first + i), to: step(first + 3) })));
    if (first > 1) flows.push({ from: step(first - 1), to: step(first) });
  }
  return { ...company(seed, 4 * decisionCount, people), version: 2, flows, decisions };
}

type Unnamed<Rule> = Rule extends unknown ? Omit<Rule, 'id'> : never;

export const withRule = (workflow: Workflow, rule: Unnamed<Constraint>): Workflow => ({
  ...workflow,
  constraints: [...workflow.constraints, { id: `c${workflow.constraints.length + 1}`, ...rule }],
});

/** Adds a step for one of two specialists, the one who did a review on either branch of a decision. */
export function followingUp(workflow: Workflow, index: number, place: 'start' | 'end'): Workflow {
  const { outcomes } = workflow.decisions![index];
  const [id, last] = [`follow-up-${index}`, step(4 * workflow.decisions!.length)];
  const reviews = outcomes.map((outcome) => `review-${index}-${outcome.id}`);
  const extended: Workflow = {
    ...workflow,
    steps: [...workflow.steps, ...[id, ...reviews].map((each) => ({ id: each }))],
    users: [
      ...workflow.users,
      ...reviews.map((review) => ({
        id: `for-${review}`,
        unit: workflow.users[0].unit,
        steps: [review, id],
      })),
    ],
    flows: [
      ...workflow.flows,
      ...outcomes.map(({ next }, i) => ({ from: next![0], to: reviews[i] })),
      place === 'end' ? { from: last, to: id } : { from: id, to: step(1) },
    ],
  };
  const tied = withRule(extended, { type: 'same', steps: [id, ...reviews] });
  // These rules put the new steps in one component with the rest.
  return reviews.reduce(
    (sofar, review) => withRule(sofar, { type: 'different', steps: [review, last] }),
    tied,
  );
}

/** The last step is followed by a decision that can send the case back to the first. */
export function withRework(workflow: Workflow): Workflow {
  const after = [step(4 * workflow.decisions!.length)];
  const outcomes = [{ id: 'done' }, { id: 'again', next: [step(1)] }];
  return { ...workflow, decisions: [...workflow.decisions!, { id: 'rework', after, outcomes }] };
}
