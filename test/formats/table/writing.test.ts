import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { writePermissionsCsv, writePlanCsv } from '../../../src/formats/table/write-csv.ts';
import { tinyWorkflow } from '../../support/arbitrary-workflow.ts';
import { imported, peopleOf, workflowOf } from './support.ts';

const AWKWARD = [
  '=1+1',
  '+x',
  '-',
  '@a',
  "'=b",
  'a;b',
  'a, b',
  '"q"',
  'a|b',
  'x [id: y]',
  'CN=x',
  'n/a',
  'Name',
  'Total 3',
  '007',
  '__proto__',
  'é',
  'É',
  '["a"]',
];

const awkward = fc
  .record({
    ids: fc.shuffledSubarray(AWKWARD, { minLength: 3, maxLength: 5 }),
    names: fc.array(fc.constantFrom(...AWKWARD), { minLength: 5, maxLength: 5 }),
  })
  .map(({ ids, names }) => {
    const items = ids.map((id, i) => ({ id, name: names[i] }));
    return workflowOf({
      steps: items,
      levels: [items[0]],
      units: items.map((item) => ({ ...item, level: ids[0] })),
      roles: items.map((item, i) => ({ ...item, steps: [item.id], inherits: ids.slice(0, i % 2) })),
      users: items.map((item, i) => ({
        ...item,
        unit: item.id,
        roles: ids.slice(0, i),
        steps: ids.slice(i, i + 1),
      })),
    });
  });

const sorted = (ids = []) => [...new Set(ids)].sort();
const essence = (workflow) => ({
  places: peopleOf({ ...workflow, users: workflow.users.map(({ id, unit }) => ({ id, unit })) })
    .join()
    .normalize('NFKC'),
  colleagues: workflow.users.map(({ unit }) => workflow.users.findIndex((other) => other.unit === unit)),
  grants: [...workflow.roles, ...workflow.users].map((holder) => [
    holder.id,
    (holder.name ?? holder.id).normalize('NFKC'),
    sorted(holder.steps),
    sorted(holder.roles ?? holder.inherits),
  ]),
});

test('permissions come back the same, into their own workflow or an empty one', () => {
  const staffed = fc.oneof(awkward, tinyWorkflow).filter(({ users }) => users.length > 0);
  fc.assert(
    fc.property(staffed, (workflow) => {
      const csv = writePermissionsCsv(workflow);
      expect(imported(csv, workflow).workflow).toEqual(workflow);
      expect(essence(imported(csv).workflow)).toEqual(essence(workflow));
    }),
    { seed: 5, numRuns: 200 },
  );
});

test('permissions too many for a grid are written as lists', () => {
  const steps = Array.from({ length: 500 }, (_, i) => ({ id: `s${i}` }));
  const workflow = workflowOf({
    steps,
    users: Array.from({ length: 10_001 }, (_, i) => ({ id: `u${i}`, steps: [`s${i % 499}`, 's499'] })),
  });
  const csv = writePermissionsCsv(workflow);
  expect(csv).toContain('Kind,Id,Name,Roles,Steps\r\nperson,u0,u0,,"s0; s499"');
  expect(imported(csv, workflow).workflow).toBe(workflow);
});

test.each(['=1', '+1', '-1', '@a', '\tx', '\rx', ' =1', '=a\nb'])('no cell runs as a formula: %j', (name) => {
  const workflow = workflowOf({
    steps: [{ id: name }],
    levels: [{ id: name }],
    units: [{ id: name, level: name }],
    roles: [{ id: name }],
    users: [{ id: name, unit: name, roles: [name] }],
  });
  for (const csv of [
    writePermissionsCsv(workflow),
    writePlanCsv(workflow, { plan: new Map([[name, name]]) }),
  ]) {
    const cells = Papa.parse(csv, { delimiter: ',', newline: '\r\n' }).data.flat();
    expect(cells).toContain(`'${name}`);
    expect(cells.filter((cell) => /^ *[=+\-@\t\r]/.test(cell))).toEqual([]);
  }
});

test('a plan comes back as pins, and grants nothing', () => {
  const steps = [{ id: 's1', name: 'Sign' }, { id: 'pay' }];
  const workflow = workflowOf({
    steps,
    roles: [{ id: 'r', steps: ['s1', 'pay'] }],
    users: [{ id: 'a', roles: ['r'] }, { id: 'b' }],
  });
  const csv = writePlanCsv(workflow, {
    plan: new Map([
      ['s1', 'a'],
      ['pay', 'a'],
    ]),
  });
  const same = imported(csv, workflow).workflow;
  expect(same.steps.map(({ pinned }) => pinned)).toEqual(['a', 'a']);
  expect(same.users).toBe(workflow.users);
  const elsewhere = imported(csv, workflowOf({ steps }));
  expect([elsewhere.people, elsewhere.said.pinnedWithoutGrant]).toEqual([['a'], ['Sign: a', 'pay: a']]);
});

test('a plan shows who takes a step on which route, and such a step is not pinned', () => {
  const outcomes = [
    { id: 'small', next: ['pay'] },
    { id: 'large', name: 'Large', next: ['pay'] },
  ];
  const workflow = workflowOf({
    version: 2,
    steps: [{ id: 'ask' }, { id: 'pay' }],
    decisions: [{ id: 'amount', name: 'How much?', after: ['ask'], outcomes }],
    users: [
      { id: 'a', steps: ['ask', 'pay'] },
      { id: 'b', steps: ['pay'] },
    ],
  });
  const csv = writePlanCsv(workflow, {
    plan: new Map([
      ['ask', 'a'],
      ['pay', 'a'],
    ]),
    exceptions: [{ step: 'pay', user: 'b', when: new Map([['amount', ['large']]]) }],
  });
  expect(csv.trim().split('\r\n')).toEqual([
    'Planned step,Applies when,Id,Name',
    'ask,,a,a',
    'pay,If “How much?” is “Large”,b,b',
    'pay,Otherwise,a,a',
  ]);
  const { workflow: pinned, said } = imported(csv, workflow);
  expect([pinned.steps.map((step) => step.pinned), said.conditional]).toEqual([
    ['a', undefined],
    ['row 3: pay', 'row 4: pay'],
  ]);
});

test('a step’s name decides where its id means another step', () => {
  const other = workflowOf({
    steps: [
      { id: 's1', name: 'Pay' },
      { id: 's2', name: 'Sign' },
    ],
  });
  expect(imported('Id,Step: Sign [id: s1]\na,x', other).people).toEqual(['a||||s2']);
});
