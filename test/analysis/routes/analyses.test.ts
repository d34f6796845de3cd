// Every analysis of a workflow with decisions, against brute force over its routes.
import { expect, test } from 'vitest';
import { explain } from '../../../src/analysis/conflict/explain.ts';
import { applyFix } from '../../../src/analysis/fixes/fix.ts';
import { analyse } from '../../../src/analysis/risks/analyse.ts';
import { keepingOnly } from '../../../src/analysis/shared/excerpt.ts';
import { anotherPlan } from '../../../src/analysis/what-if/another-plan.ts';
import { whoCanTake } from '../../../src/analysis/what-if/who-can-take.ts';
import { checkRule } from '../../../src/model/checker/check-rule.ts';
import { pinStep } from '../../../src/model/edits/steps.ts';
import { solve } from '../../../src/solver/solve.ts';
import { runToEnd } from '../../../src/solver/task.ts';
import { forBranchingWorkflows } from '../../support/branching-workflow.ts';
import { canStaff, isValidStaffing, subsetsOf } from '../../support/routes.ts';

const idsOf = (items) => items.map(({ id }) => id);
const agrees = ({ route }, part) =>
  [...part].every(([id, outcomes]) => route.get(id).join() === outcomes.join());
const oneFewer = ({ constraints, pins }) => [
  ...constraints.map((id) => ({ pins, constraints: constraints.filter((other) => other !== id) })),
  ...pins.map((id) => ({ constraints, pins: pins.filter((other) => other !== id) })),
];

test('a conflict is minimal, and names a failing route or else the foresight that it would take', () => {
  let foresights = 0;
  forBranchingWorkflows(240, (workflow, routes) => {
    if (canStaff(workflow, routes)) return;
    const { conflict, account, fixes } = explain(workflow);
    const alone = keepingOnly(workflow, conflict);
    expect(canStaff(alone, routes)).toBe(false);
    for (const fewer of oneFewer(conflict)) expect(canStaff(keepingOnly(workflow, fewer), routes)).toBe(true);
    const failing = routes.filter((route) => !canStaff(alone, [route]));
    if (failing.length > 0) {
      expect(routes.filter((route) => agrees(route, conflict.route))).toHaveLength(1);
      for (const part of [conflict.route, conflict.failsWhen]) {
        expect(failing).toEqual(expect.arrayContaining(routes.filter((route) => agrees(route, part))));
      }
    } else {
      foresights++;
      expect(conflict.route).toBeUndefined();
      expect(conflict.foresight.steps).not.toEqual([]);
      expect(account.summary).toContain('has to be chosen before');
    }
    expect(fixes).not.toEqual([]);
    for (const fix of fixes) expect(isValidStaffing(applyFix(workflow, fix), routes, fix)).toBe(true);
  });
  expect(foresights).toBeGreaterThan(2);
});

test('candidates, absences and collusions hold for all routes', () => {
  forBranchingWorkflows(160, (workflow, routes) => {
    if (!canStaff(workflow, routes)) return;
    const analysis = analyse(workflow);
    const people = idsOf(workflow.users);
    expect(analysis.unfinished).toEqual([]);
    for (const step of idsOf(workflow.steps)) {
      const copies = new Set(
        routes.filter(({ steps }) => steps.includes(step)).map(({ knowledge }) => knowledge(step)),
      );
      const takes = (user) =>
        [...copies].some((copy) => canStaff(workflow, routes, (_, u, c) => c !== copy || u === user));
      expect(analysis.candidates.get(step).toSorted()).toEqual(people.filter(takes));
    }

    const groups = subsetsOf(people).sort((a, b) => a.length - b.length);
    const blocks = (away) => !canStaff(workflow, routes, (_, user) => !away.includes(user));
    expect(analysis.criticalUsers.toSorted()).toEqual(people.filter((user) => blocks([user])));
    expect(analysis.blockingAbsence?.length).toBe(
      groups.find((away) => away.length <= 3 && blocks(away))?.length,
    );
    if (analysis.blockingAbsence) expect(blocks(analysis.blockingAbsence)).toBe(true);

    const fewestOn = (some) =>
      groups.find((crew) =>
        some.some((route) => canStaff(workflow, [route], (_, user) => crew.includes(user))),
      ).length;
    expect(analysis.fewestUsers).toBe(fewestOn(routes));
    for (const { ending, count, plan, route } of analysis.fewestUsersByEnding) {
      const ends = (each) =>
        each.steps.includes(ending.step) || each.route.get(ending.decision)?.includes(ending.outcome);
      expect(count).toBe(fewestOn(routes.filter(ends)));
      expect(new Set(plan.values()).size).toBe(count);
      expect(
        routes.filter((each) => ends(each) && agrees(each, route)).map(({ steps }) => steps),
      ).toContainEqual([...plan.keys()]);
    }
  });
});

test('a rule is implied only if no staffing of the others breaks it on any route', () => {
  let implied = 0;
  forBranchingWorkflows(200, (workflow, routes) => {
    if (!canStaff(workflow, routes)) return;
    const { impliedRules } = analyse(workflow, { only: ['impliedRules'] });
    for (const rule of workflow.constraints.filter(({ enabled }) => enabled !== false)) {
      const breaks = (plan) => checkRule(workflow, rule, plan) !== undefined;
      const canBreak = (others) =>
        routes.some(
          (on) =>
            on.steps.some((step) => rule.steps.includes(step)) &&
            canStaff(others, routes, undefined, { on, steps: rule.steps, holds: breaks }),
        );
      const found = impliedRules.find(({ constraint }) => constraint === rule.id);
      expect(!found).toBe(
        canBreak({ ...workflow, constraints: workflow.constraints.filter((other) => other !== rule) }),
      );
      if (!found) continue;
      implied++;
      expect(canBreak(keepingOnly(workflow, found.by))).toBe(false);
      for (const fewer of oneFewer(found.by)) expect(canBreak(keepingOnly(workflow, fewer))).toBe(true);
    }
  });
  expect(implied).toBeGreaterThan(20);
});

test('whoever can take a step can be pinned to it, and another plan is valid and new', () => {
  forBranchingWorkflows(200, (workflow, routes, random) => {
    const { id: step } = random.pick(workflow.steps);
    const { able } = runToEnd(whoCanTake(workflow, step));
    expect(able.toSorted()).toEqual(
      idsOf(workflow.users).filter((user) => canStaff(pinStep(workflow, step, user), routes)),
    );

    const { verdict, ...first } = solve(workflow);
    const other = verdict === 'satisfiable' && runToEnd(anotherPlan(workflow, [first]));
    if (!other) return;
    expect(other).not.toEqual(first);
    expect(isValidStaffing(workflow, routes, other)).toBe(true);
  });
});
