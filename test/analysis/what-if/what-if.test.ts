import { expect, test } from 'vitest';
import { withAbsent } from '../../../src/analysis/shared/absent.ts';
import { anotherPlan } from '../../../src/analysis/what-if/another-plan.ts';
import { keepingOnly } from '../../../src/analysis/shared/excerpt.ts';
import { whoCanTake } from '../../../src/analysis/what-if/who-can-take.ts';
import { pinStep } from '../../../src/model/edits/steps.ts';
import { runToEnd } from '../../../src/solver/task.ts';
import { allPlans, authorisedUsers, isSatisfiable } from '../../support/brute-force.ts';
import { forTinyWorkflows } from '../../support/for-tiny-workflows.ts';

test('an absence removes exactly the plans that use the absent', () => {
  forTinyWorkflows(100, (workflow, plans) => {
    const left = plans.filter((plan) => ![...plan.values()].includes('u0'));
    expect([...allPlans(withAbsent(workflow, ['u0']))]).toEqual(left);
  });
});

test('those who can take a step are those whose pin leaves a plan, and each reason holds', () => {
  const kinds = new Set();
  forTinyWorkflows(400, (workflow) => {
    const absent = workflow.users.length === 6 ? ['u1'] : [];
    const pinned = (user) => pinStep(withAbsent(workflow, absent), 's0', user);
    const { able, unable, undecided } = runToEnd(whoCanTake(workflow, 's0', { absent }));
    const authorised = authorisedUsers(workflow, 's0').map(({ id }) => id);
    expect(undecided).toEqual([]);
    expect(able.toSorted()).toEqual(authorised.filter((user) => isSatisfiable(pinned(user))));
    expect([...able, ...unable.map(({ user }) => user)].sort()).toEqual(authorised);
    for (const { user, obstacle } of unable) {
      kinds.add(obstacle.kind);
      if (obstacle.kind !== 'rules') continue;
      const { constraints, pins } = obstacle;
      const holds = (kept) =>
        isSatisfiable(keepingOnly(pinned(user), { constraints: kept, pins: [...pins, 's0'] }));
      expect(holds(constraints)).toBe(false);
      for (const id of constraints) expect(holds(constraints.filter((other) => other !== id))).toBe(true);
    }
  });
  expect([...kinds].sort()).toEqual(['absent', 'no-unit', 'rules', 'unsatisfiable']);
});

test('asking for another plan again and again gives every plan once, then says there is no other', () => {
  const texts = (plans) => plans.map((plan) => JSON.stringify([...plan])).sort();
  forTinyWorkflows(300, (workflow, plans) => {
    if (plans.length === 0 || plans.length > 30) return;
    const seen = [{ plan: plans[0] }];
    while (seen.length < plans.length) seen.push(runToEnd(anotherPlan(workflow, seen)));
    expect(texts(seen.map(({ plan }) => plan))).toEqual(texts(plans));
    expect(runToEnd(anotherPlan(workflow, seen))).toBeUndefined();
  });
});
