import { IdMaker } from '../ids.ts';
import { InputError } from '../input-error.ts';
import { LIMITS, assertCount } from '../schema/limits.ts';
import { decisionsOf, type Decision, type DecisionOutcome, type Workflow } from '../workflow.ts';
import { changeItems, withField } from './membership.ts';
import { assertExist } from './organisation.ts';

export const FEWEST_OUTCOMES = 2;

/** The key is absent when there are none, so that the workflow is again one of version 1. */
export function withDecisions(workflow: Workflow, decisions: readonly Decision[]): Workflow {
  if (decisions === decisionsOf(workflow)) return workflow;
  return withField(workflow, 'decisions', decisions.length > 0 ? decisions : undefined);
}

export const changeDecision = (workflow: Workflow, id: string, change: (decision: Decision) => Decision) =>
  withDecisions(workflow, changeItems(decisionsOf(workflow), [id], change));

export function changeOutcome(
  workflow: Workflow,
  decisionId: string,
  outcomeId: string,
  change: (outcome: DecisionOutcome) => DecisionOutcome,
): Workflow {
  return changeDecision(workflow, decisionId, (decision) =>
    withField(decision, 'outcomes', changeItems(decision.outcomes, [outcomeId], change) as DecisionOutcome[]),
  );
}

/** Adds a decision between Yes and No, which lead nowhere yet. */
export function addDecision(
  workflow: Workflow,
  { name, position }: Pick<Decision, 'name' | 'position'> = {},
): { workflow: Workflow; id: string } {
  const decisions = decisionsOf(workflow);
  assertCount('decisions', decisions.length + 1);
  const id = new IdMaker(decisions, workflow.steps).numbered('d');
  const decision = {
    id,
    name: name ?? `Decision ${decisions.length + 1}`,
    outcomes: [
      { id: 'o1', name: 'Yes' },
      { id: 'o2', name: 'No' },
    ],
    ...(position && { position }),
  };
  return { workflow: withDecisions(workflow, [...decisions, decision]), id };
}

export function addOutcome(workflow: Workflow, decisionId: string): { workflow: Workflow; id: string } {
  assertExist(workflow, 'decisions', [decisionId]);
  let id = '';
  const changed = changeDecision(workflow, decisionId, (decision) => {
    const { outcomes } = decision;
    if (outcomes.length >= LIMITS.outcomes)
      throw new InputError('', `a decision has at most ${LIMITS.outcomes} outcomes`);
    id = new IdMaker(outcomes).numbered('o');
    return { ...decision, outcomes: [...outcomes, { id, name: `Outcome ${outcomes.length + 1}` }] };
  });
  return { workflow: changed, id };
}

export function removeOutcome(workflow: Workflow, decisionId: string, outcomeId: string): Workflow {
  return changeDecision(workflow, decisionId, (decision) => {
    const outcomes = decision.outcomes.filter(({ id }) => id !== outcomeId);
    if (outcomes.length < FEWEST_OUTCOMES) throw new InputError('', 'a decision needs at least two outcomes');
    return outcomes.length === decision.outcomes.length ? decision : { ...decision, outcomes };
  });
}

/** Sets an outcome's name or note. Blank text removes it. */
export function setOutcomeText(
  workflow: Workflow,
  decisionId: string,
  outcomeId: string,
  field: 'name' | 'note',
  text: string,
): Workflow {
  const value = text.trim() === '' ? undefined : text;
  return changeOutcome(workflow, decisionId, outcomeId, (outcome) => withField(outcome, field, value));
}

/** Lets a decision take several outcomes at once, or only one. */
export const setMany = (workflow: Workflow, id: string, isMany: boolean): Workflow =>
  changeDecision(workflow, id, (decision) => withField(decision, 'many', isMany || undefined));

/** Marks a step or decision as one where a case starts, though something leads to it. */
export function setStart(workflow: Workflow, id: string, isStart: boolean): Workflow {
  const mark = <Node extends { start?: boolean }>(node: Node) =>
    withField(node, 'start', isStart || undefined);
  return changeDecision(withField(workflow, 'steps', changeItems(workflow.steps, [id], mark)), id, mark);
}
