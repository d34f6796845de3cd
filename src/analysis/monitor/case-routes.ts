// The routes that agree with what has happened in a case.
import type { History } from '../../model/checker/route-machine.ts';
import { InputError, quote } from '../../model/input-error.ts';
import type { FlowGraph } from '../../model/routes/flow-graph.ts';
import type { Condition } from '../../solver/routes/bdd.ts';
import type { RouteSpace } from '../../solver/routes/route-space.ts';
import { isAct, type CaseEvent } from './case-order.ts';

/** A decision on a loop may take further outcomes until the case has left the loop and gone on. */
export function historyOf(graph: FlowGraph, events: readonly CaseEvent[]): History {
  const ran = [...new Set(events.filter(isAct).map(({ step }) => step))];
  const took = new Map<string, string[]>();
  const leftLoops = new Set<readonly string[] | undefined>();
  events.forEach((event, i) => {
    if (isAct(event)) return;
    const refuse = (reason: string) => new InputError(`done[${i}]`, reason);
    const { decision: id, outcomes } = event;
    const decision = graph.decision(id);
    if (!decision) throw refuse(`no decision has the id ${quote(id)}`);
    if (took.has(id) && !graph.takesSeveral(decision))
      throw refuse(`${quote(id)} has already been decided, and takes one outcome`);
    for (const outcomeId of outcomes) {
      const outcome = decision.outcomes.find((each) => each.id === outcomeId);
      if (!outcome) throw refuse(`${quote(id)} has no outcome ${quote(outcomeId)}`);
      if (graph.leavesLoop(decision, outcome)) leftLoops.add(graph.loopOf(id));
    }
    took.set(id, [...new Set([...(took.get(id) ?? []), ...outcomes])]);
  });
  const isFinal = (id: string) =>
    !graph.loopOf(id) || (leftLoops.has(graph.loopOf(id)) && ran.some((step) => graph.isSettled(id, step)));
  return { ran, took, final: [...took.keys()].filter(isFinal) };
}

export function routesAgreeing(space: RouteSpace, { ran, took, final }: History): Condition {
  const decided = [...took].flatMap(([id, outcomes]) =>
    final.includes(id)
      ? space.takesExactly(id, outcomes)
      : outcomes.map((outcome) => space.takes(id, outcome)),
  );
  return space.bdd.all([...decided, ...ran.map((step) => space.runs(step))]);
}
