import { expect, test } from 'vitest';
import { analyse } from '../../../src/analysis/risks/analyse.ts';
import { keepingOnly } from '../../../src/analysis/shared/excerpt.ts';
import { findRisks } from '../../../src/analysis/risks/risks.ts';
import { easiestFirst, sideBySide } from '../../../src/analysis/shared/scheduling.ts';
import { checkPlan } from '../../../src/model/checker/check-plan.ts';
import { emptyWorkflow, isEnabled } from '../../../src/model/workflow.ts';
import { runToEnd } from '../../../src/solver/task.ts';
import { allPlans, authorisedUsers } from '../../support/brute-force.ts';
import { forTinyWorkflows } from '../../support/for-tiny-workflows.ts';
import { byDepartment, different, office } from '../office.ts';

const ids = (items) => items.map(({ id }) => id);
const groupsOf = (size, items) =>
  size === 0
    ? [[]]
    : items.flatMap((item, i) => groupsOf(size - 1, items.slice(i + 1)).map((g) => [item, ...g]));

test('candidates, unusable grants, absences and fewest people agree with brute force', () => {
  forTinyWorkflows(500, (workflow, plans) => {
    const found = analyse(workflow);
    expect(found.verdict).toBe(plans.length > 0 ? 'satisfiable' : 'unsatisfiable');
    expect(found.unfinished).toEqual([]);
    if (plans.length === 0) return;
    for (const step of ids(workflow.steps)) {
      const able = new Set(plans.map((plan) => plan.get(step)));
      expect(found.candidates.get(step).toSorted()).toEqual([...able].sort());
      expect(found.unusableGrants.find((grant) => grant.step === step)?.users.toSorted() ?? []).toEqual(
        ids(authorisedUsers(workflow, step)).filter((user) => !able.has(user)),
      );
    }
    const crews = plans.map((plan) => new Set(plan.values()));
    const blocks = (away) => crews.every((crew) => away.some((user) => crew.has(user)));
    const people = ids(workflow.users);
    expect(found.criticalUsers.toSorted()).toEqual(people.filter((user) => blocks([user])));
    expect(found.blockingAbsence?.length).toBe([1, 2, 3].find((size) => groupsOf(size, people).some(blocks)));
    if (found.blockingAbsence) expect(blocks(found.blockingAbsence)).toBe(true);
    expect(found.fewestUsers).toBe(Math.min(...crews.map(({ size }) => size)));
    expect(checkPlan(workflow, found.fewestUsersPlan)).toEqual([]);
    expect(new Set(found.fewestUsersPlan.values()).size).toBe(found.fewestUsers);
  });
});

test('a rule is implied exactly when dropping it admits no new plan, and by the rules named', () => {
  let impliedByOthers = 0;
  forTinyWorkflows(400, (workflow, plans) => {
    if (plans.length === 0) return;
    const count = (constraints, pins) => [...allPlans(keepingOnly(workflow, { constraints, pins }))].length;
    const rules = ids(workflow.constraints.filter(isEnabled));
    const others = (id) => rules.filter((other) => other !== id);
    const { impliedRules } = analyse(workflow, { only: ['impliedRules'] });
    expect(impliedRules.map(({ constraint }) => constraint)).toEqual(
      rules.filter((id) => count(others(id), ids(workflow.steps)) === plans.length),
    );
    for (const { constraint, by } of impliedRules) {
      expect(count(by.constraints, by.pins)).toBe(count([constraint, ...by.constraints], by.pins));
      impliedByOthers += Math.sign(by.constraints.length);
    }
  });
  expect(impliedByOthers).toBeGreaterThan(5);
});

test('tells a rule that follows from others from one that rests on permissions', () => {
  const people = { Ada: ['Sales', ...'AB'], Ben: ['Finance', ...'AB'], Cy: ['Sales', 'C'] };
  const rules = [byDepartment(different(...'AB')), different(...'AB'), different(...'BC')];
  const { impliedRules } = analyse(office([...'ABC'], { ...people, Di: ['Sales', 'A'] }, rules));
  expect(impliedRules).toEqual([
    { constraint: 'c2', by: { constraints: ['c1'], pins: [] }, always: true },
    { constraint: 'c3', by: { constraints: [], pins: [] }, always: false },
  ]);
});

test('what is reported on the way is already true', () => {
  forTinyWorkflows(150, (workflow, [plan]) => {
    if (!plan) return;
    const reports = [];
    const last = runToEnd(findRisks(workflow, { plan }, {}, (risks) => reports.push(risks)));
    for (const { candidates, criticalUsers, fewestUsers, blockingAbsence } of reports) {
      for (const [step, users] of candidates.value) expect(users).toEqual(last.candidates.value.get(step));
      expect(last.criticalUsers.value).toEqual(expect.arrayContaining(criticalUsers.value));
      expect(fewestUsers.value.atLeast).toBeLessThanOrEqual(last.fewestUsers.value.count);
      expect(blockingAbsence.value.survives).toBeLessThanOrEqual(last.blockingAbsence.value.survives);
    }
  });
});

test('what ran out of time is named and left out', () => {
  const found = analyse(office(['A'], { Ada: [null, 'A'] }, []), { timeoutMs: 0, only: ['candidates'] });
  expect(found.unfinished).toEqual(['candidates']);
  expect(found).not.toHaveProperty('candidates');
});

test('a workflow with no steps needs nobody', () => {
  expect(analyse(emptyWorkflow())).toMatchObject({ fewestUsers: 0, blockingAbsence: null, unfinished: [] });
});

test.each([
  ['easiestFirst', (job) => easiestFirst(['endless', 'quick'], job)],
  ['sideBySide', (job) => sideBySide(['endless', 'quick'].map((name) => ({ task: job(name), share: 1 })))],
])('%s does not let an endless job hold up a quick one', (_, schedule) => {
  const done = [];
  const task = schedule(function* (name) {
    while (name === 'endless') yield;
    done.push(name);
  });
  while (done.length === 0) task.next();
  expect(done).toEqual(['quick']);
});
