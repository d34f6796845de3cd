// A firm's process with decisions in a row, in each of the ways that it can turn out.
import type { Constraint, Decision, Flow, Workflow } from '../../src/model/workflow.ts';
import { company } from './company.ts';

const step = (number: number) => `s${number}`;

/** Of each four steps, the second and third are the two ways to go. */
export const branching = (seed: number, decisionCount: number, people = 400): Workflow =>
  withDecisions(company(seed, 4 * decisionCount, people), decisionCount);

/** Strings the steps together, with decisions at even intervals. Each takes three: one before it, and its two ways. */
export function withDecisions(workflow: Workflow, count: number): Workflow {
  const ids = workflow.steps.map(({ id }) => id);
  const interval = Math.floor(ids.length / count);
  const decisions: Decision[] = [];
  const flows: Flow[] = [];
  let last: string[] = [];
  for (let at = 0; at < ids.length; at += last.length === 2 ? 3 : 1) {
    flows.push(...last.map((from) => ({ from, to: ids[at] })));
    const decides = at % interval === 0 && decisions.length < count;
    last = decides ? ids.slice(at + 1, at + 3) : [ids[at]];
    if (!decides) continue;
    const outcomes = ['yes', 'no'].map((id, i) => ({ id, next: [last[i]] }));
    decisions.push({ id: `q${decisions.length + 1}`, after: [ids[at]], outcomes });
  }
  return { ...workflow, version: 2, flows, decisions };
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
