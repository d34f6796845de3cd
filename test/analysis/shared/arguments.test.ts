// The arguments by which the analyses skip a search. A wrong one seldom shows in a small workflow's answers.
import { expect, test } from 'vitest';
import { interchangeabilityKey } from '../../../src/analysis/shared/interchangeable.ts';
import { onSteps } from '../../../src/analysis/shared/excerpt.ts';
import { checkPlan } from '../../../src/model/checker/check-plan.ts';
import { compile } from '../../../src/solver/compile.ts';
import { holds } from '../../../src/solver/kinds/index.ts';
import { toAssignment, toPlan } from '../../../src/solver/problem.ts';
import { forTinyWorkflows } from '../../support/for-tiny-workflows.ts';

test('a valid plan keeps every excerpt, and stays valid when interchangeable people swap', () => {
  const seen = { excerpts: 0, swaps: 0 };
  forTinyWorkflows(400, (workflow, plans) => {
    const problem = compile(workflow);
    const keyOf = interchangeabilityKey(problem);
    const areInterchangeable = (a, b) => keyOf(a) === keyOf(b);
    for (const plan of [...plans.slice(0, 2), ...plans.slice(-2)]) {
      const people = toAssignment(problem, plan);
      for (const dropped of people.keys()) {
        const steps = [...people.keys()].filter((step) => step !== dropped);
        const kept = Int32Array.from(steps, (step) => people[step]);
        const { rules } = onSteps(problem, steps);
        expect(rules.filter((rule) => !holds(problem, rule, kept))).toEqual([]);
        seen.excerpts += rules.length;
      }
      for (const a of new Set(people)) {
        for (const b of problem.userIds.keys()) {
          if (a === b || !(areInterchangeable(a, b) || areInterchangeable(b, a))) continue;
          const swapped = people.map((user) => (user === a ? b : user === b ? a : user));
          expect(checkPlan(workflow, toPlan(problem, swapped))).toEqual([]);
          seen.swaps++;
        }
      }
    }
  });
  expect(Math.min(seen.excerpts, seen.swaps)).toBeGreaterThan(200);
});
