import { expect, test } from 'vitest';
import { findCleanUp } from '../../../src/analysis/access/clean-up.ts';
import { analyse } from '../../../src/analysis/risks/analyse.ts';
import { withAbsent } from '../../../src/analysis/shared/absent.ts';
import { writeCleanUpCsv, writeConflictsCsv } from '../../../src/formats/table/write-access-csv.ts';
import { lossesOf, revoke } from '../../../src/model/access/revocations.ts';
import { acceptConflicts } from '../../../src/model/edits/separations.ts';
import { Random } from '../../../src/model/random.ts';
import { blockerSentences } from '../../../src/model/text/access.ts';
import { solve } from '../../../src/solver/solve.ts';
import { runToEnd } from '../../../src/solver/task.ts';
import { forBranchingWorkflows } from '../../support/branching-workflow.ts';
import { forTinyWorkflows } from '../../support/for-tiny-workflows.ts';
import { canStaff } from '../../support/routes.ts';
import { payments, plainBreaches, withStaticRules } from '../../support/static-rules.ts';

const cleanUpOf = (workflow) => runToEnd(findCleanUp(workflow, solve(workflow)));

/** Tries each revocation from the first person in breach, and so on down. */
function hasCleanUp(workflow, tried = new Set()) {
  const key = JSON.stringify(workflow.users);
  if (tried.has(key) || !tried.add(key) || !canStaff(workflow)) return false;
  const [breach] = plainBreaches(workflow);
  if (!breach) return true;
  const { id: user, roles = [], steps = [] } = workflow.users.find(({ id }) => id === breach.user);
  return [
    ...roles.map((role) => ({ user, role })),
    ...steps.filter((step) => breach.steps.includes(step)).map((step) => ({ user, step })),
  ].some((revocation) => hasCleanUp(revoke(workflow, [revocation]), tried));
}

const sparing = (workflow, blockers) =>
  blockers.reduce(
    (spared, { user, constraints }) =>
      constraints.reduce((each, id) => acceptConflicts(each, id, [user], 'Needed'), spared),
    workflow,
  );

function checkCleanUp(workflow, seen) {
  if (plainBreaches(workflow).length === 0 || !canStaff(workflow)) return;
  const { revocations, newKeyPeople, blockers } = cleanUpOf(workflow);
  seen.add(revocations === null);
  if (revocations === null) {
    expect(hasCleanUp(workflow)).toBe(false);
    const spared = sparing(workflow, blockers);
    expect(cleanUpOf(spared).revocations).not.toBeNull();
    for (const blocker of blockers)
      expect(
        cleanUpOf(
          sparing(
            workflow,
            blockers.filter((other) => other !== blocker),
          ),
        ).revocations,
      ).toBeNull();
    return;
  }
  const cleaned = revoke(workflow, revocations);
  expect(plainBreaches(cleaned)).toEqual([]);
  expect(canStaff(cleaned)).toBe(true);
  for (const each of revocations)
    expect(
      plainBreaches(
        revoke(
          workflow,
          revocations.filter((other) => other !== each),
        ),
      ),
    ).not.toEqual([]);
  const isKey = (within, user) => !canStaff(withAbsent(within, [user]));
  const ids = workflow.users.map(({ id }) => id);
  expect(newKeyPeople.toSorted()).toEqual(
    ids.filter((user) => isKey(cleaned, user) && !isKey(workflow, user)),
  );
}

test('a clean-up is found whenever there is one, and revokes nothing needless', () => {
  const [random, seen] = [new Random(3), new Set()];
  forTinyWorkflows(120, (tiny) => checkCleanUp(withStaticRules(tiny, random), seen));
  expect(seen.size).toBe(2);
});

test('the same holds with decisions', () => {
  const seen = new Set();
  forBranchingWorkflows(100, (workflow, _, random) => checkCleanUp(withStaticRules(workflow, random), seen));
  expect(seen.size).toBe(2);
});

test('it takes the smaller role, unless the work needs it', () => {
  expect(cleanUpOf(payments())).toEqual({
    revocations: [{ user: 'ada', role: 'treasury' }],
    newKeyPeople: ['cy'],
    newlyStuck: [],
  });
  const withoutCy = payments({ users: payments().users.slice(0, 2) });
  const { revocations } = cleanUpOf(withoutCy);
  expect(lossesOf(withoutCy, revocations)).toEqual([
    { user: 'ada', taken: [{ role: 'clerk' }], constraints: ['sod'], steps: ['vendor'], besides: ['file'] },
  ]);
});

test('it says who gets stuck by it', () => {
  const { users, constraints } = payments();
  const workflow = payments({
    users: [
      users[0],
      { ...users[1], manager: 'ada' },
      users[2],
      { id: 'di', roles: ['clerk'], manager: 'cy' },
    ],
    constraints: [...constraints, { id: 'boss', type: 'reports-to', steps: ['vendor', 'pay'], depth: 1 }],
  });
  expect(cleanUpOf(workflow).newlyStuck).toEqual(['ben']);
});

const crowd = (roles) => Array.from({ length: 300 }, (_, i) => ({ id: `u${i}`, roles }));

test('between equal cuts it shares the steps out, and makes no key person', () => {
  const roles = [
    { id: 'a', steps: ['vendor'] },
    { id: 'b', steps: ['pay'] },
  ];
  const { revocations, newKeyPeople } = cleanUpOf(
    payments({ steps: payments().steps.slice(0, 2), roles, users: crowd(['a', 'b']) }),
  );
  expect(revocations.filter(({ role }) => role === 'a')).toHaveLength(150);
  expect(newKeyPeople).toEqual([]);
});

test('that there is none is proved without trying look-alike people one by one', () => {
  const { roles, constraints } = payments();
  const bound = { id: 'bound', type: 'same', steps: ['pay', 'file'] };
  const workflow = payments({
    roles,
    users: crowd(['clerk', 'treasury']),
    constraints: [...constraints, bound],
  });
  const { revocations, blockers } = cleanUpOf(workflow);
  expect(revocations).toBeNull();
  expect(blockerSentences(workflow, blockers).slice(1, -1)).toEqual([
    expect.stringMatching(
      /^u\d+ would have to keep Release payment through Treasury; Archive through Clerk\. That means holding both Maintain vendor and Release payment\.$/,
    ),
  ]);
});

test('out of time, the clean-up is unfinished and the conflicts are still given', () => {
  const analysis = analyse(payments(), { timeoutMs: 0 });
  expect(analysis.unfinished).toContain('cleanUp');
  expect(analysis).not.toHaveProperty('cleanUp');
  expect(analysis.accessConflicts).toEqual(plainBreaches(payments()));
});

test('both lists are CSV in which a name stays text', () => {
  const workflow = payments({
    users: payments().users.with(0, { id: 'ada', name: '=cmd()', roles: ['clerk', 'treasury'] }),
  });
  expect(writeConflictsCsv(workflow).split('\r\n')[1]).toBe(
    `Breach,sod,,ada,'=cmd(),,"Maintain vendor; Release payment","Maintain vendor through Clerk; Release payment through Treasury",`,
  );
  expect(writeCleanUpCsv(workflow, [{ user: 'ada', role: 'clerk' }]).split('\r\n')[1]).toBe(
    `ada,'=cmd(),,Role,clerk,Clerk,Maintain vendor,Archive,sod`,
  );
});
