// What a case can get to while it avoids a step.
import type { Decision, DecisionOutcome } from '../workflow.ts';
import { flowGraph, type Flowchart, type FlowGraph } from './flow-graph.ts';

/** The steps and decisions on the routes that do not run `step`. */
export function reachedWithout(flowchart: Flowchart, step: string): Set<string> {
  const graph = flowGraph(flowchart);
  const bound = boundFor(graph, step);
  const reached = new Set(graph.starts.some((id) => bound.has(id)) ? [] : graph.starts);
  for (const id of reached) {
    const outcomes = graph.decision(id)?.outcomes.filter((outcome) => !leadsInto(outcome, bound)) ?? [];
    for (const next of [...graph.alwaysAfter(id), ...outcomes.flatMap(({ next = [] }) => next)])
      reached.add(next);
  }
  return reached;
}

const leadsInto = ({ next = [] }: DecisionOutcome, nodes: ReadonlySet<string>) =>
  next.some((id) => nodes.has(id));

/** The nodes from which a case is bound to run `step`, whatever is decided. */
function boundFor(graph: FlowGraph, step: string): Set<string> {
  const bound = new Set([step]);
  const isBound = (id: string) => {
    const outcomes = graph.decision(id)?.outcomes;
    return outcomes
      ? outcomes.every((outcome) => leadsInto(outcome, bound))
      : graph.alwaysAfter(id).some((next) => bound.has(next));
  };
  for (const part of graph.parts.toReversed()) {
    for (let size = -1; size < bound.size;) {
      size = bound.size;
      for (const id of part) if (isBound(id)) bound.add(id);
      for (const id of unableToLeave(graph, part, bound)) bound.add(id);
    }
  }
  return bound;
}

/** A case has to leave a loop that has a way out. These of its nodes reach none without passing a `bound` one. */
function unableToLeave(graph: FlowGraph, part: readonly string[], bound: ReadonlySet<string>): string[] {
  const exitsOf = (decision: Decision | undefined) =>
    decision?.outcomes.filter((outcome) => graph.leavesLoop(decision, outcome)) ?? [];
  if (part.every((id) => exitsOf(graph.decision(id)).length === 0)) return [];
  const isOpen = (outcome: DecisionOutcome) => !leadsInto(outcome, bound);
  const free = part.filter((id) => !bound.has(id));
  const able = new Set(free.filter((id) => exitsOf(graph.decision(id)).some(isOpen)));
  const onwards = (id: string) =>
    graph
      .decision(id)
      ?.outcomes.filter(isOpen)
      .flatMap(({ next = [] }) => next) ?? graph.alwaysAfter(id);
  for (let size = -1; size < able.size;) {
    size = able.size;
    for (const id of free.toReversed()) if (onwards(id).some((next) => able.has(next))) able.add(id);
  }
  return free.filter((id) => !able.has(id));
}
