import { expect, test } from 'vitest';
import { monitor, parse } from '../../../src/api/index.ts';
import { forBranchingWorkflows } from '../../support/branching-workflow.ts';

const STEPS = ['ask', 'check', 'pay'];
const guardOf = (users, constraints, more = {}) =>
  monitor(
    parse({
      format: 'wsp-workflow',
      version: 2,
      steps: STEPS.map((id) => ({ id })),
      levels: [{ id: 'team' }],
      units: ['red', 'blue'].map((id) => ({ id, level: 'team' })),
      users,
      constraints: constraints.map((rule, i) => ({ id: `c${i}`, ...rule })),
      ...more,
    }),
    { pastIsFact: true },
  );
const ben = { id: 'ben', unit: 'red', steps: STEPS };
const cem = { id: 'cem', unit: 'blue', steps: STEPS };
const asked = (fields = {}) => [{ step: 'ask', user: 'ada', ...fields }];

test('a right that has been withdrawn still counts against its past use, and cannot be used again', () => {
  const guard = guardOf(
    [{ id: 'ada', steps: ['check'] }, ben],
    [{ type: 'different', steps: ['ask', 'check'] }],
  );
  expect(guard.request(asked(), { step: 'check', user: 'ada' }).reason).toBe('breaks-rule');
  expect(guard.worklist(asked(), 'check').users).toEqual(['ben']);
  expect(guard.request([], { step: 'ask', user: 'ada' }).reason).toBe('not-authorised');
});

test('a leaver’s unit and manager come from their act, and an unknown unit fails closed', () => {
  const apart = guardOf([ben, cem], [{ type: 'different', level: 'team', steps: ['ask', 'check'] }]);
  expect(apart.worklist(asked({ unit: 'red' }), 'check').users).toEqual(['cem']);
  expect(apart.request(asked(), { step: 'check', user: 'cem' })).toMatchObject({
    reason: 'breaks-rule',
    constraint: 'c0',
  });
  const byManager = guardOf([ben, { ...ben, id: 'bo' }], [{ type: 'reports-to', steps: ['ask', 'check'] }]);
  expect(byManager.worklist(asked({ manager: 'bo' }), 'check').users).toEqual(['bo']);
});

test('a rule that the past broke stops the case only if it has steps to come', () => {
  const past = [
    { step: 'ask', user: 'ben' },
    { step: 'check', user: 'ben' },
  ];
  const pay = { step: 'pay', user: 'cem' };
  expect(
    guardOf([ben, cem], [{ type: 'different', steps: ['ask', 'check'] }]).request(past, pay).allowed,
  ).toBe(true);
  expect(guardOf([ben, cem], [{ type: 'different', steps: STEPS }]).request(past, pay).reason).toBe(
    'breaks-rule',
  );
});

test('someone must be left to do a leaver’s step in the next round', () => {
  const loop = {
    flows: [{ from: 'ask', to: 'check' }],
    decisions: [
      {
        id: 'ok',
        after: ['check'],
        outcomes: [
          { id: 'yes', next: ['pay'] },
          { id: 'no', next: ['ask'] },
        ],
      },
    ],
  };
  const guard = guardOf(
    [ben, { id: 'cem', steps: ['check'] }],
    [{ type: 'different', steps: ['ask', 'check'] }],
    loop,
  );
  expect(guard.request(asked(), { step: 'check', user: 'ben' })).toMatchObject({
    reason: 'strands',
    steps: ['ask'],
  });
  expect(guard.request(asked(), { step: 'check', user: 'cem' }).allowed).toBe(true);
});

test('a worklist holds exactly those whose request is allowed, with the past taken as fact or not', () => {
  forBranchingWorkflows(60, (branching, [{ steps }], random) => {
    const workflow = random.between(0, 1) ? branching : { ...branching, decisions: undefined };
    const [strict, trusting] = [monitor(workflow), monitor(workflow, { pastIsFact: true })];
    const done = [];
    for (const step of steps) {
      const allowed = workflow.users
        .map(({ id }) => id)
        .filter((user) => strict.request(done, { step, user }).allowed);
      for (const guard of [strict, trusting])
        expect(guard.worklist(done, step).users.toSorted()).toEqual(allowed);
      if (allowed.length === 0) return;
      done.push({ step, user: random.pick(allowed) });
    }
  });
});
