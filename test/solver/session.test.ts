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
import { mixedHierarchy } from '../../bench/instances/hierarchy.ts';
import { countingInstance } from '../../bench/instances/mixed.ts';
import { Builder } from '../../bench/instances/builder.ts';
import { withBoundsAfter } from '../support/with-bounds.ts';

const sessionOn = (problem) =>
  new Session(problem, { steps: [...problem.stepIds.keys()], rules: problem.rules });

const blamedPart = (question, core) => ({
  ...question,
  ...core,
  only: question.only.filter(({ step }) => core.only.includes(step)),
});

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
    const session = sessionOn(problem);
    for (let i = 0; i < 8; i++) {
      const question = randomQuestion(problem, random);
      const { assignment, core } = runToEnd(session.ask(question));
      counts[core ? 'cores' : 'plans']++;
      if (assignment) {
        expect(meets(workflow, problem, question, toPlan(problem, assignment))).toBe(true);
        continue;
      }
      const blamed = blamedPart(question, core);
      const plans = [...allPlans(withOnly(workflow, core.rules, core.pins))];
      expect(plans.find((plan) => meets(workflow, problem, blamed, plan))).toBeUndefined();
    }
  }
  expect(Math.min(counts.plans, counts.cores)).toBeGreaterThan(500);
});

test('a session with bounds and a past answers as a fresh one without, on workflows too big for brute force', () => {
  const random = new Random(3);
  const counts = { plans: 0, cores: 0 };
  for (let seed = 1; seed <= 60; seed++) {
    const workflow = seed % 2 === 0 ? countingInstance(seed) : mixedHierarchy(seed, 8, 11);
    const problem = compile(workflow);
    const session = sessionOn(problem);
    for (let i = 0; i < 10; i++) {
      const question = randomQuestion(problem, random);
      const { assignment, core } = withBoundsAfter(0, () => runToEnd(session.ask(question)));
      counts[core ? 'cores' : 'plans']++;
      if (assignment) {
        expect(meets(workflow, problem, question, toPlan(problem, assignment)), `seed ${seed}`).toBe(true);
        continue;
      }
      const afresh = withBoundsAfter(Infinity, () =>
        runToEnd(sessionOn(problem).ask(blamedPart(question, core))),
      );
      expect(afresh.assignment, `seed ${seed}`).toBeUndefined();
    }
  }
  expect(Math.min(counts.plans, counts.cores)).toBeGreaterThan(100);
});

test('a session can still be asked about any one of many alike people', () => {
  const builder = new Builder(6, 1);
  const problem = compile(builder.people(6, {}, builder.share(1)).rule({ type: 'different' }).build());
  const session = sessionOn(problem);
  for (const step of problem.stepIds.keys()) {
    const only = [{ step, users: setOf(6, [5 - step]) }];
    expect(withBoundsAfter(0, () => runToEnd(session.ask({ only }))).assignment?.[step]).toBe(5 - step);
  }
});

test('a bound across levels blames both its rules, and binds neither alone', () => {
  const builder = new Builder(10, 1);
  builder
    .people(12, { department: 4 }, builder.share(1))
    .rule({ type: 'at-least', count: 7 })
    .rule({ type: 'at-most', count: 2, level: 'department' });
  // Two departments can hold seven people, but not the two that the question picks.
  const workflow = builder.build();
  const users = workflow.users.map((user, i) =>
    i === 11 ? { ...user, unit: workflow.users[6].unit } : user,
  );
  const problem = compile({ ...workflow, users });
  const session = sessionOn(problem);
  const only = [0, 1].map((step) => ({ step, users: setOf(12, [3 * step]) }));
  const ask = (rules) => withBoundsAfter(0, () => runToEnd(session.ask({ rules, only })));
  expect(ask(problem.rules).core.rules).toEqual(problem.rules);
  for (const rule of problem.rules) expect(ask([rule]).assignment).toBeDefined();
});

test('steps outside a limit on departments can bring people of their own', () => {
  const builder = new Builder(10, 1);
  const workflow = builder
    .people(12, { department: 4 }, builder.share(1))
    .rule({ type: 'at-least', count: 8 })
    .rule({ type: 'at-most', count: 2, level: 'department' }, builder.stepIds.slice(2))
    .build();
  expect(withBoundsAfter(0, () => runToEnd(sessionOn(compile(workflow)).ask())).assignment).toBeDefined();
});

test('rules about the reporting line, kept and broken among a few steps, combine as brute force finds', () => {
  const random = new Random(4);
  const kinds = [1, 1, 2, undefined].map((depth) => ({ type: 'reports-to', depth }));
  const counts = { plans: 0, cores: 0 };
  for (let seed = 1; seed <= 150; seed++) {
    const builder = new Builder(random.between(3, 4), seed);
    builder.people(5, {}, builder.share(1));
    for (let i = 0; i < 5; i++)
      builder.rules(1, 2, random.pick([...kinds, { type: 'not-reports-to' }, { type: 'different' }]));
    const firm = builder.build();
    // A chain of four, and one more person under the second.
    const users = firm.users.map((user, i) => ({ ...user, manager: firm.users[i === 4 ? 1 : i - 1]?.id }));
    const workflow = { ...firm, users };
    const problem = compile(workflow);
    const session = sessionOn(problem);
    for (const broken of [undefined, ...problem.rules]) {
      const rules = random.sample(problem.rules, 3).filter((rule) => rule !== broken);
      const question = { rules, broken, pins: [], absent: [], only: [] };
      const { assignment } = withBoundsAfter(0, () => runToEnd(session.ask(question)));
      counts[assignment ? 'plans' : 'cores']++;
      const plans = assignment ? [toPlan(problem, assignment)] : [...allPlans(withOnly(workflow, rules, []))];
      expect(
        plans.some((plan) => meets(workflow, problem, question, plan)),
        `seed ${seed}`,
      ).toBe(!!assignment);
    }
  }
  expect(Math.min(counts.plans, counts.cores)).toBeGreaterThan(100);
});
