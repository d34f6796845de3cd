// The order of the variables decides the size of a decision diagram: it must remember every branch
// that has been opened and not yet closed. So branches come whole, short ones first, each just after its outcome.
import type { FlowGraph } from '../../model/routes/flow-graph.ts';
import type { Decision } from '../../model/workflow.ts';

/** For each decision, the variable of each of its outcomes. */
export function numberOutcomes(graph: FlowGraph): Map<Decision, number[]> {
  const position = new Map(shortBranchesFirst(graph).map((id, i) => [id, i]));
  const waysIn = new Map<string, number>();
  for (const id of position.keys())
    for (const next of graph.successors(id)) waysIn.set(next, (waysIn.get(next) ?? 0) + 1);
  const outcomes = graph.decisions.flatMap((decision) => {
    const own = position.get(decision.id)!;
    return decision.outcomes.map(({ next = [] }, index) => {
      const branches = next.filter((id) => waysIn.get(id) === 1).map((id) => position.get(id)! - 0.5);
      return { decision, index, at: branches.length > 0 ? Math.max(own, Math.min(...branches)) : own };
    });
  });
  const variables = new Map(graph.decisions.map((decision) => [decision, [] as number[]]));
  outcomes.sort((a, b) => a.at - b.at);
  outcomes.forEach(({ decision, index }, variable) => (variables.get(decision)![index] = variable));
  return variables;
}

function shortBranchesFirst(graph: FlowGraph): string[] {
  // Ways back count for nothing, as their targets have no length yet.
  const lengths = new Map<string, number>();
  for (const id of graph.parts.flat().reverse()) {
    lengths.set(
      id,
      1 + graph.successors(id).reduce((most, next) => Math.max(most, lengths.get(next) ?? 0), 0),
    );
  }
  const seen = new Set<string>();
  const finished: string[] = [];
  const visitAll = (ids: readonly string[]) => {
    for (const id of ids.length > 1
      ? ids.toSorted((a, b) => lengths.get(a)! - lengths.get(b)!).reverse()
      : ids) {
      if (seen.size === seen.add(id).size) continue;
      visitAll(graph.successors(id));
      finished.push(id);
    }
  };
  visitAll(graph.starts);
  return finished.reverse();
}
