// Small random workflows with decisions, joins, loops and several starts.
import fc from 'fast-check';
import { Random } from '../../src/model/random.ts';
import { validateWorkflow } from '../../src/model/schema/validate.ts';
import { tinyWorkflow } from './arbitrary-workflow.ts';
import { allRoutes } from './routes.ts';

/** Arrows and decisions among the given steps. Most lead forward, as in a real process. */
function randomFlow(steps, random) {
  const chance = (percent) => random.between(1, 100) <= percent;
  const order = steps.map(({ id }) => id);
  const ids = Array.from({ length: random.between(1, 3) }, (_, i) => `d${i}`);
  for (const id of ids) order.splice(random.between(1, Math.max(1, order.length - 2)), 0, id);
  const goesBack = chance(35);
  const target = (from) => {
    const ahead = order.slice(order.indexOf(from) + 1, order.indexOf(from) + 4);
    const among = goesBack && chance(25) ? order : ahead;
    return among.length > 0 ? [random.pick(among)] : [];
  };
  const decisions = ids.map((id) => ({
    id,
    after: [],
    many: chance(15),
    start: chance(4),
    outcomes: ['a', 'b', 'c'].slice(0, chance(20) ? 3 : 2).map((outcome) => ({
      id: outcome,
      next: chance(12) ? [] : [...target(id), ...(chance(15) ? target(id) : [])],
    })),
  }));
  const flows = [];
  for (const { id: from } of steps) {
    const following = order[order.indexOf(from) + 1];
    const targets = [
      ...(ids.includes(following) && chance(70) ? [following] : target(from)),
      ...(chance(15) ? target(from) : []),
    ];
    for (const to of targets) {
      if (ids.includes(to)) decisions[ids.indexOf(to)].after.push(from);
      else flows.push({ from, to });
    }
  }
  return { steps: steps.map((step) => ({ ...step, start: chance(4) })), flows, decisions };
}

/** Two choices, in a row or side by side, whose branches have one person each. What the other steps know then matters. */
function tightWorkflow(random) {
  const [shared, branches] = [
    ['first', 'middle', 'last'],
    ['a1', 'b1', 'a2', 'b2'],
  ];
  const users = ['u0', 'u1', 'u2'].map((id) => ({ id, steps: [] }));
  for (const id of shared) for (const user of random.sample(users, random.between(2, 3))) user.steps.push(id);
  for (const id of branches)
    for (const user of random.sample(users, random.pick([1, 1, 2]))) user.steps.push(id);
  const choice = (n, after) => ({
    id: `d${n}`,
    after: [after],
    many: random.between(1, 10) === 1,
    outcomes: ['a', 'b'].map((id) => ({ id, next: [id + n] })),
  });
  const decisions = [choice(1, 'first'), choice(2, random.pick(['first', 'middle']))];
  if (random.between(1, 6) === 1) decisions[1].outcomes.push({ id: 'back', next: [random.pick(shared)] });
  const flows = branches.map((from) => ({ from, to: from.endsWith('1') ? 'middle' : 'last' }));
  const kind = () => random.pick([{ type: 'same' }, { type: 'different' }, { type: 'different' }]);
  const rules = Array.from({ length: random.between(1, 2) }, () => {
    const [step, n, type] = [random.pick(shared), random.between(1, 2), kind()];
    const counting = random.pick([
      { type: 'at-most', count: random.between(1, 2) },
      { type: 'at-least', count: 2 },
    ]);
    return random.between(1, 3) === 1
      ? [
          {
            ...counting,
            steps: [
              step,
              `a${n}`,
              `b${n}`,
              ...random.sample([`a${3 - n}`, `b${3 - n}`], random.between(0, 2)),
            ],
          },
        ]
      : ['a', 'b'].map((branch) => ({ ...type, steps: [step, branch + n] }));
  }).flat();
  if (random.between(0, 1)) rules.push({ ...kind(), steps: random.sample(shared, 2) });
  const constraints = rules.map((rule, i) => ({ id: `c${i}`, ...rule }));
  const steps = ['first', 'a1', 'b1', 'middle', 'a2', 'b2', 'last'].map((id) => ({ id }));
  return { format: 'wsp-workflow', steps, flows, decisions, users, constraints };
}

/** Checks a property on seeded workflows, each with all its routes. `RUNS=20` tries twenty times as many. */
export function forBranchingWorkflows(count, check) {
  const total = count * Number(process.env.RUNS ?? 1);
  const random = new Random(2509);
  for (const tiny of fc.sample(tinyWorkflow, { seed: 2509, numRuns: total / 2 })) {
    for (const file of [{ ...tiny, ...randomFlow(tiny.steps, random) }, tightWorkflow(random)]) {
      const workflow = validateWorkflow({ ...file, version: 2 });
      try {
        check(workflow, allRoutes(workflow), random);
      } catch (cause) {
        throw new Error(`Failed on ${JSON.stringify(workflow)}`, { cause });
      }
    }
  }
}
