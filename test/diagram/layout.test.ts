import { expect, test } from 'vitest';
import { boundsOf, overlaps } from '../../src/diagram/boxes.ts';
import { arrange, withPositions } from '../../src/diagram/layout.ts';
import { roomAfter } from '../../src/diagram/next-place.ts';
import { freeCardSpot } from '../../src/diagram/place.ts';
import { CARD, placedBoxes } from '../../src/diagram/sizes.ts';
import { nameSetting, readableZoom } from '../../src/diagram/type.ts';
import { emptyWorkflow } from '../../src/model/workflow.ts';
import { branching, tangle } from './samples.ts';

const overlapping = (boxes) => boxes.filter((a, i) => boxes.slice(0, i).some((b) => overlaps(a, b)));

test.each([
  { steps: 2, hubs: 30 },
  { steps: 12, flows: 11, hubs: 3 },
  { steps: 30, pairs: 52, hubs: 20 },
  { steps: 40, flows: 20, pairs: 30 },
  { steps: 60, flows: 400 },
  { steps: 300, flows: 359 },
  { steps: 500, pairs: 2000, hubs: 1200 },
])('lays out %o compactly, without overlap, the same each time', (size) => {
  const workflow = withPositions(tangle(size));
  const boxes = placedBoxes(workflow);
  expect(boxes).toHaveLength(size.steps + (size.hubs ?? 0));
  expect(overlapping(boxes)).toEqual([]);
  const { width, height } = boundsOf(boxes);
  expect(Math.max(width / height, height / width)).toBeLessThan(3);
  expect(arrange(workflow)).toEqual(workflow);
});

test('steps that share rules end up near one another', () => {
  const span = ({ steps, constraints }) =>
    constraints.reduce((sum, rule) => {
      const [a, b] = rule.steps.map((id) => steps.find((step) => step.id === id).position);
      return sum + Math.hypot(a.x - b.x, a.y - b.y);
    }, 0);
  const workflow = tangle({ steps: 60, pairs: 60 });
  const inFileOrder = {
    ...withPositions({ ...workflow, constraints: [] }),
    constraints: workflow.constraints,
  };
  expect(span(withPositions(workflow))).toBeLessThan(span(inFileOrder) / 2);
});

test('an order reads from left to right, whatever the ids', () => {
  const ids = ['constructor', '__proto__', '1'];
  const flows = [0, 1].map((i) => ({ from: ids[i], to: ids[i + 1] }));
  const { steps } = withPositions({ ...emptyWorkflow(), steps: ids.map((id) => ({ id })), flows });
  expect(steps.map(({ position }) => position)).toEqual([0, 320, 640].map((x) => ({ x, y: 0 })));
});

test('the way onwards keeps the top lane, with rework below its decision', () => {
  const { steps, decisions } = withPositions(branching(1));
  expect([...steps, ...decisions].map(({ id, position: { x, y } }) => `${id} ${x} ${y}`)).toEqual([
    'check0 0 0',
    'mend0 320 200',
    'check1 640 0',
    'good0 384 24',
  ]);
});

test('25 steps with their decisions are no more than five cards across', () => {
  const boxes = placedBoxes(withPositions(branching(12)));
  expect(overlapping(boxes)).toEqual([]);
  expect(boundsOf(boxes).width).toBeLessThan(1250);
});

test('a long name makes its card taller rather than its type too small', () => {
  const name = 'Record the group of connected companies as the rules on capital require of a lender';
  const workflow = branching(3);
  workflow.steps[0].name = name;
  const { steps } = withPositions(workflow);
  expect(nameSetting(steps[0]).far.lines.join(' ')).toBe(name);
  expect(readableZoom(steps, [], 0.1)).toBeLessThan(0.65);
});

test('a decision without a position goes among its steps', () => {
  const { decisions, ...placed } = withPositions(branching(1));
  expect(
    withPositions({ ...placed, decisions: branching(1).decisions }).decisions[0].position.y,
  ).toBeLessThan(184);
});

test('steps drawn one after another wind back in rows of four', () => {
  const workflow = { ...emptyWorkflow(), steps: [{ id: '0', position: { x: 0, y: 0 } }] };
  for (let i = 1; i < 10; i++) {
    workflow.steps = [...workflow.steps, { id: `${i}`, position: roomAfter(workflow, `${i - 1}`).place }];
    workflow.flows = [...workflow.flows, { from: `${i - 1}`, to: `${i}` }];
  }
  expect(workflow.steps.map(({ position: { x, y } }) => `${x / 288}${y / 176}`).join(' ')).toBe(
    '00 10 20 30 31 21 11 01 02 12',
  );
  const branch = roomAfter(workflow, '1');
  expect(branch.place).toEqual({ x: 288, y: 176 });
  expect(overlapping([...placedBoxes(branch.workflow), { ...branch.place, ...CARD }])).toEqual([]);
});

test('what has a position keeps it, and the rest keeps clear', () => {
  const placed = withPositions(tangle({ steps: 6, hubs: 2 }));
  expect(withPositions(placed)).toBe(placed);
  const grown = withPositions({ ...placed, steps: [...placed.steps, { id: 'a' }, { id: 'b' }] });
  expect(grown.steps.slice(0, 6)).toEqual(placed.steps);
  expect(overlapping(placedBoxes(grown))).toEqual([]);
  const spot = freeCardSpot(grown, grown.steps[0].position);
  expect(overlapping([...placedBoxes(grown), { ...spot, ...CARD }])).toEqual([]);
});

test('positions too large to count in still give finite ones', () => {
  const workflow = tangle({ steps: 3, hubs: 1 });
  workflow.steps[0].position = { x: 1e300, y: -1e300 };
  expect(withPositions(workflow).constraints[0].position.x).toSatisfy(Number.isFinite);
});
