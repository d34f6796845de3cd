import { expect, test } from 'vitest';
import { examples } from '../../src/examples/examples.ts';
import { insuranceClaim } from '../../src/examples/insurance-claim.ts';
import { newSupplier } from '../../src/examples/new-supplier.ts';
import { validateWorkflow } from '../../src/model/schema/validate.ts';
import { solve } from '../../src/solver/solve.ts';

test.each(examples)('$title is valid and has the verdict it promises', async ({ title, load }) => {
  const workflow = validateWorkflow(await load());
  expect(workflow.name).toBe(title);
  const fails = [newSupplier.name, insuranceClaim.name].includes(title);
  expect(solve(workflow).verdict).toBe(fails ? 'unsatisfiable' : 'satisfiable');
});

test('it takes six rules together to make the new supplier unsatisfiable', () => {
  const without = (rule) => ({
    ...newSupplier,
    constraints: newSupplier.constraints.filter((other) => other !== rule),
  });
  expect(
    newSupplier.constraints.filter((rule) => solve(without(rule)).verdict === 'satisfiable'),
  ).toHaveLength(6);
});

test('the insurance claim fails only for want of foresight', () => {
  const [decision] = insuranceClaim.decisions;
  const decidedFirst = {
    ...insuranceClaim,
    decisions: [
      {
        ...decision,
        after: [],
        outcomes: decision.outcomes.map((o) => ({ ...o, next: ['open', ...o.next] })),
      },
    ],
  };
  const { verdict, exceptions } = solve(decidedFirst);
  expect(verdict).toBe('satisfiable');
  expect(exceptions.map(({ step }) => step)).toContain('open');
});
