import { expect, test } from 'vitest';
import { matchRole } from '../../../src/model/edits/role-matches.ts';
import { leaversWithAccess } from '../../../src/model/leavers.ts';
import { directoryGroups, likelyGroups } from '../../../src/model/queries/directory-groups.ts';
import { emptyRoles } from '../../../src/model/queries/empty-roles.ts';
import { imported, lines, workflowOf } from '../../formats/table/support.ts';

const HEAD = 'Login,Department,Job title,Groups,Status';
const model = workflowOf({
  steps: [{ id: 's' }],
  roles: ['Buyers', 'Auditor', 'Payer'].map((id) => ({ id, steps: ['s'] })),
});
const { workflow } = imported(lines(HEAD, 'a,Audit,Buyer,,Active', 'b,Sales,Clerk,Z_PAY,Active'), model);
const groups = directoryGroups(workflow);
const named = (name) => groups.find((group) => group.name === name);
const matched = [
  ['Buyers', 'Buyer'],
  ['Auditor', 'Audit'],
  ['Payer', 'Z_PAY'],
].reduce((before, [role, group]) => matchRole(before, role, named(group)), workflow);

test('a job title, a unit or a role fills an empty role', () => {
  expect([emptyRoles(workflow).length, emptyRoles(matched)]).toEqual([3, []]);
  expect(matched.users.map(({ roles }) => roles)).toEqual([['Buyers', 'Auditor'], ['Z_PAY']]);
});

test('later imports follow the matches', () => {
  const next = imported(
    lines(HEAD, 'a,Sales,Buyer,,Active', 'b,Audit,Clerk,Z_PAY,Active', 'c,Sales,buyer,,Active'),
    matched,
  );
  expect(next.people).toEqual(['a||Sales|Buyers', 'b||Audit|Z_PAY,Auditor', 'c||Sales|Buyers']);
  expect(next.doubts).toEqual([]);
  expect(leaversWithAccess(imported(lines(HEAD, 'a,Audit,Buyer,,Left'), matched).workflow)).toEqual([]);
});

test.each([
  ['Clerks', ['GRP_AP_Clerk', 'Sales'], 'GRP_AP_Clerk', true],
  ['Accountant', ['Accounting', 'Access'], 'Accounting', true],
  ['Accounts payable', ['AP', 'AR'], 'AP', true],
  ['Prüfer', ['z_prufer'], 'z_prufer', true],
  ['Corporate Account Manager', ['Office Manager', 'Account Manager'], 'Account Manager', false],
  ['Manager', ['Office Manager', 'Sales Manager'], 'Office Manager', false],
  ['Treasurer', ['Sales'], undefined, undefined],
])('for %s among %j, the likeliest is %s', (role, names, name, isClear) => {
  const [first] = likelyGroups(names.map((name) => ({ kind: 'title', id: name, name, size: 1 })))(role);
  expect([first?.group.name, first?.isClear]).toEqual([name, isClear]);
});
