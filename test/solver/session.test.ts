import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkPlan } from '../../src/model/checker/check-plan.ts';
import { Random } from '../../src/model/random.ts';
import { has, setOf } from '../../src/solver/bitset.ts';
import { compile } from '../../src/solver/compile.ts';
import { toAssignment, toPlan } from '../../src/solver/problem.ts';
import { Session } from '../../src/solver/session.ts';
import { runToEnd } from '../../src/solver/task.ts';
import { tinyWorkflow } from '../support/arbitrary-workflow.ts';
import { allPlans } from '../support/brute-force.ts';

function randomQuestion(problem, random) {
  const some = (items, share) => [...items].filter(() => random.fraction() < share);
  const rules = some(problem.rules, 0.6);
  const people = (share) => some(problem.userIds.keys(), share);
  return {
    rules,
    pins: some(problem.stepIds.keys(), 0.5),
    absent: people(0.1),
    only: some(problem.stepIds.keys(), 0.15).map((step) => ({
      step,
      users: setOf(problem.userIds.length, people(0.6)),
    })),
    broken: some(problem.rules, 0.6).find((rule) => !rules.includes(rule)),
  };
}

function withOnly(workflow, rules, pins) {
  return {
    ...workflow,
    steps: workflow.steps.map((step, i) => (pins.includes(i) ? step : { ...step, pinned: undefined })),
    constraints: workflow.constraints.filter(({ id }) => rules.some((rule) => rule.id === id)),
  };
}

function meets(workflow, problem, { rules, pins, absent, only, broken }, plan) {
  const assignment = toAssignment(problem, plan);
  return (
    !assignment.some((user) => absent.includes(user)) &&
    only.every(({ step, users }) => has(users, assignment[step])) &&
    checkPlan(withOnly(workflow, rules, pins), plan).length === 0 &&
    (!broken || checkPlan(withOnly(workflow, [broken], []), plan).length > 0)
  );
}

test('one session answers a run of questions as brute force does, and its cores are unsatisfiable', () => {
  const random = new Random(2);
  const counts = { plans: 0, cores: 0 };
  for (const workflow of fc.sample(tinyWorkflow, { seed: 2, numRuns: 300 })) {
    const problem = compile(workflow);
    const session = new Session(problem, { steps: [...problem.stepIds.keys()], rules: problem.rules });
    for (let i = 0; i < 8; i++) {
      const question = randomQuestion(problem, random);
      const { assignment, core } = runToEnd(session.ask(question));
      counts[core ? 'cores' : 'plans']++;
      if (assignment) {
        expect(meets(workflow, problem, question, toPlan(problem, assignment))).toBe(true);
        continue;
      }
      const blamed = {
        ...question,
        ...core,
        only: question.only.filter(({ step }) => core.only.includes(step)),
      };
      const plans = [...allPlans(withOnly(workflow, core.rules, core.pins))];
      expect(plans.find((plan) => meets(workflow, problem, blamed, plan))).toBeUndefined();
    }
  }
  expect(Math.min(counts.plans, counts.cores)).toBeGreaterThan(500);
});
