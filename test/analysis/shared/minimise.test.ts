// Cores of many parts, which small workflows seldom have, are shrunk in batches and by nudging plans.
import { expect, test } from 'vitest';
import { Builder } from '../../../bench/instances/builder.ts';
import { IncrementalSolver } from '../../../src/analysis/shared/incremental-solver.ts';
import { minimise } from '../../../src/analysis/shared/minimise.ts';
import { runToEnd } from '../../../src/solver/task.ts';

function mixed(seed) {
  const builder = new Builder(6, seed);
  return builder
    .people(4, { unit: 2 }, builder.share(0.8))
    .rules(7, 2, { type: 'different' })
    .rules(2, 2, { type: 'same' })
    .rules(2, 2, { type: 'different', level: 'unit' })
    .rules(1, 4, { type: 'at-most', count: 2 })
    .build();
}

/** Three people for many separated steps: the solver's cores are far from minimal. */
function crowded(seed) {
  const builder = new Builder(10, seed);
  return builder.people(3, {}, builder.share(0.9)).rules(24, 2, { type: 'different' }).build();
}

test.each([
  ['an implication', mixed, true],
  ['a conflict', crowded, false],
])('what is left of %s still holds, and no longer does without any one rule', (_, make, isImplication) => {
  let seen = 0;
  for (let seed = 1; seed <= 80; seed++) {
    const solver = new IncrementalSolver(make(seed));
    const component = solver.components.at(-1);
    const given = isImplication ? { broken: component.rules[0] } : {};
    const isRuledOut = (rules) => runToEnd(solver.ask(component, { ...given, rules })).core !== undefined;
    const all = component.rules.filter((rule) => rule !== given.broken);
    if (!isRuledOut(all)) continue;

    const { rules } = runToEnd(minimise(solver, component, { rules: all, pins: [] }, given));
    expect(isRuledOut(rules), `seed ${seed}`).toBe(true);
    for (const rule of rules)
      expect(isRuledOut(rules.filter((other) => other !== rule)), `seed ${seed}`).toBe(false);
    seen++;
  }
  expect(seen).toBeGreaterThan(30);
});
