import { expect, test } from 'vitest';
import { byId } from '../../../src/model/queries/lookup.ts';

test('only the latest long lists keep their index, so undo history holds none', () => {
  const people = Array.from({ length: 2000 }, (_, i) => ({ id: `u${i}` }));
  const history = Array.from({ length: 20 }, () => [...people]);
  const indexes = history.map((list) => byId(list));
  expect(byId(history[19]) === indexes[19]).toBe(true);
  expect(byId(history[0]) === indexes[0]).toBe(false);
  expect(byId(history[0]).get('u7')).toBe(people[7]);
});
