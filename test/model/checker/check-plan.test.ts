import { expect, test } from 'vitest';
import { checkPlan } from '../../../src/model/checker/check-plan.ts';
import { validateWorkflow } from '../../../src/model/schema/validate.ts';
import { sampleFile } from '../sample.ts';

const faults = (plan, changes = {}) =>
  checkPlan(validateWorkflow({ ...sampleFile(), ...changes }), new Map(Object.entries(plan)));
const valid = { claim: 'kim', approve: 'mo', pay: 'raj' };

test('a valid plan has no faults', () => expect(faults(valid)).toEqual([]));

test('a step needs someone who exists', () => {
  expect(faults({ claim: 'kim', approve: 'mo' })).toEqual([{ kind: 'unstaffed', step: 'pay' }]);
  expect(faults({ ...valid, pay: 'nobody' })).toEqual([{ kind: 'unstaffed', step: 'pay' }]);
});

test('roles grant what they inherit, and not the other way round', () => {
  const steps = sampleFile().steps.map(({ id }) => ({ id }));
  expect(faults({ claim: 'mo', approve: 'kim', pay: 'raj' }, { steps })).toEqual([
    { kind: 'unauthorised', step: 'approve' },
  ]);
});

test('a pin restricts, and grants nothing', () => {
  expect(faults({ ...valid, approve: 'raj' }, { constraints: [] })).toEqual([
    { kind: 'pin', step: 'approve' },
  ]);
  const steps = [{ id: 'claim' }, { id: 'approve' }, { id: 'pay', pinned: 'kim' }];
  expect(faults({ ...valid, pay: 'kim' }, { steps, constraints: [] })).toEqual([
    { kind: 'unauthorised', step: 'pay' },
  ]);
});

test('someone with no unit at a level fails its rules, while they are on', () => {
  const plan = { ...valid, pay: 'temp' };
  const rule = { id: 'c', type: 'at-most', count: 9, steps: ['pay'] };
  expect(faults(plan)).toEqual([{ kind: 'no-unit', step: 'pay', constraint: 'c2' }]);
  expect(faults(plan, { constraints: [{ ...rule, level: 'site' }] })).toEqual([]);
  expect(faults(plan, { constraints: [{ ...rule, level: 'team', enabled: false }] })).toEqual([]);
});

// Three people, in two teams (two steps and one), on one site.
test.for([
  [{ type: 'different' }, true],
  [{ type: 'different', level: 'team' }, false],
  [{ type: 'same' }, false],
  [{ type: 'same', level: 'site' }, true],
  [{ type: 'at-most', count: 2 }, false],
  [{ type: 'at-most', count: 2, level: 'team' }, true],
  [{ type: 'at-least', count: 3 }, true],
  [{ type: 'at-least', count: 3, level: 'team' }, false],
  [{ type: 'steps-each', level: 'team' }, true],
  [{ type: 'steps-each', level: 'team', max: 1 }, false],
  [{ type: 'steps-each', level: 'team', min: 2 }, false],
  [{ type: 'steps-each', level: 'site', min: 3, max: 3 }, true],
  [{ type: 'one-team', teams: [['kim'], ['kim', 'mo', 'raj']] }, true],
  [
    {
      type: 'one-team',
      teams: [
        ['kim', 'mo'],
        ['mo', 'raj'],
      ],
    },
    false,
  ],
  [{ type: 'one-team', teams: [] }, false],
])('%j holds: %s', ([rule, holds]) =>
  expect(faults(valid, { constraints: [{ id: 'c', steps: ['claim', 'approve', 'pay'], ...rule }] })).toEqual(
    holds ? [] : [{ kind: 'broken', constraint: 'c' }],
  ),
);
