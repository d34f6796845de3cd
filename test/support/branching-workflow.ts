// Small random workflows with decisions, joins, loops and several starts.
import fc from 'fast-check';
import { Random } from '../../src/model/random.ts';
import { validateWorkflow } from '../../src/model/schema/validate.ts';
import { tinyWorkflow } from './arbitrary-workflow.ts';
import { allRoutes } from './routes.ts';

/** Arrows and decisions among the given steps. Most lead forward, as in a real process. */
export function randomFlow(steps, random, mostDecisions = 3) {
  const chance = (percent) => random.between(1, 100) <= percent;
  const order = steps.map(({ id }) => id);
  const ids = Array.from({ length: random.between(1, mostDecisions) }, (_, i) => `d${i}`);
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

/** Rules between two steps that few people hold, where who is chosen depends most on what is known. */
function tightWorkflow(random) {
  const steps = Array.from({ length: random.between(4, 6) }, (_, i) => ({ id: `s${i}` }));
  const users = ['u0', 'u1', 'u2'].map((id) => ({ id, steps: [] }));
  for (const { id } of steps)
    for (const user of random.sample(users, random.between(1, 3))) user.steps.push(id);
  const constraints = Array.from({ length: random.between(2, 4) }, (_, i) => ({
    id: `c${i}`,
    type: random.pick(['same', 'different']),
    steps: random.sample(steps, 2).map(({ id }) => id),
  }));
  return { format: 'wsp-workflow', steps, users, constraints };
}

/** Checks a property on seeded workflows, each with all its routes. `RUNS=20` tries twenty times as many. */
export function forBranchingWorkflows(count, check) {
  fc.assert(
    fc.property(tinyWorkflow, fc.noBias(fc.nat()), (tiny, seed) => {
      const random = new Random(seed);
      const flat = seed % 2 ? tiny : tightWorkflow(random);
      const workflow = validateWorkflow({ ...flat, version: 2, ...randomFlow(flat.steps, random) });
      check(workflow, allRoutes(workflow), random);
    }),
    { seed: 2509, numRuns: count * Number(process.env.RUNS ?? 1), endOnFailure: true },
  );
}
