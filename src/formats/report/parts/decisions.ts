import { findNode } from '../../../model/queries/arrows.ts';
import { flowGraph } from '../../../model/routes/flow-graph.ts';
import { listed } from '../../../model/text/sentences.ts';
import { decisionsOf, hasDecisions, labelOf, type Decision, type Workflow } from '../../../model/workflow.ts';
import { aside, bullets, markup, paragraph, table, type Content } from '../html.ts';
import type { PartWriter } from '../part.ts';

export const decisionsPart: PartWriter = (workflow) => {
  if (!hasDecisions(workflow)) return {};
  const content = [
    paragraph('The verdict covers every route. On each route, a rule speaks of those of its steps that run.'),
    table(
      'decisions',
      ['Decision', 'After', 'Outcomes'],
      decisionsOf(workflow).map((decision) => rowOf(workflow, decision)),
    ),
  ];
  return { sections: [{ title: 'Decisions', content }] };
};

function rowOf(workflow: Workflow, decision: Decision): Content[] {
  const graph = flowGraph(workflow);
  const names = (ids: readonly string[] = []) => listed(ids.map((id) => labelOf(findNode(workflow, id)!)));
  const earlier = decisionsOf(workflow).filter(({ id }) => graph.successors(id).includes(decision.id));
  const outcomes = decision.outcomes.map((outcome) => {
    const isRound = graph.loopOf(decision.id) && !graph.leavesLoop(decision, outcome);
    const sequel = outcome.next?.length
      ? `${names(outcome.next)}${isRound ? ', within a loop' : ''}`
      : 'this path ends';
    return [markup`<b>${labelOf(outcome)}</b> → ${sequel}`, aside(outcome.note)];
  });
  return [
    [labelOf(decision), decision.many && aside('May take several outcomes at once'), aside(decision.note)],
    names([...(decision.after ?? []), ...earlier.map(({ id }) => id)]) || 'The start',
    bullets(outcomes),
  ];
}
