// Whether some route runs exactly the steps that a case has done. Routes are too many to list, so this
// takes every outcome that leads only to those steps, and chooses only where a route must.
import type { Decision, DecisionOutcome } from '../workflow.ts';
import { flowGraph, type Flowchart, type FlowGraph } from './flow-graph.ts';

/** The question is NP-hard. Real processes take a few trials for each decision. */
const MOST_TRIALS = 2000;

type Outcomes = ReadonlyMap<Decision, readonly DecisionOutcome[]>;

/** False too if no such route is found within the limit on trials. */
export function isWholeRoute(flowchart: Flowchart, steps: ReadonlySet<string>): boolean {
  const graph = flowGraph(flowchart);
  let trials = 0;
  function search(allowed: Outcomes): boolean {
    if (++trials > MOST_TRIALS) return false;
    const { nodes, outcomes } = staysWithin(graph, steps, allowed);
    if (!graph.starts.every((id) => nodes.has(id))) return false;
    const reached = new Set(graph.starts);
    for (const id of reached) {
      const taken = outcomes.get(graph.decision(id)!)?.flatMap(({ next = [] }) => next);
      for (const next of taken ?? graph.alwaysAfter(id)) reached.add(next);
    }
    if (![...steps].every((id) => reached.has(id))) return false;
    for (const part of graph.parts) {
      const decisions = part.filter((id) => reached.has(id)).flatMap((id) => graph.decision(id) ?? []);
      const isLoop = graph.loopOf(part[0]) !== undefined;
      const waysOn = (decision: Decision, from = outcomes.get(decision)!) =>
        from.filter((outcome) => !isLoop || graph.leavesLoop(decision, outcome));
      const rivals = decisions.filter(({ many }) => !many).flatMap((decision) => waysOn(decision));
      if (rivals.length > 1) return rivals.some((kept) => search(without(outcomes, rivals, kept)));
      const hasWayOut = part
        .flatMap((id) => graph.decision(id) ?? [])
        .some((each) => waysOn(each, each.outcomes).length > 0);
      if (decisions.length > 0 && hasWayOut && decisions.every((each) => waysOn(each).length === 0)) {
        // A case that came this far could never leave the loop.
        return search(
          without(
            outcomes,
            decisions.flatMap((each) => each.outcomes),
          ),
        );
      }
    }
    return true;
  }
  return search(new Map(graph.decisions.map((decision) => [decision, decision.outcomes])));
}

const without = (outcomes: Outcomes, rivals: DecisionOutcome[], kept?: DecisionOutcome): Outcomes =>
  new Map(
    [...outcomes].map(([decision, own]) => [
      decision,
      own.filter((each) => each === kept || !rivals.includes(each)),
    ]),
  );

/** The nodes and outcomes from which a case can go on without running any other step. */
function staysWithin(graph: FlowGraph, steps: ReadonlySet<string>, allowed: Outcomes) {
  const outcomes = new Map(allowed);
  const nodes = new Set(
    graph.parts
      .flat()
      .filter((id) => steps.has(id) || graph.decision(id))
      .reverse(),
  );
  const areKept = (ids: readonly string[] = []) => ids.every((id) => nodes.has(id));
  for (let size = Infinity; nodes.size < size;) {
    size = nodes.size;
    for (const id of nodes) {
      const decision = graph.decision(id);
      const left = decision && outcomes.get(decision)!.filter(({ next }) => areKept(next));
      if (left) outcomes.set(decision, left);
      if (left ? left.length === 0 : !areKept(graph.alwaysAfter(id))) nodes.delete(id);
    }
  }
  return { nodes, outcomes };
}
