import { expect, test } from 'vitest';
import { toast, useToasts } from '../../../src/state/view/toasts.ts';

test('newer messages push out passing ones, but no error', () => {
  for (const file of 'abcde') toast(`Could not open ${file}`, { tone: 'error' });
  for (const step of 'vwxyz') toast(`Deleted ${step}`);
  expect(useToasts.getState().toasts.map(({ text }) => text.at(-1))).toEqual([...'abcdewxyz']);
});
