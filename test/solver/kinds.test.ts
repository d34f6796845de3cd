import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkRule } from '../../src/model/checker/check-rule.ts';
import { Random } from '../../src/model/random.ts';
import { RULE_TYPES } from '../../src/model/rules/index.ts';
import { compile } from '../../src/solver/compile.ts';
import { holds, holdsOnSubsets, likenessUnder, onRoute } from '../../src/solver/kinds/index.ts';
import { toPlan } from '../../src/solver/problem.ts';
import { tinyWorkflow } from '../support/arbitrary-workflow.ts';

const workflows = fc.sample(tinyWorkflow, { seed: 3, numRuns: 300 });

/** Calls `check` with each rule and some random people for its steps. */
function forRules(check) {
  const random = new Random(3);
  for (const workflow of workflows) {
    const problem = compile(workflow);
    for (const rule of problem.rules) {
      for (let i = 0; i < 6; i++) {
        const people = Int32Array.from(problem.stepIds, () => random.between(0, problem.userIds.length - 1));
        check({ workflow, problem, rule, people, random });
      }
    }
  }
}

test('the solver and the checker read a rule alike on any route', () => {
  const seen = new Set();
  forRules(({ workflow, problem, rule, people, random }) => {
    const running = new Set(rule.steps.filter(() => random.fraction() < 0.75));
    const plan = toPlan(
      problem,
      people.map((user, step) => (running.has(step) ? user : -1)),
    );
    const fault = checkRule(
      workflow,
      workflow.constraints.find(({ id }) => id === rule.id),
      plan,
    );
    if (fault?.kind === 'no-unit') return;
    const here = onRoute(rule, running);
    expect(!here || holds(problem, here, people)).toBe(!fault);
    if (fault && holdsOnSubsets(rule)) expect(holds(problem, rule, people)).toBe(false);
    seen.add(`${rule.type} ${!fault}`);
  });
  expect(seen.size).toBe(2 * RULE_TYPES.length);
});

test('a rule does not notice two people of one unit and one likeness swapping places', () => {
  let swaps = 0;
  forRules(({ problem, rule, people, random }) => {
    const likenessOf = likenessUnder(problem, [rule]);
    const units = problem.partitions.slice(0, -1);
    const a = people[random.pick(rule.steps)];
    for (const b of problem.userIds.keys()) {
      if (
        a === b ||
        likenessOf(a) !== likenessOf(b) ||
        units.some(({ classOf }) => classOf[a] !== classOf[b])
      )
        continue;
      const swapped = people.map((user) => (user === a ? b : user === b ? a : user));
      expect(holds(problem, rule, swapped)).toBe(holds(problem, rule, people));
      swaps++;
    }
  });
  expect(swaps).toBeGreaterThan(1000);
});
