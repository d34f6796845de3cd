// Turns a few chosen outcomes into a whole route that a case could really take.
import type { Decision, DecisionOutcome, Route } from '../workflow.ts';
import { flowGraph, type Flowchart, type FlowGraph } from './flow-graph.ts';

type Turn = { decision: Decision; outcome: DecisionOutcome };

/** A route that agrees with `wanted` wherever it can. Of two ways out of a loop, the earlier wish wins. */
export function completeRoute(flowchart: Flowchart, wanted: Route): Route {
  const graph = flowGraph(flowchart);
  const route = new Map<string, string[]>();
  const reached = new Set(graph.starts);
  for (const part of graph.parts) {
    const entries = part.filter((id) => reached.has(id));
    const needed = graph.loopOf(part[0]) && entries.length > 0 ? wayOut(graph, part, entries, wanted) : [];
    const passed = new Set(entries);
    for (const id of passed) {
      const decision = graph.decision(id);
      const taken = decision && outcomesTaken(graph, decision, wanted, needed);
      if (taken)
        route.set(
          id,
          taken.map((outcome) => outcome.id),
        );
      for (const next of taken?.flatMap(({ next = [] }) => next) ?? graph.alwaysAfter(id))
        (part.includes(next) ? passed : reached).add(next);
    }
  }
  return route;
}

/** A route that reaches the decision and takes these outcomes, and is otherwise much like `base`. */
export function routeThrough(
  flowchart: Flowchart,
  decisionId: string,
  outcomes: readonly string[],
  base: Route = new Map(),
): Route {
  const graph = flowGraph(flowchart);
  const wanted = new Map([[decisionId, outcomes]]);
  // Last turn first, so that the way out of each loop comes before one that `base` takes.
  for (const { decision, outcome } of turnsTo(graph, graph.starts, decisionId, base).reverse()) {
    const others = graph.takesSeveral(decision) ? (base.get(decision.id) ?? []) : [];
    wanted.set(decision.id, [outcome.id, ...others]);
  }
  for (const [id, taken] of base) if (!wanted.has(id)) wanted.set(id, taken);
  return completeRoute(flowchart, wanted);
}

function outcomesTaken(
  graph: FlowGraph,
  decision: Decision,
  wanted: Route,
  needed: Turn[],
): DecisionOutcome[] {
  const stays = (outcome: DecisionOutcome) => !graph.leavesLoop(decision, outcome);
  const taken = decision.outcomes.filter(
    (outcome) =>
      needed.some((turn) => turn.decision === decision && turn.outcome === outcome) ||
      (wanted.get(decision.id)?.includes(outcome.id) && (decision.many || stays(outcome))),
  );
  if (taken.length > 0) return graph.takesSeveral(decision) ? taken : taken.slice(0, 1);
  return [
    decision.outcomes.find((outcome) => stays(outcome) && outcome.next?.length) ?? decision.outcomes[0],
  ];
}

/** The outcome by which a case leaves a loop, and those that take it there. */
function wayOut(graph: FlowGraph, loop: readonly string[], entries: string[], wanted: Route): Turn[] {
  const exits = loop
    .flatMap((id) => graph.decision(id) ?? [])
    .flatMap((decision) => decision.outcomes.map((outcome) => ({ decision, outcome })))
    .filter(({ decision, outcome }) => graph.leavesLoop(decision, outcome));
  const wished = [...wanted].flatMap(([id, outcomes]) =>
    outcomes.flatMap((wish) =>
      exits.filter(({ decision, outcome }) => decision.id === id && outcome.id === wish),
    ),
  );
  // An outcome of a decision with `many` may be taken beside any other way out.
  const exit =
    wished.find(({ decision }) => !decision.many) ??
    wished[0] ??
    exits.find(({ outcome }) => outcome.next?.length) ??
    exits[0];
  const [foremost] = [...wanted.keys()].filter((id) => loop.includes(id));
  const goals = [exit?.decision.id, foremost].filter((id) => id !== undefined);
  return [...goals.flatMap((goal) => turnsTo(graph, entries, goal, wanted)), ...(exit ? [exit] : [])];
}

/** The outcomes along a way to `goal` that departs from `base` as seldom as any. */
function turnsTo(graph: FlowGraph, from: readonly string[], goal: string, base: Route): Turn[] {
  const ways = new Map<string, Turn[]>();
  let frontier = from.map((id): [string, Turn[]] => [id, []]);
  while (frontier.length > 0 && !ways.has(goal)) {
    const departures: typeof frontier = [];
    for (const [id, turns] of frontier) {
      if (ways.has(id)) continue;
      ways.set(id, turns);
      for (const next of graph.alwaysAfter(id)) frontier.push([next, turns]);
      const decision = graph.decision(id);
      for (const outcome of decision?.outcomes ?? []) {
        const list = base.get(id)?.includes(outcome.id) ? frontier : departures;
        for (const next of outcome.next ?? [])
          list.push([next, [...turns, { decision: decision!, outcome }]]);
      }
    }
    frontier = departures;
  }
  return ways.get(goal) ?? [];
}
