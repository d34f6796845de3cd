import { expect, test } from 'vitest';
import { mixedInstance } from '../../bench/instances/mixed.ts';
import { checkPlan } from '../../src/model/checker/check-plan.ts';
import { paperInstance } from '../../src/examples/paper-generator.ts';
import { Random } from '../../src/model/random.ts';
import { decide, engines, solve } from '../../src/solver/solve.ts';
import { runFor, runToEnd } from '../../src/solver/task.ts';

const changed = (items, target, change) =>
  items.map((item) => (item === target ? { ...item, ...change } : item));

/** Half of these strike at the present plan, so that it often needs mending. */
function randomEdit(workflow, plan, random) {
  const { steps, users, units, constraints } = workflow;
  const step = random.pick(steps);
  const user = users.find(({ id }) => id === plan?.get(step.id)) ?? random.pick(users);
  const rule = random.pick(constraints);
  const pair = random.sample(steps, 2).map(({ id }) => id);
  const edits = [
    { users: changed(users, user, { steps: user.steps.filter((id) => id !== step.id) }) },
    { users: changed(users, user, { unit: random.pick([undefined, ...units])?.id }) },
    { users: changed(users, random.pick(users), { steps: steps.map(({ id }) => id) }) },
    {
      steps: changed(steps, step, {
        pinned: random.pick(users.filter((u) => u.steps.includes(step.id)))?.id,
      }),
    },
    { steps: steps.map(({ id }) => ({ id })).reverse() },
    { constraints: changed(constraints, rule, { enabled: rule.enabled === false }) },
    { constraints: [...constraints, { id: `new${constraints.length}`, type: 'different', steps: pair }] },
  ];
  return { ...workflow, ...random.pick(edits) };
}

test('a run of edits gives the verdicts of solving afresh, and a plan that still holds is kept', () => {
  const random = new Random(3);
  const seen = { satisfiable: 0, unsatisfiable: 0, mended: 0 };
  for (let seed = 1; seed <= 40; seed++) {
    let workflow = mixedInstance(seed, 8, 18);
    let previous = solve(workflow).plan;
    for (let i = 0; i < 20; i++) {
      workflow = randomEdit(workflow, previous, random);
      const { verdict, plan } = solve(workflow, { previous: previous && { plan: previous } });
      expect(verdict).toBe(solve(structuredClone(workflow)).verdict);
      seen[verdict]++;
      if (previous && checkPlan(workflow, previous).length === 0) expect(plan).toEqual(previous);
      else if (previous && plan) seen.mended++;
      previous = plan ?? previous;
    }
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(100);
});

test('revoking one grant moves few people', () => {
  const workflow = paperInstance({
    steps: 30,
    different: 30,
    atMost: 8,
    sameUnit: 2,
    differentUnit: 20,
    seed: 1,
  });
  const previous = solve(workflow).plan;
  const moves = workflow.steps.map((step) => {
    const user = workflow.users.find(({ id }) => id === previous.get(step.id));
    const users = changed(workflow.users, user, { steps: user.steps.filter((id) => id !== step.id) });
    const { plan } = solve({ ...workflow, users }, { previous: { plan: previous } });
    return [...plan].filter(([id, person]) => previous.get(id) !== person).length;
  });
  expect(moves.toSorted((a, b) => a - b)[15]).toBeLessThanOrEqual(3);
});

test.each(['default', 'pba4ci'])('the %s engine is undecided when time runs out, and can go on', (engine) => {
  const workflow = paperInstance({
    steps: 25,
    different: 25,
    atMost: 28,
    sameUnit: 1,
    differentUnit: 20,
    seed: 4,
  });
  expect(solve(workflow, { engine, timeoutMs: 0 }).verdict).toBe('unknown');
  const task = decide(workflow, { engine: engines[engine] });
  expect(runFor(task, 0)).toBeUndefined();
  expect(runToEnd(task).verdict).toBe(solve(workflow).verdict);
});
