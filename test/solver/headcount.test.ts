import { expect, test } from 'vitest';
import { Random } from '../../src/model/random.ts';
import { Formula } from '../../src/solver/cdcl/formula.ts';
import { TRUE } from '../../src/solver/cdcl/trail.ts';
import { Headcount } from '../../src/solver/patterns/headcount.ts';

test('a shortage of heads needs both rules in force, blames both, and names enough units to be true', () => {
  const random = new Random(1);
  let conflicts = 0;
  for (let round = 0; round < 300; round++) {
    const formula = new Formula(16);
    const { trail } = formula;
    const guards = [formula.newLiteral(), formula.newLiteral()];
    const units = Array.from({ length: 5 }, () => ({
      used: formula.newLiteral(),
      heads: random.between(1, 4),
    }));
    const [most, needed] = [random.between(2, 3), random.between(5, 9)];
    const inForce = guards.filter(() => random.fraction() < 0.8);
    for (const guard of inForce) trail.assume(guard);
    for (const { used } of random.sample(units, most)) trail.assume(used ^ random.between(0, 1));
    if (new Headcount(trail, guards, units, most, needed).propagate()) continue;

    conflicts++;
    const blamed = [...trail.conflict.items.subarray(0, trail.conflict.size)].filter(
      (literal) => literal !== TRUE,
    );
    expect(inForce).toEqual(guards);
    expect(blamed).toEqual(expect.arrayContaining(guards));
    for (let bits = 0; bits < 1 << units.length; bits++) {
      const taken = units.filter((_, i) => bits & (1 << i));
      const agrees = units.every((unit) => !blamed.includes(unit.used ^ (taken.includes(unit) ? 1 : 0)));
      if (agrees && taken.length <= most)
        expect(taken.reduce((sum, { heads }) => sum + heads, 0)).toBeLessThan(needed);
    }
  }
  expect(conflicts).toBeGreaterThan(30);
});
