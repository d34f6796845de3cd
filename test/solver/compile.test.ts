import { expect, test } from 'vitest';
import { validateWorkflow } from '../../src/model/schema/validate.ts';
import { compile } from '../../src/solver/compile.ts';

const workflow = validateWorkflow({
  format: 'wsp-workflow',
  version: 1,
  steps: [{ id: 'order' }, { id: 'pay' }],
  levels: [{ id: 'division' }, { id: 'team' }],
  units: [
    { id: 'north', level: 'division' },
    { id: 'south', level: 'division' },
    { id: 'desk', level: 'team', parent: 'north' },
  ],
  roles: [{ id: 'clerk', steps: ['order'] }],
  users: [
    { id: 'ada', unit: 'desk', roles: ['clerk'] },
    { id: 'ben', unit: 'south', steps: ['pay'] },
  ],
});
const { steps, levels, units } = workflow;

const staffOf = (source) => {
  const { userIds, partitions, authorised } = compile(source);
  return { userIds, partitions, authorised };
};

test.each([
  ['a role', { roles: [{ id: 'clerk', steps: ['pay'] }] }],
  ['a unit', { units: units.with(2, { ...units[2], parent: 'south' }) }],
  ['the levels', { levels: [...levels, { id: 'cell' }] }],
  ['the order of the steps', { steps: steps.toReversed() }],
  ['the number of steps', { steps: [...steps, { id: 'file' }] }],
  ['a bar', { steps: steps.with(1, { id: 'pay', barred: ['ben'] }) }],
])('people compiled before a change to %s are not used after it, nor spoilt by it', (_, change) => {
  const before = structuredClone(staffOf(workflow));
  const changed = { ...workflow, ...change };
  expect(staffOf(changed)).toEqual(staffOf(structuredClone(changed)));
  expect(staffOf(changed)).not.toEqual(before);
  expect(staffOf(workflow)).toEqual(before);
});
