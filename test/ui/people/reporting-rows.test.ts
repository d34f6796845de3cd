import { expect, test } from 'vitest';
import { linesOf, reportingRows } from '../../../src/ui/people/tree/reporting-rows.ts';

const staffOf = (users) => ({ users, units: [], roles: [] });
const firm = staffOf([
  { id: 'loner' },
  { id: 'zoë', manager: 'lead' },
  { id: '__proto__' },
  { id: 'lead', manager: '__proto__' },
  { id: 'aide', manager: '__proto__' },
]);
const outline = (query, isOpen = () => true) =>
  reportingRows(linesOf(firm, query), isOpen).map(
    ({ id, depth, line }) => `${' '.repeat(depth)}${id} ${line.below}`,
  );

test('people stand under their managers, the largest line first', () => {
  expect(outline('')).toEqual(['__proto__ 3', ' lead 1', '  zoë 0', ' aide 0', 'loner 0']);
  expect(outline('', (id) => id !== 'lead')).toEqual(['__proto__ 3', ' lead 1', ' aide 0', 'loner 0']);
});

test('a search keeps the managers above whoever it finds', () => {
  expect(outline('zoe')).toEqual(['__proto__ 2', ' lead 1', '  zoë 0']);
});

test('a line deeper than the call stack is listed whole', () => {
  const chain = Array.from({ length: 30_000 }, (_, i) => ({
    id: `u${i}`,
    manager: i ? `u${i - 1}` : undefined,
  }));
  const rows = reportingRows(linesOf(staffOf(chain), 'u29999'), () => true);
  expect([rows[0].line.below, rows.at(-1).depth]).toEqual([29_999, 29_999]);
});
