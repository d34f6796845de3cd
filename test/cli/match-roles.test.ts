import { expect, test } from 'vitest';
import { matchRoles } from '../../src/cli/match-roles.ts';
import { emptyRoles } from '../../src/model/queries/empty-roles.ts';
import { imported, lines, workflowOf } from '../formats/table/support.ts';

const model = workflowOf({
  steps: [{ id: 'pay' }],
  roles: [{ id: 'lane1', name: 'Payers', steps: ['pay'] }],
});
const { workflow } = imported(
  lines('Login,Department,Job title,Role', 'th,Tax,Tax,AP_PAYER', 'ow,Sales,Rep,'),
  model,
);

test.each([
  ['payers=AP_PAYER', 'Payers: the role AP_PAYER, with 1 person'],
  ['lane1=sales', 'Payers: the unit Sales, with 1 person'],
  ['Payers=title:Tax', 'Payers: the title Tax, with 1 person'],
])('--match-role %s fills the role', (flag, detail) => {
  const matched = matchRoles(workflow, [flag]);
  expect([emptyRoles(matched.workflow), matched.notices[0].details]).toEqual([[], [detail]]);
});

test.each([
  ['Payers', 'needs ROLE=GROUP'],
  ['Buyers=Sales', 'no role is called "Buyers"'],
  ['Payers=Tax', 'use one of "title:Tax", "unit:tax"'],
  ['Payers=payer', 'try "role:AP_PAYER"'],
])('--match-role %s is refused', (flag, message) => {
  expect(() => matchRoles(workflow, [flag])).toThrow(message);
});
