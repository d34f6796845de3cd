import { expect, test } from 'vitest';
import { Builder } from '../../bench/instances/builder.ts';
import { countingCases } from '../../bench/instances/counting.ts';
import { tangledInstance } from '../../bench/instances/tangled.ts';
import { decide } from '../../src/solver/solve.ts';

/** Slices of search are counted, not timed, so the limit is the same on every machine. */
function verdictWithin(slices, workflow) {
  const task = decide(workflow);
  for (let slice = 0; slice < slices; slice++) {
    const { done, value } = task.next();
    if (done) return value.verdict;
  }
  return 'unknown';
}

test.each(countingCases)('$name', ({ make, satisfiable }) => {
  expect(verdictWithin(50, make(1, 1, 0))).toBe(satisfiable ? 'satisfiable' : 'unsatisfiable');
  if (!satisfiable) expect(verdictWithin(50, make(2, 0.4, 20))).toBe('unsatisfiable');
});

test.each([
  [9, 'satisfiable'],
  [8, 'unsatisfiable'],
])('25 people within 3 of 60 departments, when one has %i people and the others 8', (largest, verdict) => {
  const builder = new Builder(40, 1);
  const workflow = builder
    .people(480, { department: 60 }, builder.share(0.6))
    .rule({ type: 'at-least', count: 25 })
    .rule({ type: 'at-most', count: 3, level: 'department' })
    .build();
  const joiners = largest > 8 ? [{ id: 'joiner', unit: 'g47', steps: builder.stepIds }] : [];
  expect(verdictWithin(200, { ...workflow, users: [...workflow.users, ...joiners] })).toBe(verdict);
});

test('people who are all alike are not tried in every order', () => {
  const builder = new Builder(36, 1);
  const workflow = builder.people(8, {}, builder.share(1)).rules(620, 2, { type: 'different' }).build();
  expect(verdictWithin(200, workflow)).toBe('unsatisfiable');
});

test('at most 12 people over 40 steps, when each can do only a few', () => {
  const builder = new Builder(40, 3);
  const workflow = builder.people(400, {}, builder.share(0.04)).rule({ type: 'at-most', count: 12 }).build();
  expect(verdictWithin(200, workflow)).toBe('satisfiable');
  const rule = { ...workflow.constraints[0], count: 7 };
  expect(verdictWithin(200, { ...workflow, constraints: [rule] })).toBe('unsatisfiable');
});

test('overlapping counts over look-alike people take little search', () => {
  const verdicts = [160, 293, 405, 429, 751, 860, 1070].map((seed) =>
    verdictWithin(60, tangledInstance(seed)),
  );
  expect(verdicts).toEqual([...Array(6).fill('unsatisfiable'), 'satisfiable']);
});

test.each([
  [7, 'unsatisfiable'],
  [8, 'satisfiable'],
])('15 of 22 steps among %i people, who take two each at most', (count, verdict) => {
  const builder = new Builder(22, 1);
  builder.people(80, {}, builder.share(0.8)).rule({ type: 'steps-each', max: 2 });
  builder.rule({ type: 'at-most', count }, builder.stepIds.slice(7));
  expect(verdictWithin(30, builder.build())).toBe(verdict);
});
