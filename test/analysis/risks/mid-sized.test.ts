// Past the reach of brute force, each risk is held against one fresh search for each person or group.
import { expect, test } from 'vitest';
import { mixedHierarchy } from '../../../bench/instances/hierarchy.ts';
import { countingInstance } from '../../../bench/instances/mixed.ts';
import { analyse } from '../../../src/analysis/risks/analyse.ts';
import { withAbsent } from '../../../src/analysis/shared/absent.ts';
import { solve } from '../../../src/solver/solve.ts';
import { withBoundsAfter } from '../../support/with-bounds.ts';
import { byDepartment, different, office, same } from '../office.ts';

const canBeStaffed = (workflow) => withBoundsAfter(Infinity, () => solve(workflow)).verdict === 'satisfiable';

test('candidates and key people are those that a search for each one finds', () => {
  const seen = { workflows: 0, unusable: 0, key: 0 };
  for (let seed = 1; seen.workflows < 16; seed++) {
    const workflow = seed % 4 === 0 ? countingInstance(seed) : mixedHierarchy(seed, 7, 9);
    if (workflow.users.length > 18 || !canBeStaffed(workflow)) continue;
    const found = withBoundsAfter(0, () =>
      analyse(workflow, { only: ['candidates', 'unusableGrants', 'criticalUsers'] }),
    );
    const ids = workflow.users.map(({ id }) => id).sort();
    for (const step of workflow.steps.slice(0, 4)) {
      const pinning = (pinned) =>
        workflow.steps.map((other) => (other === step ? { ...step, pinned } : other));
      const able = ids.filter(
        (id) => (step.pinned ?? id) === id && canBeStaffed({ ...workflow, steps: pinning(id) }),
      );
      expect(found.candidates.get(step.id).toSorted(), `seed ${seed}`).toEqual(able);
    }
    const key = ids.filter((id) => !canBeStaffed(withAbsent(workflow, [id])));
    expect(found.criticalUsers.toSorted(), `seed ${seed}`).toEqual(key);
    seen.workflows++;
    seen.unusable += found.unusableGrants.length;
    seen.key += key.length;
  }
  expect(Math.min(seen.unusable, seen.key)).toBeGreaterThan(5);
});

// Everyone has the same grants. Only the two Fs are scarce, and only the rule shows it.
const others = ['S1', 'S2', 'S3', 'S4', 'S5'];
const alike = (unitOf) =>
  Object.fromEntries([...others, 'F1', 'F2'].map((id) => [id, [unitOf(id), 'A', 'B']]));
const oneUnit = alike(() => 'Sales');

test.each([
  [
    'their unit',
    office(
      [...'AB'],
      alike((id) => id[0]),
      [byDepartment(different(...'AB'))],
    ),
  ],
  [
    'a team',
    office([...'AB'], oneUnit, [
      different(...'AB'),
      { type: 'one-team', steps: ['B'], teams: [['F1', 'F2']] },
    ]),
  ],
  [
    'their place in the line',
    office(
      [...'AB'],
      oneUnit,
      [{ type: 'reports-to', depth: 1, steps: [...'AB'] }],
      {},
      {
        S1: 'F1',
        S2: 'F1',
        S3: 'F2',
        S4: 'F2',
        S5: 'F2',
      },
    ),
  ],
  [
    'a grant',
    office([...'AB'], { ...oneUnit, ...Object.fromEntries(others.map((id) => [id, ['Sales', 'A']])) }, [
      different(...'AB'),
    ]),
  ],
])('people who differ only in %s do not stand in for each other when absent', (_, workflow) => {
  for (const users of [workflow.users, workflow.users.toReversed()]) {
    const { blockingAbsence } = analyse({ ...workflow, users }, { only: ['blockingAbsence'] });
    expect(blockingAbsence.toSorted()).toEqual(['F1', 'F2']);
  }
});

test('one person is in one department today, but someone hired with none would not be', () => {
  const workflow = office(
    [...'AB'],
    alike((id) => id[0]),
    [same(...'AB'), byDepartment(same(...'AB'))],
  );
  expect(analyse(workflow).impliedRules).toEqual([
    { constraint: 'c2', by: { constraints: ['c1'], pins: [] }, always: false },
  ]);
});
