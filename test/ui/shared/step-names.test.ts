import { expect, test } from 'vitest';
import { namePattern } from '../../../src/ui/shared/step-names.ts';

const stepsNamed = (...names) => names.map((name, i) => ({ id: `s${i}`, name }));
const found = (text, ...names) => text.split(namePattern(stepsNamed(...names))).filter((_, i) => i % 2);

test('names are found as whole words, the longest first', () => {
  expect(found('Pay out needs Payables, not Pay.', 'Pay', 'Pay out')).toEqual(['Pay out', 'Pay']);
  expect(found('Sign (2) or a [b* step', 'Sign (2)', '[b*', 'a')).toEqual(['Sign (2)', '[b*']);
  expect(found('Nothing here')).toEqual([]);
});

test('a name of any length or content is harmless', () => {
  expect(found('Pay', 'Pay', 'x'.repeat(1_000_000), '\ud800\n\\/-')).toEqual(['Pay']);
});

test('moving a step keeps the pattern, so that no sentence is redrawn', () => {
  const steps = stepsNamed('Order', 'Pay');
  const moved = steps.map((step) => ({ ...step, position: { x: 1, y: 1 } }));
  expect(namePattern(moved)).toBe(namePattern(steps));
});
