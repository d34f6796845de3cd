// A rule says nothing on a route that skips its steps, so an arrow alone can undo a control.
import { byId } from '../../model/queries/lookup.ts';
import { flowGraph, type FlowGraph } from '../../model/routes/flow-graph.ts';
import {
  hasDecisions,
  isEnabled,
  type Decision,
  type DecisionOutcome,
  type Workflow,
} from '../../model/workflow.ts';
import type { Versions } from './difference.ts';

/** A route runs one of `reached` and not `skipped`, where none did before. */
export interface Bypass {
  skipped: string;
  reached: string[];
}

/** Only for steps that a rule names. */
export function newBypasses({ before, after }: Versions): Bypass[] {
  if (!hasDecisions(after)) return [];
  const graph = flowGraph(after);
  const rules = before.constraints.filter(isEnabled);
  const isInBoth = (id: string) => byId(before.steps).has(id) && byId(after.steps).has(id);
  return [...new Set(rules.flatMap(({ steps }) => steps))].filter(isInBoth).flatMap((skipped) => {
    const earlier = reachedWithout(before, skipped);
    const fresh = [...reachedWithout(after, skipped)].filter((id) => isInBoth(id) && !earlier.has(id));
    // A case that now ends early, as on a rejection, skips a step but gets nothing done by it.
    const reached = fresh.filter((id) => graph.leadsTo(skipped, id) || !graph.leadsTo(id, skipped));
    return reached.length > 0 ? { skipped, reached } : [];
  });
}

/** The steps and decisions on the routes that do not run `step`. */
function reachedWithout(workflow: Workflow, step: string): Set<string> {
  const graph = flowGraph(workflow);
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
