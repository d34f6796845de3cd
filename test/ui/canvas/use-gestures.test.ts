import { expect, onTestFinished, test, vi } from 'vitest';
import { select } from '../../../src/state/view/view.ts';
import { selectedNodes } from '../../../src/ui/canvas/state.ts';
import { pressNode } from '../../../src/ui/canvas/use-gestures.ts';

test('a press selects its card, unless a later gesture was handled first', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const press = { button: 0, target: { closest: () => null } };
  pressNode(press, 'original');
  vi.runAllTimers();
  expect(selectedNodes()).toEqual(['original']);

  pressNode(press, 'original');
  select({ steps: ['copy'] });
  vi.runAllTimers();
  expect(selectedNodes()).toEqual(['copy']);
});
