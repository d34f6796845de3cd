import { hasDecisions, type Workflow } from '../workflow.ts';
import { flowGraph, type Flowchart } from './flow-graph.ts';

/** A way in which a case can end: a step that nothing follows, or an outcome that leads nowhere. */
export type Ending = { step: string } | { decision: string; outcome: string };

/** In the order of the flow. */
export function endingsOf(flowchart: Flowchart): Ending[] {
  const graph = flowGraph(flowchart);
  return graph.parts.flat().flatMap((id): Ending[] => {
    const decision = graph.decision(id);
    if (!decision) return graph.successors(id).length === 0 ? [{ step: id }] : [];
    return decision.outcomes
      .filter(({ next }) => !next?.length)
      .map((each) => ({ decision: id, outcome: each.id }));
  });
}

/** Whether a figure is given for each ending. Without decisions all have the same, and a process may have none. */
export const isToldByEnding = (workflow: Workflow): boolean =>
  hasDecisions(workflow) && endingsOf(workflow).length > 0;
