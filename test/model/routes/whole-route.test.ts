import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flowGraph } from '../../../src/model/routes/flow-graph.ts';
import { nodesOnRoute, stepsOnRoute } from '../../../src/model/routes/on-route.ts';
import { isWholeRoute } from '../../../src/model/routes/whole-route.ts';
import { tinyFlowchart } from './tiny-flowchart.ts';

const subsets = (items) => items.reduce((all, item) => [...all, ...all.map((some) => [...some, item])], [[]]);

function* everyRoute(chart, route = new Map()) {
  const graph = flowGraph(chart);
  const reached = nodesOnRoute(chart, route);
  const open = chart.decisions.find(({ id }) => reached.has(id) && !route.has(id));
  if (open) {
    for (const taken of subsets(open.outcomes.map(({ id }) => id)).slice(1)) {
      if (taken.length === 1 || graph.takesSeveral(open))
        yield* everyRoute(chart, new Map([...route, [open.id, taken]]));
    }
  } else if ([...route.keys()].every((id) => leavesOnce(graph, graph.loopOf(id) ?? [], route))) yield route;
}

function leavesOnce(graph, loop, route) {
  const exits = loop
    .flatMap((id) => graph.decision(id) ?? [])
    .flatMap((decision) =>
      decision.outcomes.filter((each) => graph.leavesLoop(decision, each)).map(({ id }) => [decision, id]),
    );
  const taken = exits.filter(([decision, id]) => route.get(decision.id)?.includes(id));
  return exits.length === 0 || (taken.length > 0 && taken.filter(([{ many }]) => !many).length <= 1);
}

test('a set of steps is whole exactly when some route runs it', () =>
  fc.assert(
    fc.property(tinyFlowchart, (chart) => {
      const expected = new Set([...everyRoute(chart)].map((route) => stepsOnRoute(chart, route).join()));
      const whole = subsets(chart.steps.map(({ id }) => id)).filter((some) =>
        isWholeRoute(chart, new Set(some)),
      );
      expect(new Set(whole.map(String))).toEqual(expected);
    }),
    { seed: 1, numRuns: 80 },
  ));

test('a chain of 100 optional steps needs no search through its routes', () => {
  const numbers = Array.from({ length: 100 }, (_, i) => i);
  const after = (i) => (i < 99 ? [`d${i + 1}`] : []);
  const chart = {
    steps: numbers.map((i) => ({ id: `s${i}` })),
    flows: [],
    decisions: numbers.map((i) => ({
      id: `d${i}`,
      after: i > 0 ? [`s${i - 1}`] : [],
      outcomes: [
        { id: 'skip', next: after(i) },
        { id: 'do', next: [`s${i}`] },
      ],
    })),
  };
  expect(isWholeRoute(chart, new Set(numbers.filter((i) => i % 3).map((i) => `s${i}`)))).toBe(true);
});
