import fc from 'fast-check';
import { expect, it } from 'vitest';
import { authorisedCounts, grantOf } from '../../../src/model/queries/authorisation.ts';
import { setGrants } from '../../../src/model/edits/grants.ts';
import { addPerson, deletePeople } from '../../../src/model/edits/people.ts';
import { setMembership } from '../../../src/model/edits/roles.ts';
import { firm, idsOf } from '../edits/firm.ts';
import { authorisedUsers } from '../../support/brute-force.ts';

it('tells direct grants from inherited ones', () => {
  expect(grantOf(firm.roles, firm.users[0], 'receive')).toEqual({ direct: false, through: ['buyer'] });
  expect(grantOf(firm.roles, firm.users[1], 'receive')).toEqual({ direct: true, through: ['clerk'] });
  expect(grantOf(firm.roles, firm.roles[2], 'receive')).toEqual({ direct: false, through: ['buyer'] });
  expect(grantOf(firm.roles, firm.users[2], 'pay')).toEqual({ direct: false, through: [] });
});

it('does not count again when only steps change', () => {
  const renamed = { ...firm, steps: firm.steps.map((step) => ({ ...step, name: 'Renamed' })) };
  expect(authorisedCounts(renamed)).toBe(authorisedCounts(firm));
});

it('counts a person once, however often a step is granted', () => {
  const users = [{ id: 'a', roles: ['buyer', 'clerk', 'clerk'], steps: ['receive', 'pay', 'pay'] }];
  expect(Object.fromEntries(authorisedCounts({ ...firm, users }))).toEqual({ order: 1, receive: 1, pay: 1 });
});

it('keeps its counts right over a run of edits', () => {
  const [user, role, step] = [firm.users, firm.roles, firm.steps].map((list) =>
    fc.constantFrom(...idsOf(list)),
  );
  const edit = fc.record({ kind: fc.nat(4), user, role, step, on: fc.boolean() });
  const property = fc.property(fc.array(edit, { maxLength: 30, size: 'max' }), (edits) => {
    let workflow = firm;
    for (const { kind, user, role, step, on } of edits) {
      workflow = [
        () => setGrants(workflow, [step], { users: [user] }, on),
        () => setGrants(workflow, [step], { roles: [role] }, on),
        () => setMembership(workflow, role, [user], on),
        () => addPerson(workflow, { name: user, roles: [role], steps: [step] }).workflow,
        () => deletePeople(workflow, [user]).workflow,
      ][kind]();
      const counts = authorisedCounts(workflow);
      for (const { id } of workflow.steps)
        expect(counts.get(id) ?? 0).toBe(authorisedUsers(workflow, id).length);
    }
  });
  fc.assert(property, { seed: 1 });
});
