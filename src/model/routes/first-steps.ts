import { flowGraph, type Flowchart } from './flow-graph.ts';

/**
 * The steps with which a case may open, before anything else is done. Where no order is drawn and no
 * start is marked, that is the first step listed, as it is on a loop.
 */
export function firstSteps(flowchart: Flowchart): string[] {
  const graph = flowGraph(flowchart);
  const { steps, flows } = flowchart;
  if (flows.length === 0 && graph.decisions.length === 0) {
    const marked = steps.filter(({ start }) => start);
    return (marked.length > 0 ? marked : steps.slice(0, 1)).map(({ id }) => id);
  }
  const reached = new Set(graph.starts);
  for (const id of reached)
    if (graph.decision(id)) for (const next of graph.successors(id)) reached.add(next);
  return steps.map(({ id }) => id).filter((id) => reached.has(id));
}
