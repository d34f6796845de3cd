import fc from 'fast-check';
import { expect, test } from 'vitest';
import { routeThrough } from '../../../src/model/routes/complete-route.ts';
import { flowGraph } from '../../../src/model/routes/flow-graph.ts';
import { nodesOnRoute } from '../../../src/model/routes/on-route.ts';
import { DECISIONS, OUTCOMES, three, tinyFlowchart } from './tiny-flowchart.ts';

function expectPossible(chart, route) {
  const graph = flowGraph(chart);
  const reached = chart.decisions.filter(({ id }) => nodesOnRoute(chart, route).has(id));
  expect([...route.keys()].sort()).toEqual(reached.map(({ id }) => id));
  for (const decision of reached) {
    expect(route.get(decision.id).length).toBeGreaterThan(0);
    if (!graph.takesSeveral(decision)) expect(route.get(decision.id)).toHaveLength(1);
    const exits = (graph.loopOf(decision.id) ?? [])
      .flatMap((id) => graph.decision(id) ?? [])
      .flatMap((other) => other.outcomes.filter((o) => graph.leavesLoop(other, o)).map((o) => [other, o]));
    const taken = exits.filter(([other, outcome]) => route.get(other.id)?.includes(outcome.id));
    expect(taken.length > 0).toBe(exits.length > 0);
    expect(taken.filter(([other]) => !other.many).length).toBeLessThan(2);
  }
}

test('each choice of an outcome gives a route that a case can take, through that outcome', () => {
  const choices = three(fc.tuple(fc.constantFrom(...DECISIONS), fc.constantFrom(...OUTCOMES)));
  fc.assert(
    fc.property(tinyFlowchart, choices, (chart, chosen) => {
      let route;
      for (const [decision, outcome] of chosen) {
        route = routeThrough(chart, decision, [outcome], route);
        expect(route.get(decision)).toContain(outcome);
        expectPossible(chart, route);
      }
    }),
    { seed: 1, numRuns: 400 },
  );
});
