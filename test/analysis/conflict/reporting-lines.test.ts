import { expect, test } from 'vitest';
import { explain } from '../../../src/analysis/conflict/explain.ts';
import { analyse } from '../../../src/analysis/risks/analyse.ts';
import { barPeople } from '../../../src/model/edits/steps.ts';
import { byDepartment, different, manager, notBelow, office } from '../office.ts';
import { fixSentences } from '../../../src/analysis/fixes/fix.ts';

const steps = ['Request', 'Approve'];
const line = { Ben: 'Ada', Cy: 'Ben' };
const apart = { Ada: ['Sales', 'Approve'], Ben: ['Sales'], Cy: ['Sales', 'Request'] };
const anyone = { Ada: ['Sales', ...steps], Ben: ['Sales', ...steps], Cy: ['Sales', ...steps] };
const accountOf = (workflow) => explain(workflow, { fixes: false }).account;

test.each([
  [
    'Nobody who may do Request has a manager who may do Approve.',
    office(steps, apart, [manager(...steps)], {}, line),
  ],
  [
    'Approve needs a manager of whoever does Request, but nobody who may do Request has one.',
    office(steps, apart, [manager(...steps)]),
  ],
  [
    'Whoever may do Approve is above, or the same person as, everyone who may do Request.',
    office(steps, apart, [notBelow(...steps)], {}, line),
  ],
  [
    'These 2 rules contradict each other, whoever is hired.',
    office(steps, anyone, [manager(...steps), manager(...steps.toReversed())], {}, line),
  ],
  [
    'Nobody is authorised for Approve, except people who are barred.',
    barPeople(office(steps, apart, []), 'Approve', ['Ada'], true),
  ],
  [
    'Approve is pinned to Ada, who is barred from it.',
    barPeople(office(steps, anyone, [], { Approve: 'Ada' }), 'Approve', ['Ada'], true),
  ],
])('%s', (summary, workflow) => expect(accountOf(workflow).summary).toBe(summary));

test('those who are barred or have no manager are named', () => {
  const workflow = office(steps, anyone, [manager(...steps)], {}, { Cy: 'Ben' });
  expect(accountOf(barPeople(workflow, 'Approve', ['Ben'], true)).notes).toEqual([
    'Ben is authorised for Approve, but barred from it.',
    'Ada and Ben may do Request, but have no manager.',
  ]);
});

test('a chain of reasoning follows the line', () => {
  const people = { ...apart, Ben: ['Sales', 'Approve', 'Pay'] };
  const rules = [manager(...steps), different('Approve', 'Pay')];
  expect(accountOf(office([...steps, 'Pay'], people, rules, {}, line)).reasoning).toEqual([
    'Approve needs the manager of whoever does Request (Cy). That leaves Ben in Sales.',
    'Approve needs a different person from Pay (Ben). That leaves nobody.',
  ]);
});

test('a manager is always someone else, but only today in another department', () => {
  const people = { ...anyone, Ben: ['Finance', ...steps] };
  const impliedBeside = (rule) =>
    analyse(office(steps, people, [manager(...steps), rule], {}, line)).impliedRules;
  const byTheManagerRule = { constraint: 'c2', by: { constraints: ['c1'], pins: [] } };
  expect(impliedBeside(different(...steps))).toEqual([{ ...byTheManagerRule, always: true }]);
  expect(impliedBeside(notBelow(...steps.toReversed()))).toEqual([{ ...byTheManagerRule, always: true }]);
  expect(impliedBeside(byDepartment(different(...steps)))).toEqual([{ ...byTheManagerRule, always: false }]);
});

const fixesFor = (workflow) => explain(workflow).fixes.flatMap((fix) => fixSentences(workflow, fix));

test('the fixes for a manager who may not approve', () => {
  expect(fixesFor(office(steps, apart, [manager(...steps)], {}, line))).toEqual([
    'Authorise Ben for Request',
    'Authorise Ben for Approve',
    'Make Ada the manager of Cy',
    'Add a person to Sales, reporting to Ada, who may do Request',
    'Loosen a rule to “Approve must be done by a manager at most 2 ranks above whoever does Request”',
    'Switch off “Approve must be done by the manager of whoever does Request”',
  ]);
});

test('no fix passes a rule for want of a manager', () => {
  const fixes = fixesFor(office(steps, apart, [notBelow(...steps)], {}, line));
  expect(fixes.filter((fix) => fix.endsWith('who may do Request'))).toEqual([]);
  expect(fixes).toContain('Add a person to Sales who may do Approve');
});
