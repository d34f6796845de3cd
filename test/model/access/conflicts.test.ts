import { expect, test } from 'vitest';
import { causesOf, conflictCounts } from '../../../src/model/access/causes.ts';
import {
  accessConflicts,
  breachesOf,
  conflictingRoles,
  conflictsOfPerson,
  separationsOf,
} from '../../../src/model/access/conflicts.ts';
import { deletePeople } from '../../../src/model/edits/people.ts';
import { changeRule } from '../../../src/model/edits/rules.ts';
import { acceptConflicts, setStatic, withdrawAcceptances } from '../../../src/model/edits/separations.ts';
import { Random } from '../../../src/model/random.ts';
import { causePhrase } from '../../../src/model/text/access.ts';
import { forTinyWorkflows } from '../../support/for-tiny-workflows.ts';
import { payments, plainBreaches, plainConflicts, withStaticRules } from '../../support/static-rules.ts';

test('conflicts, their causes and their counts agree with the definition', () => {
  const random = new Random(11);
  forTinyWorkflows(120, (tiny) => {
    const workflow = withStaticRules(tiny, random);
    const expected = plainConflicts(workflow);
    expect(accessConflicts(workflow)).toEqual(expected);
    for (const user of workflow.users)
      expect(conflictsOfPerson(workflow, user)).toEqual(expected.filter((each) => each.user === user.id));
    for (const { rule, people, breaches } of conflictCounts(workflow, separationsOf(workflow))) {
      const users = expected.filter((each) => each.constraint === rule.id).map(({ user }) => user);
      expect(
        causesOf(workflow, rule)
          .flatMap((cause) => cause.users)
          .sort(),
      ).toEqual(users);
      expect([people, breaches]).toEqual([
        users.length,
        plainBreaches(workflow).filter((each) => each.constraint === rule.id).length,
      ]);
    }
  });
});

test('people with the same roles share a cause, and a role may conflict by itself', () => {
  const { roles, users } = payments();
  const workflow = payments({
    roles: [...roles, { id: 'head', name: 'Head', inherits: ['clerk', 'treasury'] }],
    users: [
      ...users,
      { id: 'di', roles: ['treasury', 'clerk'] },
      { id: 'ed', roles: ['head'] },
      { id: '__proto__', roles: ['clerk'], steps: ['pay'] },
    ],
  });
  const [rule] = workflow.constraints;
  expect(causesOf(workflow, rule).map(({ users, held }) => [users, causePhrase(workflow, held)])).toEqual([
    [['ada', 'di'], 'Maintain vendor through Clerk; Release payment through Treasury'],
    [['ed'], 'Maintain vendor and Release payment through Head'],
    [['__proto__'], 'Maintain vendor through Clerk; Release payment directly'],
  ]);
  expect(conflictingRoles(workflow, rule)).toEqual([{ role: 'head', steps: ['vendor', 'pay'] }]);
});

test('accepting a breach needs a note, and outlives the switch', () => {
  expect(() => acceptConflicts(payments(), 'sod', ['ada'], ' ')).toThrow('needs a note');
  const accepted = acceptConflicts(payments(), 'sod', ['ada'], 'Reviewed monthly');
  expect(breachesOf(accepted)).toEqual([]);
  expect(setStatic(setStatic(accepted, 'sod', false), 'sod', true)).toEqual(accepted);
  expect(acceptConflicts(accepted, 'sod', ['ada'], 'Weekly').constraints[0].accepted).toEqual([
    { user: 'ada', note: 'Weekly' },
  ]);
  expect(withdrawAcceptances(accepted, 'sod', ['ada'])).toEqual(payments());
});

test('no edit drops a static rule or an acceptance in silence', () => {
  const accepted = acceptConflicts(payments({ levels: [{ id: 'team' }] }), 'sod', ['ada'], 'Reviewed');
  for (const change of [{ level: 'team' }, { type: 'same' }]) {
    expect(() => changeRule(accepted, 'sod', change)).toThrow('Switch that off first');
    expect(() => changeRule(setStatic(accepted, 'sod', false), 'sod', change)).toThrow('Withdraw them first');
  }
  const steps = ['vendor', 'pay', 'file'];
  expect(changeRule(accepted, 'sod', { steps }).constraints).toEqual([{ ...accepted.constraints[0], steps }]);
  expect(deletePeople(accepted, ['ada'])).toMatchObject({
    acceptances: 1,
    workflow: { constraints: payments().constraints },
  });
});
