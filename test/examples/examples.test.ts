import { expect, test } from 'vitest';
import { examples } from '../../src/examples/examples.ts';
import { newSupplier } from '../../src/examples/new-supplier.ts';
import { validateWorkflow } from '../../src/model/schema/validate.ts';
import { solve } from '../../src/solver/solve.ts';

test.each(examples)('$title is valid and has the verdict it promises', async ({ title, load }) => {
  const workflow = validateWorkflow(await load());
  expect(workflow.name).toBe(title);
  expect(solve(workflow).verdict).toBe(title === newSupplier.name ? 'unsatisfiable' : 'satisfiable');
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
