import { expect, test } from 'vitest';
import { Builder } from '../../bench/instances/builder.ts';
import { boundedBothWays, families } from '../../bench/instances/families.ts';
import { checkPlan } from '../../src/model/checker/check-plan.ts';
import { intersect, nextMember } from '../../src/solver/bitset.ts';
import { compile } from '../../src/solver/compile.ts';
import { componentsOf } from '../../src/solver/components.ts';
import { holds } from '../../src/solver/kinds/index.ts';
import { decide } from '../../src/solver/solve.ts';
import { briefly, runToEnd } from '../../src/solver/task.ts';
import { proposals } from '../../src/solver/walk/proposals.ts';

function walkOn(workflow, hint) {
  const problem = compile(workflow);
  return { problem, walking: proposals(problem, componentsOf(problem).at(-1), problem.authorised, hint) };
}

const loose = (seed) => {
  const builder = new Builder(16, seed);
  return builder
    .people(200, {}, builder.upTo(10))
    .rules(10, 2, { type: 'different' })
    .rules(1, 2, { type: 'same' })
    .rules(10, 5, { type: 'at-most', count: 3 })
    .rules(8, 5, { type: 'at-least', count: 3 })
    .build();
};

test('each proposal keeps the rules, and someone may take each of its groups', () => {
  let seen = 0;
  for (let seed = 1; seed <= 10; seed++) {
    const { problem, walking } = walkOn(loose(seed));
    for (let turn = 0; turn < 8; turn++) {
      const joins = walking.next().value;
      if (!joins) continue;
      seen++;
      // Each group gets a person of its own, whoever that is.
      const people = Int32Array.from(problem.stepIds.keys());
      for (const { steps } of joins) {
        for (const step of steps) people[step] = steps[0];
        const takers = steps.map((step) => problem.authorised[step].slice()).reduce(intersect);
        expect(nextMember(takers, 0)).not.toBe(-1);
      }
      expect(
        componentsOf(problem)
          .at(-1)
          .rules.filter((rule) => !holds(problem, rule, people)),
      ).toEqual([]);
    }
  }
  expect(seen).toBeGreaterThan(40);
});

test('there is no walk where people are scarce, or a rule limits units', () => {
  for (const family of ['small-firm', 'nested'])
    expect(walkOn(families[family][0].make()).walking.next().done).toBe(true);
});

test('a plan that the walk leads to passes the checker', () => {
  // The search alone takes over 500 slices here.
  const workflow = boundedBothWays(112);
  const { plan } = runToEnd(briefly(decide(workflow), 150));
  expect(checkPlan(workflow, plan)).toEqual([]);
});
