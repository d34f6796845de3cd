// The model decides the order among its own steps and decisions. Arrows to and from others stay.
import { withDecisions } from '../../../model/edits/decisions.ts';
import { deleteItems } from '../../../model/edits/deletion.ts';
import { mapChanged, withField } from '../../../model/edits/membership.ts';
import { arrowKey, arrowsOf, findDecision, findNode, type Arrow } from '../../../model/queries/arrows.ts';
import { byId } from '../../../model/queries/lookup.ts';
import { assertCount } from '../../../model/schema/limits.ts';
import { listed } from '../../../model/text/sentences.ts';
import { decisionsOf, labelOf, type Decision, type Step, type Workflow } from '../../../model/workflow.ts';
import { doubtOf, noticeOf, type Imported } from '../../shared/imported.ts';
import type { ModelFlowchart } from './flowchart.ts';
import type { Identities } from './identities.ts';

export function mergeOrder(before: Workflow, flowchart: ModelFlowchart, identities: Identities): Imported {
  const wanted = byId(flowchart.decisions);
  const gone = decisionsOf(before).filter(
    (decision) => identities.owns(decision) && !wanted.has(decision.id),
  );
  const { workflow } = deleteItems(before, { decisions: gone.map(({ id }) => id) });
  const isOwn = (id: string) => wanted.has(id) || byId(flowchart.steps).has(id);

  const [had, flows] = [workflow.flows, flowchart.flows].map((list) => new Set(list.map(arrowKey)));
  const decisions = [
    ...decisionsOf(workflow).map((old) =>
      wanted.has(old.id) ? revised(old, wanted.get(old.id)!, isOwn) : old,
    ),
    ...flowchart.decisions.filter(({ id }) => !findDecision(workflow, id)),
  ];
  assertCount('decisions', decisions.length, '');
  const merged = withDecisions(
    {
      ...workflow,
      flows: [
        ...workflow.flows.filter((flow) => !isOwn(flow.from) || !isOwn(flow.to) || flows.has(arrowKey(flow))),
        ...flowchart.flows.filter((flow) => !had.has(arrowKey(flow))),
      ],
    },
    decisions,
  );

  const kept = new Set(arrowsOf(merged).map(arrowKey));
  const lost = arrowsOf(before).filter((arrow) => !kept.has(arrowKey(arrow)));
  const isForeign = ({ from, to }: Arrow) =>
    [from, to].some((id) => !isOwn(id) && !identities.owns(findNode(before, id)!));
  const inWords = ({ from, to }: Arrow) => [from, to].map((id) => labelOf(findNode(before, id)!)).join(' → ');
  const summary = (decision: Decision) =>
    `${labelOf(decision)}: ${listed(decision.outcomes.map(labelOf), 6, decision.many ? 'and/or' : 'or')}`;
  return {
    workflow: withStarts(merged, flowchart, isOwn),
    notices: [
      ...noticeOf(
        'info',
        'Where the model branches or loops, the workflow has these decisions.',
        flowchart.decisions.map(summary),
      ),
      ...noticeOf('info', 'These decisions are no longer in the model, and are removed.', gone.map(labelOf)),
      ...noticeOf(
        'info',
        'These arrows are not in the model, and are removed.',
        lost.filter((arrow) => !isForeign(arrow)).map(inWords),
      ),
      ...doubtOf(
        'These arrows joined your own steps to a decision or outcome that the model has lost, and are removed.',
        lost.filter(isForeign).map(inWords),
      ),
      ...doubtOf(
        'Parts of the model cannot be carried over exactly. The workflow may run more steps in one case than the model does, never fewer.',
        flowchart.approximations,
      ),
    ],
  };
}

/** The decision as the model now has it, with the place, notes and outside arrows that it was given since. */
function revised(old: Decision, decision: Decision, isOwn: (id: string) => boolean): Decision {
  const withOutside = (own: string[] = [], earlier: string[] = []) => {
    const ids = [...own, ...earlier.filter((id) => !isOwn(id))];
    return ids.length > 0 ? ids : undefined;
  };
  const outcomes = decision.outcomes.map((outcome) => {
    const earlier = byId(old.outcomes).get(outcome.id);
    return withField({ ...earlier, ...outcome }, 'next', withOutside(outcome.next, earlier?.next));
  });
  const merged = withField({ ...old, ...decision, outcomes }, 'many', decision.many);
  return withField(merged, 'after', withOutside(decision.after, old.after));
}

/** Marks the starts that something leads to. Without decisions every step runs, and the file stays version 1. */
function withStarts(workflow: Workflow, flowchart: ModelFlowchart, isOwn: (id: string) => boolean): Workflow {
  const entered = new Set(arrowsOf(flowchart).map(({ to }) => to));
  const enteredFromOutside = new Set(arrowsOf(workflow).flatMap(({ from, to }) => (isOwn(from) ? [] : to)));
  const mark = <Node extends Step | Decision>(node: Node) => {
    if (!isOwn(node.id) || enteredFromOutside.has(node.id)) return node;
    const isMarked =
      decisionsOf(workflow).length > 0 && flowchart.starts.has(node.id) && entered.has(node.id);
    return withField(node, 'start', isMarked || undefined);
  };
  return withDecisions(
    { ...workflow, steps: mapChanged(workflow.steps, mark) },
    mapChanged(decisionsOf(workflow), mark),
  );
}
