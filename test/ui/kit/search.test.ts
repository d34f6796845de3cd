import { expect, test } from 'vitest';
import { search } from '../../../src/ui/kit/search.ts';

const names = ['Zoë Adler', 'Søren Weiß', 'Łukasz O’Neill', 'İpek Yıldız', '山田 花子'];

test.each([
  ['zoe', 'Zoë Adler'],
  ['ADLER  zoë', 'Zoë Adler'],
  ['soren weiss', 'Søren Weiß'],
  ["lukasz o'neill", 'Łukasz O’Neill'],
  ['ipek yildiz', 'İpek Yıldız'],
  ['花子', '山田 花子'],
])('"%s" finds %s alone', (query, name) => {
  expect(search(names, query, String)).toEqual([name]);
});

test('every word must match, and a blank query keeps the list itself', () => {
  expect(search(names, 'zoe weiss', String)).toEqual([]);
  expect(search(names, '  ', String)).toBe(names);
});
