import { expect, test } from 'vitest';
import { overlaps } from '../../src/diagram/boxes.ts';
import { geometryOf } from '../../src/diagram/geometry.ts';
import { withPositions } from '../../src/diagram/layout.ts';
import { placedBoxes } from '../../src/diagram/sizes.ts';
import { emptyWorkflow } from '../../src/model/workflow.ts';
import { tangle } from './samples.ts';

const routesOf = (workflow) => geometryOf(workflow).routes;
const diagram = (positions, flows, constraints = []) => ({
  ...emptyWorkflow(),
  steps: Object.entries(positions).map(([id, [x, y]]) => ({ id, position: { x, y } })),
  flows: flows.map(([from, to]) => ({ from, to })),
  constraints: constraints.map(([...steps], i) => ({ id: `c${i}`, type: 'different', steps })),
});

function coveredChips(workflow) {
  const chips = [...routesOf(workflow).values()].flatMap(({ chip }) => chip ?? []);
  const others = [...chips, ...placedBoxes(workflow)];
  return chips.filter((chip) => others.some((other) => other !== chip && overlaps(chip, other)));
}

test.each([
  [[336, 0], /^M192 40C.* 331 40$/],
  [[-336, 0], /^M0 40C.* -139 40$/],
  [[0, 200], /^M96 80C.* 96 195$/],
  [[0, -200], /^M96 0C.* 96 -115$/],
])('an arrow to %o joins the sides that face', (b, path) => {
  expect([...routesOf(diagram({ a: [0, 0], b }, ['ab'])).values()][0].path).toMatch(path);
});

test.each([[[336, 0]], [[0, 200]], [[300, 200]]])('lines between two steps fan out, towards %o', (b) => {
  const workflow = diagram({ a: [0, 0], b }, ['ab', 'ba'], ['ab', 'ba', 'ab']);
  expect(new Set([...routesOf(workflow).values()].map(({ lane }) => lane)).size).toBe(5);
  expect(coveredChips(workflow)).toEqual([]);
});

test('a rule bends round the card between its steps', () => {
  const [{ chip }] = routesOf(diagram({ a: [0, 0], b: [336, 0], c: [672, 0] }, [], ['ac'])).values();
  expect(chip.y).toBeGreaterThan(80);
});

test('loops and cards on top of one another still give lines', () => {
  const routes = [...routesOf(diagram({ a: [0, 0], b: [0, 0] }, ['aa', 'ab'], ['ab'])).values()];
  expect(routes[0].bounds.y).toBeLessThan(-20);
  expect(JSON.stringify(routes)).not.toMatch(/NaN|null/);
});

test('no chip is covered in a laid-out diagram of 30 steps', () => {
  expect(coveredChips(withPositions(tangle({ steps: 30, pairs: 52, hubs: 20 })))).toEqual([]);
});

test('a move routes again only the lines of what moved, and those whose chips it covers', () => {
  const withThirdAt = (c) => diagram({ a: [0, 0], b: [672, 0], c }, [], ['ab', 'ac']);
  const before = geometryOf(withThirdAt([0, 400]));
  const aside = geometryOf(withThirdAt([200, 400]), before).routes;
  expect(aside.get('rule:c0')).toBe(before.routes.get('rule:c0'));
  expect(aside.get('rule:c1').path).not.toBe(before.routes.get('rule:c1').path);
  expect(geometryOf(withThirdAt([336, 0]), before).routes.get('rule:c0').lane).toBeGreaterThan(0);
});
