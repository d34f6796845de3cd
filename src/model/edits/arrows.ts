import { InputError, quote } from '../input-error.ts';
import { arrowKey, findDecision, findNode, type Arrow } from '../queries/arrows.ts';
import { flowGraph } from '../routes/flow-graph.ts';
import { decisionsOf, type Workflow } from '../workflow.ts';
import { changeDecision, changeOutcome, setOutcomeText, setStart, withDecisions } from './decisions.ts';
import { addFlow } from './flows.ts';
import { mapChanged, withField, withMembers } from './membership.ts';

/** Adds an arrow unless it is there already. A way back to where cases start leaves them starting there. */
export function connect(workflow: Workflow, arrow: Arrow): Workflow {
  const connected = addArrow(workflow, arrow);
  if (connected === workflow || decisionsOf(workflow).length === 0) return connected;
  const [before, after] = [flowGraph(workflow), flowGraph(connected)];
  const isWayBack = arrow.from === arrow.to || before.leadsTo(arrow.to, arrow.from);
  const losesStart = isWayBack && before.starts.includes(arrow.to) && !after.starts.includes(arrow.to);
  return losesStart ? setStart(connected, arrow.to, true) : connected;
}

/** Adds an arrow and nothing else. */
export function addArrow(workflow: Workflow, arrow: Arrow): Workflow {
  const { from, to, outcome } = arrow;
  for (const id of [from, to]) {
    if (!findNode(workflow, id)) throw new InputError('', `no step or decision has the id ${quote(id)}`);
  }
  const decision = findDecision(workflow, from);
  if (decision) {
    if (!decision.outcomes.some(({ id }) => id === outcome))
      throw new InputError('', 'an arrow leaves a decision on one of its outcomes');
    return changeOutcome(workflow, from, outcome!, (taken) =>
      withField(taken, 'next', withMembers(taken.next, new Set([to]), true)),
    );
  }
  if (findDecision(workflow, to)) {
    return changeDecision(workflow, to, (next) =>
      withField(next, 'after', withMembers(next.after, new Set([from]), true)),
    );
  }
  return addFlow(workflow, withField(arrow, 'outcome', undefined));
}

/** Removes the arrows that pass the test. An outcome stays, and with no arrow left its path ends. */
export function removeArrows(workflow: Workflow, isGone: (arrow: Arrow) => boolean): Workflow {
  const kept = (ids: string[] | undefined, arrowOf: (id: string) => Arrow) =>
    withMembers(ids, new Set(ids?.filter((id) => isGone(arrowOf(id)))), false);
  const decisions = mapChanged(decisionsOf(workflow), (decision) => {
    const outcomes = mapChanged(decision.outcomes, (outcome) => {
      const next = kept(outcome.next, (to) => ({ from: decision.id, outcome: outcome.id, to }));
      return withField(outcome, 'next', next);
    });
    const after = kept(decision.after, (from) => ({ from, to: decision.id }));
    return withField(withField(decision, 'after', after), 'outcomes', outcomes as typeof decision.outcomes);
  });
  const flows = workflow.flows.some(isGone) ? workflow.flows.filter((flow) => !isGone(flow)) : workflow.flows;
  return withDecisions(withField(workflow, 'flows', flows), decisions);
}

/** Puts a step, or a decision with its first outcome, into the middle of an arrow. */
export function splitArrow(workflow: Workflow, arrow: Arrow, middle: string): Workflow {
  const without = removeArrows(workflow, (other) => arrowKey(other) === arrowKey(arrow));
  const outcome = findDecision(workflow, middle)?.outcomes[0].id;
  const split = addArrow(addArrow(without, { ...arrow, to: middle }), {
    from: middle,
    outcome,
    to: arrow.to,
  });
  // An arrow into a decision has no place for a note.
  return outcome !== undefined && arrow.note
    ? setOutcomeText(split, middle, outcome, 'note', arrow.note)
    : split;
}
