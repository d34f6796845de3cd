import type { Order } from '../model.ts';
import { findApproximations } from './approximations.ts';
import { Concurrency } from './concurrency.ts';
import type { TokenGraph } from './token-graph.ts';
import { Wiring, type Sources } from './wiring.ts';

/** Of the whole graph, for one purpose. Past that the stricter answer is assumed. */
const MOST_SEARCHES = 200;

export function readOrder(sources: Sources): Order {
  const wiring = new Wiring(sources);
  const { graph, start } = wiring;
  for (const { thrower, vertex, scope } of wiring.catches.slice(0, MOST_SEARCHES)) {
    // If the handler starts the sub-process again, what ran beside the throw may run twice.
    if (!graph.reach([vertex], 'next').has(thrower)) graph.vertices[vertex].ends = scope;
  }
  const awaited = wiring.startChoices.filter((choice) => waitsForSeveral(graph, choice));
  for (const choice of awaited) graph.choices.get(choice)!.many = true;

  const concurrency = new Concurrency(graph);
  const approximations = findApproximations(sources, wiring, concurrency, awaited);
  const outcomes = new Set([...graph.choices.keys()].flatMap((choice) => graph.vertices[choice].next));
  const takenWith = (outcome: number) =>
    new Set([...concurrency.with(outcome)].filter((other) => outcomes.has(other)));
  return {
    next: graph.vertices.map(({ next }) => next),
    choices: graph.choices,
    start,
    ...(!concurrency.gaveUp && { together: new Map([...outcomes].map((each) => [each, takenWith(each)])) }),
    approximations,
  };
}

/** Whether a parallel gateway joins what different start events begin, so that they cannot be alternatives. */
function waitsForSeveral(graph: TokenGraph, choice: number): boolean {
  const any = graph.reach([choice], 'next');
  const starts = graph.vertices[choice].next;
  if (![...any].some((vertex) => graph.vertices[vertex].waitsFor === 'all')) return false;
  return (
    starts.length > MOST_SEARCHES ||
    starts.some((start) => {
      const own = graph.reach([start], 'next', choice);
      return [...own].some((vertex) => {
        const { waitsFor, previous } = graph.vertices[vertex];
        return waitsFor === 'all' && previous.some((input) => any.has(input) && !own.has(input));
      });
    })
  );
}
