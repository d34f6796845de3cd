// What one route runs, and who does it.
import type { Exception, Plan, Route, Staffing } from '../workflow.ts';
import { flowGraph, type Flowchart } from './flow-graph.ts';

/** The steps and decisions that a case reaches. It stops at a decision for which `route` names no outcome. */
export function nodesOnRoute(flowchart: Flowchart, route: Route): Set<string> {
  const graph = flowGraph(flowchart);
  const reached = new Set(graph.starts);
  for (const id of reached) {
    for (const next of graph.alwaysAfter(id)) reached.add(next);
    for (const outcome of graph.decision(id)?.outcomes ?? []) {
      if (route.get(id)?.includes(outcome.id)) for (const next of outcome.next ?? []) reached.add(next);
    }
  }
  return reached;
}

/** In the workflow's order. */
export function stepsOnRoute(flowchart: Flowchart, route: Route): string[] {
  const reached = nodesOnRoute(flowchart, route);
  return flowchart.steps.map(({ id }) => id).filter((id) => reached.has(id));
}

export function appliesOn({ when }: Pick<Exception, 'when'>, route: Route): boolean {
  return [...when].every(([decision, outcomes]) => {
    const taken = route.get(decision) ?? [];
    return taken.length === outcomes.length && outcomes.every((id) => taken.includes(id));
  });
}

/** A person for every step, including those that the route does not run. */
export function planOnRoute({ plan, exceptions = [] }: Staffing, route: Route): Plan {
  const applying = exceptions.filter((exception) => appliesOn(exception, route));
  if (applying.length === 0) return plan;
  return new Map([...plan, ...applying.reverse().map(({ step, user }) => [step, user] as const)]);
}

/** Everyone who takes the step on some route, the usual person first. */
export function performersOf({ plan, exceptions = [] }: Staffing, step: string): string[] {
  const others = exceptions.filter((exception) => exception.step === step).map(({ user }) => user);
  return [...new Set([plan.get(step) ?? [], others].flat())];
}
