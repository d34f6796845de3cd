import { describe, expect, test } from 'vitest';
import { checkPlan } from '../../src/model/checker/check-plan.ts';
import { paste } from '../../src/model/edits/paste.ts';
import { deletePeople, setManager } from '../../src/model/edits/people.ts';
import { addRule, changeRule, findComparison } from '../../src/model/edits/rules.ts';
import { authorisedCounts } from '../../src/model/queries/authorisation.ts';
import { missingManagers } from '../../src/model/queries/reporting-lines.ts';
import { validateWorkflow } from '../../src/model/schema/validate.ts';
import { missingManagersSentence } from '../../src/model/text/reporting-lines.ts';
import { ruleChip, ruleSentence } from '../../src/model/text/sentences.ts';

const steps = ['Request', 'Approve'];
const file = (rule, changes = {}) => ({
  format: 'wsp-workflow',
  version: 2,
  steps: steps.map((id) => ({ id })),
  users: [
    { id: 'Ada', steps },
    { id: 'Ben', manager: 'Ada', steps },
    { id: 'Cy', manager: 'Ben', steps },
    { id: 'Di', manager: 'Ada', steps },
  ],
  constraints: [{ id: 'c', steps, ...rule }],
  ...changes,
});
const firm = (rule, changes) => validateWorkflow(file(rule, changes));
const MANAGER = { type: 'reports-to', depth: 1 };
const OUTSIDE = { type: 'not-reports-to' };
const barring = (...barred) => ({ steps: [{ id: 'Request' }, { id: 'Approve', barred }] });

/** Each valid plan as the initials of its requester and approver. */
function validPairs(workflow) {
  const ids = workflow.users.map(({ id }) => id);
  const pairs = ids.flatMap((a) => ids.map((b) => [a, b]));
  const isValid = (pair) =>
    checkPlan(workflow, new Map(steps.map((step, i) => [step, pair[i]]))).length === 0;
  return pairs
    .filter(isValid)
    .map(([a, b]) => a[0] + b[0])
    .join(' ');
}

test.each([
  [MANAGER, 'BA CB DA', 'reports to', 'Approve must be done by the manager of whoever does Request'],
  [
    { ...MANAGER, depth: 2 },
    'BA CA CB DA',
    '≤ 2 ranks below',
    'Approve must be done by a manager at most 2 ranks above whoever does Request',
  ],
  [
    { type: 'reports-to' },
    'BA CA CB DA',
    'anywhere below',
    'Approve must be done by a manager anywhere above whoever does Request',
  ],
  [
    OUTSIDE,
    'AB AC AD BC BD CD DB DC',
    'not below',
    'Request must not be done by whoever does Approve, nor by anyone below them',
  ],
])('%j allows %s', (rule, pairs, chip, sentence) => {
  const workflow = firm(rule);
  expect(validPairs(workflow)).toBe(pairs);
  expect(ruleChip(workflow, workflow.constraints[0])).toBe(chip);
  expect(ruleSentence(workflow, workflow.constraints[0])).toBe(sentence);
});

test('the barred may not perform a step, and are not counted for it', () => {
  const workflow = firm(MANAGER, barring('Ada', 'Ada'));
  expect(validPairs(workflow)).toBe('CB');
  expect(Object.fromEntries(authorisedCounts(workflow))).toEqual({ Request: 4, Approve: 3 });
  expect(authorisedCounts({ ...workflow, steps: [...workflow.steps] })).toBe(authorisedCounts(workflow));
});

test.each([
  [{ ...MANAGER, depth: 0 }, 'constraints[0].depth: expected 1 or more, found 0'],
  [{ ...MANAGER, level: 'unit' }, 'constraints[0]: unknown key "level"'],
  [{ ...OUTSIDE, depth: 1 }, 'constraints[0]: unknown key "depth"'],
  [{ ...MANAGER, steps: ['Request'] }, 'constraints[0].steps: this kind of rule needs 2 or more steps'],
  [
    { ...OUTSIDE, steps: [...steps, 'Pay'] },
    'constraints[0].steps: this kind of rule takes no more than 2 steps',
  ],
])('refuses %j', (rule, message) => expect(() => firm(rule)).toThrow(message));

test('a version 1 file cannot have these rules', () => {
  expect(() => firm(OUTSIDE, { version: 1, users: [] })).toThrow(
    'constraints[0].type: this needs "version": 2',
  );
});

describe('edits', () => {
  const workflow = firm(MANAGER, barring('Ben', 'Di'));

  test('a manager is set and cleared, but never in a circle', () => {
    expect(setManager(workflow, ['Ben'], 'Di').users[1].manager).toBe('Di');
    expect(setManager(workflow, ['Ben'], undefined).users[1]).not.toHaveProperty('manager');
    expect(() => setManager(workflow, ['Ben'], 'Ben')).toThrow('Ben cannot be their own manager');
    expect(() => setManager(workflow, ['Di', 'Ada'], 'Cy')).toThrow(
      'Ada cannot report to Cy, who is below them',
    );
  });

  test('someone deleted is no longer a manager, barred or accepted', () => {
    const accepting = firm(
      { type: 'different', accepted: [{ user: 'Ben', note: 'Logged' }] },
      barring('Ben', 'Di'),
    );
    const { workflow: after, unmanaged, teamRules, unpinned } = deletePeople(accepting, ['Ben']);
    expect([unmanaged.map(({ id }) => id), teamRules, unpinned]).toEqual([['Cy'], [], []]);
    expect(validateWorkflow(after).steps[1].barred).toEqual(['Di']);
  });

  test('the order of the steps and the depth tell two rules apart, and survive a paste', () => {
    expect(findComparison(workflow, { ...MANAGER, steps })).toBe(workflow.constraints[0]);
    expect(findComparison(workflow, { ...MANAGER, steps: steps.toReversed() })).toBeUndefined();
    expect(findComparison(workflow, { type: 'reports-to', steps })).toBeUndefined();
    const turned = changeRule(workflow, 'c', { steps: steps.toReversed() });
    const pasted = paste(turned, { source: turned, steps: new Set(steps) }, { x: 0, y: 0 });
    expect(pasted.workflow.constraints[1]).toMatchObject({ ...MANAGER, steps: pasted.steps.toReversed() });
  });

  test('a rule keeps no field of the kind it was', () => {
    expect(changeRule(workflow, 'c', OUTSIDE).constraints).toEqual([{ id: 'c', ...OUTSIDE, steps }]);
    const held = firm({ type: 'different', static: true });
    expect(changeRule(held, 'c', { steps: steps.toReversed() }).constraints[0].static).toBe(true);
    expect(() => addRule(workflow, { ...MANAGER, steps: [...steps, 'Pay'] })).toThrow('no more than 2 steps');
  });
});

describe('missing managers', () => {
  const whole = firm(OUTSIDE);
  const warnings = (workflow) =>
    missingManagers(workflow).map((each) => missingManagersSentence(workflow, each));

  test('the head of the organisation needs none', () => expect(warnings(whole)).toEqual([]));

  test('any other line that stops short is named', () => {
    expect(warnings(setManager(whole, ['Di'], undefined))).toEqual([
      'Di has no manager. So 1 person who may do Request may in truth be below whoever does Approve, and still pass this rule.',
    ]);
  });

  test('with no line at all, nobody is taken for the head', () => {
    const [{ unmanaged, passing }] = missingManagers(setManager(whole, ['Ben', 'Cy', 'Di'], undefined));
    expect([unmanaged.length, passing.length]).toEqual([4, 4]);
  });

  test('a gap that the rule cannot depend on is not', () => {
    const gapped = setManager(firm(OUTSIDE, barring('Ada', 'Ben', 'Cy')), ['Di'], undefined);
    expect(warnings(gapped)).toEqual([]);
  });
});
