import fc from 'fast-check';
import { expect, test } from 'vitest';
import { routeThrough } from '../../../src/model/routes/complete-route.ts';
import { flowGraph } from '../../../src/model/routes/flow-graph.ts';
import { nodesOnRoute } from '../../../src/model/routes/on-route.ts';

const [STEPS, DECISIONS, OUTCOMES] = [[...'abcd'], [...'wxyz'], [...'123']];
const few = (ids) => fc.subarray(ids, { maxLength: 2 });
const three = (item) => fc.array(item, { minLength: 3, maxLength: 3 });
const flowchart = fc
  .tuple(
    fc.array(fc.record({ from: fc.constantFrom(...STEPS), to: fc.constantFrom(...STEPS) }), { maxLength: 3 }),
    ...DECISIONS.map(() => fc.tuple(few(STEPS), fc.nat(3), three(few([...STEPS, ...DECISIONS])))),
  )
  .map(([flows, ...decisions]) => ({
    steps: STEPS.map((id) => ({ id })),
    flows,
    decisions: decisions.map(([after, roll, nexts], i) => ({
      id: DECISIONS[i],
      after,
      many: roll === 0,
      outcomes: nexts.map((next, j) => ({ id: OUTCOMES[j], next })),
    })),
  }));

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
    fc.property(flowchart, choices, (chart, chosen) => {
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
