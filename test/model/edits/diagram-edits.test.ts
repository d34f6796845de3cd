import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { deleteItems, describeDeletion } from '../../../src/model/edits/deletion.ts';
import { addFlow, noteFlow, reverseFlow } from '../../../src/model/edits/flows.ts';
import { paste } from '../../../src/model/edits/paste.ts';
import { addRule, changeRule, enableRules, findComparison } from '../../../src/model/edits/rules.ts';
import { addStep, moveItems, pinStep } from '../../../src/model/edits/steps.ts';
import { arrowKey } from '../../../src/model/queries/arrows.ts';
import { InputError } from '../../../src/model/input-error.ts';
import { fitsSteps, RULE_TYPES } from '../../../src/model/rules/index.ts';
import { withLowestVersion } from '../../../src/model/schema/versions.ts';
import { validateWorkflow } from '../../../src/model/schema/validate.ts';
import { emptyWorkflow } from '../../../src/model/workflow.ts';

const order = validateWorkflow({
  ...emptyWorkflow(),
  steps: [
    { id: 'raise', name: 'Raise', position: { x: 0, y: 0 } },
    { id: '__proto__', name: 'Approve', pinned: 'ada', position: { x: 300, y: 0 } },
    { id: 's4', name: 'Pay' },
  ],
  flows: [
    { from: 'raise', to: '__proto__' },
    { from: '__proto__', to: 's4' },
  ],
  levels: [{ id: 'department' }],
  roles: [{ id: 'manager', steps: ['__proto__'] }],
  users: [
    { id: 'ada', name: 'Ada', steps: ['raise', '__proto__'] },
    { id: 'ben', name: 'Ben', steps: ['s4'] },
  ],
  constraints: [
    {
      id: 'apart',
      type: 'different',
      level: 'department',
      steps: ['raise', '__proto__'],
      note: 'P2P',
      'x-a': 1,
    },
    { id: 'many', type: 'at-least', count: 3, steps: ['raise', '__proto__', 's4'] },
  ],
});

describe('steps', () => {
  test('a new step takes a free id, up to the limit', () => {
    expect(addStep(order).workflow.steps.at(-1)).toEqual({ id: 's5', name: 'Step 5' });
    const full = { ...emptyWorkflow(), steps: Array.from({ length: 500 }, (_, i) => ({ id: `${i}` })) };
    expect(() => addStep(full)).toThrow('past the limit of 500');
  });

  test('a move shares all else, and a move to the same place changes nothing', () => {
    const moved = moveItems(order, { steps: new Map([['raise', { x: 8, y: 16 }]]) });
    expect(moved.steps[0].position).toEqual({ x: 8, y: 16 });
    expect(moved.steps[1]).toBe(order.steps[1]);
    expect(moved.constraints).toBe(order.constraints);
    expect(moveItems(order, { steps: new Map([['raise', { x: 0, y: 0 }]]) })).toBe(order);
  });

  test('pins need a real person, and can be released', () => {
    expect(() => pinStep(order, 'raise', 'eve')).toThrow(InputError);
    expect(pinStep(order, '__proto__', undefined).steps[1]).not.toHaveProperty('pinned');
  });
});

describe('flows', () => {
  const key = arrowKey(order.flows[0]);

  test('are never doubled', () => {
    expect(addFlow(order, { from: 'raise', to: '__proto__' })).toBe(order);
    const bothWays = addFlow(order, { from: '__proto__', to: 'raise' });
    expect(reverseFlow(bothWays, key)).toBe(bothWays);
  });

  test('keep their note when turned round', () => {
    const [flow] = reverseFlow(noteFlow(order, key, 'late'), key).flows;
    expect(flow).toEqual({ from: '__proto__', to: 'raise', note: 'late' });
  });
});

describe('rules', () => {
  test('any kind becomes any other, keeping its note and extensions', () => {
    for (const from of RULE_TYPES) {
      for (const to of RULE_TYPES) {
        const changed = changeRule(changeRule(order, 'apart', { type: from }), 'apart', { type: to });
        expect(validateWorkflow(withLowestVersion(changed)).constraints[0]).toMatchObject({
          type: to,
          note: 'P2P',
          'x-a': 1,
        });
      }
    }
  });

  test('a share without bounds gets none when its level changes', () => {
    const rule = {
      id: 'share',
      type: 'steps-each',
      level: order.levels[0].id,
      steps: order.constraints[0].steps,
    };
    const [changed] = changeRule({ ...order, constraints: [rule] }, 'share', {
      level: undefined,
    }).constraints;
    expect(changed).toEqual({ id: 'share', type: 'steps-each', steps: rule.steps });
  });

  test('a level can be taken off, and a rule switched off and on', () => {
    expect(changeRule(order, 'apart', { level: undefined }).constraints[0]).not.toHaveProperty('level');
    const off = enableRules(order, ['apart'], false);
    expect(off.constraints[0].enabled).toBe(false);
    expect(enableRules(off, ['apart'], true)).toEqual(order);
  });

  test.each([
    { count: 0 },
    { count: 1.5 },
    { count: NaN },
    { steps: [] },
    { steps: ['no'] },
    { level: 'no' },
  ])('refuses %o', (change) => expect(() => changeRule(order, 'many', change)).toThrow(InputError));

  test('a comparison is found whichever way round it was drawn', () => {
    const terms = { type: 'different', steps: ['__proto__', 'raise'] };
    expect(findComparison(order, { ...terms, level: 'department' }).id).toBe('apart');
    expect(findComparison(order, terms)).toBeUndefined();
  });
});

describe('deleting', () => {
  test('a step takes its grants, arrows and rules with it, and says so', () => {
    const deletion = deleteItems(order, { steps: ['__proto__'] });
    expect(validateWorkflow(deletion.workflow).constraints).toEqual([
      { id: 'many', type: 'at-least', count: 3, steps: ['raise', 's4'] },
    ]);
    expect(deletion.workflow.users[1]).toBe(order.users[1]);
    expect(describeDeletion(deletion)).toBe(
      'Deleted “Approve”, and with it 1 rule, 2 arrows and 2 grants. 1 rule now covers fewer steps.',
    );
  });

  test('a rule or an arrow touches nothing else', () => {
    const deletion = deleteItems(order, { rules: ['many'], arrows: [arrowKey(order.flows[0])] });
    expect(describeDeletion(deletion)).toBe('Deleted 1 rule and 1 arrow.');
    expect(deletion.workflow.steps).toBe(order.steps);
    expect(deleteItems(order, { steps: ['nothing'] }).workflow).toBe(order);
  });
});

describe('pasting', () => {
  const clip = { source: order, steps: new Set(['raise', '__proto__']) };

  test('copies steps with their grants and what lies between them', () => {
    const { workflow, steps, leftOut } = paste(order, clip, { x: 8, y: 80 });
    expect(steps).toEqual(['s5', 's6']);
    expect(workflow.steps[4]).toEqual({
      id: 's6',
      name: 'Approve copy',
      pinned: 'ada',
      position: { x: 308, y: 80 },
    });
    expect(workflow.flows.slice(2)).toEqual([{ from: 's5', to: 's6' }]);
    expect(workflow.constraints.slice(2)).toEqual([{ ...order.constraints[0], id: 'c3', steps }]);
    expect(workflow.users[0].steps).toEqual(['raise', '__proto__', 's5', 's6']);
    expect(leftOut).toEqual({ rules: 0, grants: 0, pins: 0, bars: 0 });
  });

  test('grants nothing to a stranger with the same id, and counts what it left out', () => {
    const other = { ...emptyWorkflow(), users: [{ id: 'ada', name: 'Adam' }] };
    const { workflow, leftOut } = paste(other, clip, { x: 0, y: 0 });
    expect(validateWorkflow(withLowestVersion(workflow)).users).toBe(other.users);
    expect(leftOut).toEqual({ rules: 1, grants: 3, pins: 1, bars: 0 });
  });
});

test('any run of edits leaves a valid workflow', () => {
  const edits = [
    (w) => addStep(w).workflow,
    (w, steps) => deleteItems(w, { steps: steps.slice(0, 1) }).workflow,
    (w, steps) => paste(w, { source: w, steps: new Set(steps) }, { x: 8, y: 8 }).workflow,
    (w, steps) => (steps.length > 1 ? addFlow(w, { from: steps[0], to: steps[1] }) : w),
    ...RULE_TYPES.map(
      (type) => (w, steps) =>
        fitsSteps(type, new Set(steps).size) ? addRule(w, { type, steps }).workflow : w,
    ),
  ];
  const run = fc.array(fc.tuple(fc.constantFrom(...edits), fc.array(fc.nat(), { maxLength: 4 })), {
    maxLength: 25,
  });
  fc.assert(
    fc.property(run, (moves) => {
      const result = moves.reduce(
        (w, [edit, picks]) =>
          edit(w, w.steps.length > 0 ? picks.map((n) => w.steps[n % w.steps.length].id) : []),
        order,
      );
      expect(validateWorkflow(withLowestVersion(result))).toEqual(withLowestVersion(result));
    }),
    { seed: 1 },
  );
});
