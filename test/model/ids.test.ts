import { expect, test } from 'vitest';
import { IdMaker } from '../../src/model/ids.ts';

const items = (...ids: string[]) => ids.map((id) => ({ id }));

test('numbered ids are free in every list', () => {
  const ids = new IdMaker(items('s1', 's4'), items('s5'));
  expect([ids.numbered('s'), ids.numbered('s')]).toEqual(['s6', 's7']);
});

test('no id is handed out twice, whichever way it is asked for', () => {
  const ids = new IdMaker(items('ada-byron'));
  expect(ids.fromName('Ada Byron', 'person')).toBe('ada-byron-2');
  expect(ids.like('ada-byron-2')).toBe('ada-byron-2 2');
  expect(ids.like('__proto__')).toBe('__proto__');
  expect([ids.fromName('?!', 'person'), ids.fromName('', 'person')]).toEqual(['person', 'person-2']);
});
