import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stretchesOf } from '../../src/diagram/arrows/polyline.ts';
import { grown, overlaps } from '../../src/diagram/boxes.ts';
import { geometryOf } from '../../src/diagram/geometry.ts';
import { withPositions } from '../../src/diagram/layout.ts';
import { placedBoxes } from '../../src/diagram/sizes.ts';
import { emptyWorkflow } from '../../src/model/workflow.ts';
import { branching, tangle } from './samples.ts';

const diagram = (positions, flows, constraints = []) => ({
  ...emptyWorkflow(),
  steps: Object.entries(positions).map(([id, [x, y]]) => ({ id, position: { x, y } })),
  flows: flows.map(([from, to]) => ({ from, to })),
  constraints: constraints.map(([...steps], i) => ({ id: `c${i}`, type: 'different', steps })),
});
const arrowsIn = (workflow) => geometryOf(workflow).process.arrows;

function covered(boxes, workflow) {
  const all = [...boxes, ...placedBoxes(workflow)];
  return boxes.filter((box) => all.some((other) => other !== box && overlaps(box, other)));
}

const throughCards = (workflow) =>
  arrowsIn(workflow).filter(({ points }) =>
    stretchesOf(points).some((stretch) =>
      placedBoxes(workflow).some((box) => overlaps(stretch, grown(box, -2))),
    ),
  );

describe('arrows', () => {
  test.each([
    [
      [336, 0],
      [192, 52, 336, 52],
    ],
    [
      [-208, 0],
      [0, 52, -16, 52],
    ],
    [
      [0, 200],
      [96, 104, 96, 200],
    ],
    [
      [0, -200],
      [96, 0, 96, -96],
    ],
  ])('one to %o goes straight between the sides that face', (b, ends) => {
    expect(arrowsIn(diagram({ a: [0, 0], b }, ['ab']))[0].points.flatMap(({ x, y }) => [x, y])).toEqual(ends);
  });

  test('go round the cards, wherever those were put', () => {
    const ids = [...'abcdefghijkl'];
    const places = fc.shuffledSubarray([...Array(20).keys()], { minLength: 12, maxLength: 12 });
    const nudges = fc.array(fc.nat(24), { minLength: 13, maxLength: 13 });
    const flows = fc.array(fc.tuple(fc.constantFrom(...ids), fc.constantFrom(...ids)), {
      maxLength: 14,
      size: 'max',
    });
    fc.assert(
      fc.property(places, nudges, flows, (place, nudge, pairs) => {
        const at = (i) => [(place[i] % 5) * 272 + nudge[i], Math.floor(place[i] / 5) * 184 + nudge[i + 1]];
        expect(throughCards(diagram(Object.fromEntries(ids.map((id, i) => [id, at(i)])), pairs))).toEqual([]);
      }),
      { seed: 1, numRuns: 20 },
    );
  });

  test('every outcome has a label that covers nothing, and each loop one way back', () => {
    const workflow = withPositions(branching(5));
    const arrows = arrowsIn(workflow);
    const labels = arrows.flatMap(({ label }) => label?.box ?? []);
    expect(labels).toHaveLength(15);
    expect(covered(labels, workflow)).toEqual([]);
    expect(throughCards(workflow)).toEqual([]);
    expect(arrows.filter(({ isWayBack }) => isWayBack).map(({ to }) => to)).toEqual(
      [0, 1, 2, 3, 4].map((i) => `check${i}`),
    );
  });

  test('cards on top of one another, or far beyond counting, still give lines', () => {
    const { process, ruleLines } = geometryOf(
      diagram({ a: [0, 0], b: [0, 0], c: [1e300, 1e12] }, ['aa', 'ab', 'ac'], ['ab']),
    );
    expect([...process.arrows, ...ruleLines].map(({ path }) => path).join()).not.toMatch(/NaN|Infinity/);
  });
});

describe('rule lines', () => {
  test.each([[[336, 0]], [[0, 200]], [[300, 200]]])(
    'all the rules between two steps share one, towards %o',
    (b) => {
      const workflow = diagram({ a: [0, 0], b }, ['ab', 'ba'], ['ab', 'ba', 'ab']);
      const [line, ...others] = geometryOf(workflow).ruleLines;
      expect([line.chips.length, others]).toEqual([3, []]);
      expect(covered([line.chipBox], workflow)).toEqual([]);
    },
  );

  test('an ordered rule points at its second step', () => {
    const workflow = diagram({ a: [0, 0], b: [400, 0] }, [], ['ab', 'ba']);
    workflow.constraints[1].type = 'reports-to';
    const [{ chips, arrowheads }] = geometryOf(workflow).ruleLines;
    expect(chips.map(({ pointsAt }) => pointsAt)).toEqual([undefined, 'from']);
    expect(arrowheads).toMatch(/^M192(\.\d)? 52L[^M]*$/);
  });

  test('one bends round the card between its steps', () => {
    const [{ chipBox }] = geometryOf(diagram({ a: [0, 0], b: [336, 0], c: [672, 0] }, [], ['ac'])).ruleLines;
    expect(chipBox.y).toBeGreaterThan(104);
  });

  test('no chip is covered in a laid-out diagram of 30 steps', () => {
    const workflow = withPositions(tangle({ steps: 30, pairs: 52, hubs: 20 }));
    expect(
      covered(
        geometryOf(workflow).ruleLines.flatMap(({ chipBox }) => chipBox ?? []),
        workflow,
      ),
    ).toEqual([]);
  });
});

test('a drag traces again only the lines of what moved, and those that it covers', () => {
  const withThirdAt = (c) => diagram({ a: [0, 0], b: [672, 0], c }, ['ab'], ['ab', 'ac']);
  const before = geometryOf(withThirdAt([0, 400]));
  const aside = geometryOf(withThirdAt([200, 400]), before, true);
  expect(aside.process.arrows[0]).toBe(before.process.arrows[0]);
  expect(aside.ruleLines[0].chipBox).toBe(before.ruleLines[0].chipBox);
  expect(aside.ruleLines[1].path).not.toBe(before.ruleLines[1].path);
  const between = geometryOf(withThirdAt([336, 0]), before, true);
  expect(between.process.arrows[0].points.length).toBeGreaterThan(2);
  expect(between.ruleLines[0].path).not.toBe(before.ruleLines[0].path);
});
