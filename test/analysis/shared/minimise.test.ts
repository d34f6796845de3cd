// Cores of many parts, which small workflows seldom have, are shrunk in batches and by nudging plans.
import { expect, test } from 'vitest';
import { Builder } from '../../../bench/instances/builder.ts';
import { IncrementalSolver } from '../../../src/analysis/shared/incremental-solver.ts';
import { minimise } from '../../../src/analysis/shared/minimise.ts';
import { runToEnd } from '../../../src/solver/task.ts';

test('from all the rules, what is left still rules it out, and no longer does without any one', () => {
  const seen = { conflicts: 0, implications: 0 };
  for (let seed = 1; seed <= 120; seed++) {
    const builder = new Builder(6, seed);
    builder
      .people(4, { unit: 2 }, builder.share(0.8))
      .rules(7, 2, { type: 'different' })
      .rules(2, 2, { type: 'same' })
      .rules(2, 2, { type: 'different', level: 'unit' })
      .rules(1, 4, { type: 'at-most', count: 2 });
    const solver = new IncrementalSolver(builder.build());
    const component = solver.components.at(-1);
    const given = seed % 2 === 0 ? { broken: component.rules[0] } : {};
    const isRuledOut = (rules) => runToEnd(solver.ask(component, { ...given, rules })).core !== undefined;
    const all = component.rules.filter((rule) => rule !== given.broken);
    if (!isRuledOut(all)) continue;

    const { rules } = runToEnd(minimise(solver, component, { rules: all, pins: [] }, given));
    expect(isRuledOut(rules), `seed ${seed}`).toBe(true);
    for (const rule of rules)
      expect(isRuledOut(rules.filter((other) => other !== rule)), `seed ${seed}`).toBe(false);
    seen[given.broken ? 'implications' : 'conflicts']++;
  }
  expect(Math.min(seen.conflicts, seen.implications)).toBeGreaterThan(30);
});
