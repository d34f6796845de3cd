import fc from 'fast-check';
import { expect, test } from 'vitest';
import { emptyWorkflow } from '../../../src/model/workflow.ts';
import { applyPatch, leanPatchBetween, patchBetween } from '../../../src/model/edits/patch.ts';

const people = (count) => Array.from({ length: count }, (_, i) => ({ id: `u${i}` }));
const withUsers = (users) => ({ ...emptyWorkflow(), users });

test('a patch turns a copy of any list into any other', () => {
  const pool = people(12);
  const list = fc.oneof(fc.subarray(pool), fc.shuffledSubarray(pool));
  fc.assert(
    fc.property(list, list, (before, after) => {
      const patch = structuredClone(patchBetween(withUsers(before), withUsers(after)));
      expect(applyPatch(withUsers(structuredClone(before)), patch)).toEqual(withUsers(after));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ['changing the first and the last', (users) => users.with(0, { id: 'a' }).with(-1, { id: 'z' })],
  ['deleting here and there', (users) => users.filter((_, i) => i % 4000 !== 1)],
  ['inserting', (users) => users.toSpliced(5000, 0, { id: 'new' })],
  ['appending', (users) => [...users, { id: 'new' }]],
])('%s among 10,000 people sends next to nothing', (_, change) => {
  const before = withUsers(people(10_000));
  expect(
    JSON.stringify(patchBetween(before, { ...before, users: change(before.users) })).length,
  ).toBeLessThan(300);
});

test('lists that did not change keep their identity, and a removed name goes', () => {
  const before = { ...withUsers(people(3)), name: 'Old' };
  const { name, ...after } = { ...before, steps: [{ id: 's' }] };
  const mirror = structuredClone(before);
  const patched = applyPatch(mirror, patchBetween(before, after));
  expect(patched).toStrictEqual(after);
  expect(patched.users).toBe(mirror.users);
});

test('a lean patch does not carry an unchanged list under an x- key', () => {
  const before = { ...emptyWorkflow(), 'x-leavers': ['someone'] };
  const after = { ...before, name: 'Renamed' };
  const patch = structuredClone(leanPatchBetween(before, after));
  expect(JSON.stringify(patch)).not.toContain('someone');
  expect(applyPatch(before, patch)).toEqual(after);
});
