import { expect, test } from 'vitest';
import { writePermissionsCsv } from '../../../src/formats/table/write-csv.ts';
import { imported, importedAll, lines, workflowOf } from './support.ts';

const linesOf = ({ workflow }) =>
  workflow.users.flatMap(({ id, manager }) => (manager ? `${id}>${manager}` : []));

test.each([
  ['id', ['Id;Manager', 'a;B', 'b;']],
  ['a number beside the login', ['Login;Employee ID;SUPERVISOR_ID', 'a;1;2', 'b;2;0']],
  ['address', ['Login;Mail;Manager Email', 'a;a@x.org;B@x.org', 'b;b@x.org;n/a']],
  ['login with its domain', ['Login;Reports To', 'a;CORP\\b', 'b;']],
  ['distinguished name', ['DN;sAMAccountName;manager', 'CN=A,DC=x;a;cn=B, dc=x', 'CN=B,DC=x;b;']],
  ['the common name in one', ['Login;Name;Manager', 'a;Ann;CN=Cole\\, Bea,OU=Staff,DC=x', 'b;Bea Cole;']],
  ['name', ['Login;Vorname;Nachname;Vorgesetzter', 'a;Ann;Lee;Cole, Bea', 'b;Bea;Cole;']],
  ['name and id in one cell', ['Id;Name;Line manager', 'a;Ann;Kim (b)', 'b;Kim;', 'c;Kim;']],
  ['a shared name beside an id', ['Id;Name;Manager name;mgr_no', 'a;Ann;Kim;b', 'b;Kim;;', 'c;Kim;;']],
])('a manager by %s', (_, rows) => {
  const result = imported(lines(...rows));
  expect([linesOf(result), result.doubts]).toEqual([['a>b'], []]);
});

test.each([
  ['unknownManagers', ['Id,Manager', 'a,z'], ['a: "z"']],
  [
    'unknownManagers',
    ['DN;Login;Name;Manager', 'CN=A,OU=X;a;A;CN=B,OU=Y', 'CN=B,OU=X;b;B;'],
    ['A (a): "CN=B,OU=Y"'],
  ],
  ['unclearManagers', ['Id,Name,Manager', 'a,a,Kim', 'b,Kim,', 'c,Kim,'], ['a: b, c']],
  ['unclearManagers', ['Id,Manager', 'a,b', 'a,c', 'b,', 'c,'], ['a: b, c']],
  [
    'unclearManagers',
    ['Id,Name,Status,Manager', 'a,a,Active,Kim', 'b,Kim,Active,', 'c,Kim,Left,'],
    ['a: b, c'],
  ],
  ['leftManagers', ['Id,Status,Manager', 'a,Active,b', 'b,Terminated,'], ['a: b']],
  ['managerCircles', ['Id,Manager', 'a,b', 'b,a'], ['a → b → a']],
  ['ownManagers', ['Id,Manager', 'a,a'], ['a']],
])('%s are reported, never guessed (%#)', (topic, rows, details) => {
  const result = imported(lines(...rows));
  expect([linesOf(result), result.said[topic]]).toEqual([[], details]);
});

test('a later table changes, keeps or cannot close the lines of an earlier one', () => {
  const first = lines('Id,Manager', 'a,b', 'b,c', 'c,');
  expect(linesOf(importedAll([first, lines('Id,Role', 'a,X')]))).toEqual(['a>b', 'b>c']);
  expect(linesOf(importedAll([first, lines('Id,Manager', 'a,c', 'b,')]))).toEqual(['a>c']);
  expect(linesOf(importedAll([first, lines('Id,Manager', 'c,a')]))).toEqual(['a>b', 'b>c']);
  const left = importedAll([first, lines('Id,Status', 'b,Left')]);
  expect([linesOf(left), left.said.leftManagers]).toEqual([[], ['a: b']]);
});

test('managers survive the export, whatever their ids', () => {
  const ids = ['a', 'A', 'null', '0', '1', 'no', '__proto__', 'CN=x', '#N/A', 'Kim'];
  const users = ids.map((id, i) => ({ id, name: 'Kim', ...(i > 0 && { manager: ids[i - 1] }) }));
  const workflow = workflowOf({ version: 2, users });
  expect(linesOf(imported(writePermissionsCsv(workflow)))).toEqual(linesOf({ workflow }));
  const small = workflowOf({ version: 2, users: [{ id: 'x' }, { id: 'y', manager: 'x' }] });
  expect(linesOf(imported(writePermissionsCsv(small)))).toEqual(['y>x']);
});
