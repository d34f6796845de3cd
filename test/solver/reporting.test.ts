import { expect, test } from 'vitest';
import { hopelessLines, mixedHierarchy } from '../../bench/instances/hierarchy.ts';
import { Random } from '../../src/model/random.ts';
import { emptyWorkflow } from '../../src/model/workflow.ts';
import { fullSet, membersOf, setOf } from '../../src/solver/bitset.ts';
import { TRUE } from '../../src/solver/cdcl/trail.ts';
import { compile } from '../../src/solver/compile.ts';
import { ComponentSolver } from '../../src/solver/component-solver.ts';
import { ReportingLine } from '../../src/solver/reporting/line.ts';
import { countPartners, keepLowers, keepUppers, relates } from '../../src/solver/reporting/relation.ts';
import { solve } from '../../src/solver/solve.ts';
import { runToEnd } from '../../src/solver/task.ts';
import { withBoundsAfter } from '../support/with-bounds.ts';

test('every way of asking a relation agrees with walking up the line', () => {
  const random = new Random(1);
  for (let round = 0; round < 150; round++) {
    const size = random.between(1, 40);
    const everyone = [...Array(size).keys()];
    const seniority = random.sample(everyone, size);
    const managerOf = new Int32Array(size);
    seniority.forEach((user, rank) => (managerOf[user] = seniority[rank - random.between(1, 5)] ?? -1));
    const line = new ReportingLine(managerOf);
    const relation = {
      isBelow: round % 2 === 0,
      least: random.between(0, 1),
      most: random.pick([1, 2, 3, Infinity]),
    };
    const upFrom = (user) => (user < 0 ? [] : [user, ...upFrom(managerOf[user])]);
    const truth = (lower, upper) =>
      upFrom(lower)
        .slice(relation.least, relation.most + 1)
        .includes(upper) === relation.isBelow;

    const one = random.pick(everyone);
    const kept = (keep) => {
      const users = fullSet(size);
      keep(line, relation, one, users);
      return membersOf(users);
    };
    expect(kept(keepLowers)).toEqual(everyone.filter((lower) => truth(lower, one)));
    expect(kept(keepUppers)).toEqual(everyone.filter((upper) => truth(one, upper)));
    expect(everyone.map((user) => relates(line, relation, one, user))).toEqual(
      everyone.map((user) => truth(one, user)),
    );

    const ends = [0, 1].map(() =>
      line.placesOf(setOf(size, random.sample(everyone, random.between(0, size)))),
    );
    const [lowers, uppers] = ends.map((places) => Array.from(places, (place) => line.userAt[place]));
    expect(countPartners(line, relation, ...ends).map((counts) => [...counts])).toEqual([
      lowers.map((lower) => uppers.filter((upper) => truth(lower, upper)).length),
      uppers.map((upper) => lowers.filter((lower) => truth(lower, upper)).length),
    ]);
  }
});

test('the engines agree on reporting lines too big for brute force', () => {
  const seen = { satisfiable: 0, unsatisfiable: 0 };
  for (let seed = 1; seed <= 100; seed++) {
    const workflow = mixedHierarchy(seed, 5, 6);
    const { verdict } = solve(workflow, { engine: 'pba4ci' });
    for (const conflicts of [0, Infinity])
      expect(withBoundsAfter(conflicts, () => solve(workflow)).verdict, `seed ${seed}`).toBe(verdict);
    seen[verdict]++;
  }
  expect(Math.min(seen.satisfiable, seen.unsatisfiable)).toBeGreaterThan(25);
});

test.each(Object.entries(hopelessLines(2000, 2)))(
  '%s is refuted without trying each manager',
  (_, workflow) => {
    const problem = compile(workflow);
    const solver = new ComponentSolver(
      problem,
      { steps: [0, 1, 2], rules: problem.rules },
      problem.authorised,
    );
    solver.encode(problem.rules.map(() => TRUE));
    expect(withBoundsAfter(0, () => runToEnd(solver.solve(new Int32Array(3))))).toBe(false);
    expect(solver.space.search.conflicts).toBeLessThan(5);
  },
);

test('a line of 20,000 people is followed to its top, and no further than the depth allows', () => {
  const length = 20_000;
  const users = Array.from({ length }, (_, i) => ({
    id: `u${i}`,
    ...(i > 0 ? { manager: `u${i - 1}` } : { steps: ['approve'] }),
    ...(i === length - 1 && { steps: ['request'] }),
  }));
  const steps = [{ id: 'request' }, { id: 'approve' }];
  const verdictAt = (depth) => {
    const constraints = [{ id: 'c', type: 'reports-to', depth, steps: ['request', 'approve'] }];
    return solve({ ...emptyWorkflow(), steps, users, constraints }).verdict;
  };
  expect([undefined, length - 1, length - 2].map(verdictAt)).toEqual([
    'satisfiable',
    'satisfiable',
    'unsatisfiable',
  ]);
});
