import { expect, test } from 'vitest';
import { company } from '../../bench/instances/company.ts';
import { headcount } from '../../src/analysis/risks/consolidate.ts';
import { leanestAssignment } from '../../src/analysis/risks/fewest-people.ts';
import { checkPlan } from '../../src/model/checker/check-plan.ts';
import { compile } from '../../src/solver/compile.ts';
import { crewSearchFor } from '../../src/solver/crews/crew-search.ts';
import { learningEngine } from '../../src/solver/learning-engine.ts';
import { personLevel, toPlan } from '../../src/solver/problem.ts';
import { runToEnd } from '../../src/solver/task.ts';
import { forTinyWorkflows } from '../support/for-tiny-workflows.ts';

/** By the crew search alone, which otherwise races the engine. */
function smallestCrew(workflow) {
  const problem = compile(workflow);
  const search = runToEnd(crewSearchFor(problem));
  for (let size = 1; size <= workflow.steps.length; size++) {
    const assignment = runToEnd(search.find(size));
    if (!assignment) continue;
    expect(checkPlan(workflow, toPlan(problem, assignment))).toEqual([]);
    expect(headcount(assignment)).toBe(size);
    return size;
  }
  return Infinity;
}

const fewestIn = (plans) => Math.min(...plans.map((plan) => new Set(plan.values()).size));

test('the crew search finds as few people as brute force, and none where there is no plan', () => {
  forTinyWorkflows(250, (workflow, plans) => {
    if (workflow.steps.length > 0) expect(smallestCrew(workflow)).toBe(fewestIn(plans));
  });
});

test('on small firms, the engine finds no plan with fewer people than the crew search', () => {
  let staffed = 0;
  for (let seed = 1; seed <= 25; seed++) {
    const workflow = company(seed, 12, 40);
    const problem = compile(workflow);
    const fewest = smallestCrew(workflow);
    const steps = [...problem.stepIds.keys()];
    const fewer = { id: '', type: 'at-most', level: personLevel(problem), steps, count: fewest - 1 };
    expect(runToEnd(learningEngine({ ...problem, rules: [...problem.rules, fewer] }))).toBeUndefined();
    if (fewest < Infinity) staffed++;
  }
  expect(staffed).toBeGreaterThan(10);
});

test('a ceiling on the people leaves out exactly the plans that reach it', () => {
  forTinyWorkflows(150, (workflow, plans) => {
    const problem = compile(workflow);
    const fewest = fewestIn(plans);
    expect(runToEnd(leanestAssignment(problem, { below: fewest }))).toBeUndefined();
    if (plans.length === 0) return;
    const bounds = [];
    const best = runToEnd(
      leanestAssignment(problem, { below: fewest + 1 }, ({ atLeast }) => bounds.push(atLeast)),
    );
    expect(headcount(best)).toBe(fewest);
    expect(Math.max(...bounds)).toBe(fewest);
  });
});
