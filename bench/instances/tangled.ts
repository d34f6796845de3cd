import type { Workflow } from '../../src/model/workflow.ts';
import { Builder } from './builder.ts';
import { withRandomLine } from './hierarchy.ts';
import { withRandomFlow } from './random-flow.ts';

/**
 * A mid-sized workflow made to find cliffs: many overlapping counting rules, some over nearly all the
 * steps, and about as many people as steps, who get their grants from a few roles and so look alike.
 */
export function tangledInstance(seed: number): Workflow {
  const stepCount = 14 + (seed % 13);
  const builder = new Builder(stepCount, seed);
  const { random, stepIds } = builder;
  const levels = ['division', 'department', 'team'].slice(random.between(0, 3));
  const fanOut = Object.fromEntries(levels.map((level, i) => [level, random.between(2, i === 0 ? 4 : 3)]));
  const people = Math.ceil(stepCount * random.pick([0.6, 0.8, 1, 1.5, 2, 4]));
  const roles = Array.from({ length: random.between(2, 7) }, builder.share(random.pick([0.4, 0.55, 0.7])));
  for (const step of stepIds) random.pick(roles).push(step);
  const ownGrants = builder.share(random.pick([0, 0, 0.1]));
  builder.people(people, fanOut, () => [
    ...new Set([...random.sample(roles, random.between(1, 2)).flat(), ...ownGrants()]),
  ]);

  const userIds = Array.from({ length: people }, (_, i) => `u${i + 1}`);
  const anyLevel = () => (random.fraction() < 0.75 ? undefined : random.pick([undefined, ...levels]));
  const anySize = () => random.between(4, random.pick([8, 8, stepCount]));
  const times = (most: number, add: () => void) => {
    for (let i = random.between(0, most); i > 0; i--) add();
  };
  times(2 * stepCount, () => builder.rules(1, 2, { type: 'different', level: anyLevel() }));
  times(4, () => builder.rules(1, random.between(3, 5), { type: 'different' }));
  times(1, () => builder.rules(1, 2, { type: 'same', level: anyLevel() }));
  times(12, () => {
    const size = anySize();
    const count = random.between(Math.ceil(size * 0.45), Math.floor(size * 0.8));
    builder.rules(1, size, { type: 'at-most', count, level: anyLevel() });
  });
  times(5, () => {
    const size = anySize();
    const level = anyLevel();
    const count = random.between(2, level ? 3 : Math.min(people, Math.ceil(size * 0.75)));
    builder.rules(1, size, { type: 'at-least', count, level });
  });
  times(2, () => {
    const min = random.between(1, 2);
    builder.rules(1, anySize(), { type: 'steps-each', min, max: random.between(2, 4) });
  });
  times(1, () => {
    const teams = Array.from({ length: random.between(2, 4) }, () => random.sample(userIds, people >> 1));
    builder.rules(1, random.between(2, 5), { type: 'one-team', teams });
  });
  return builder.build();
}

/** A quarter each: as it is, with a reporting line, with decisions, and with both. */
export function cliffInstance(seed: number): Workflow {
  const tangled = tangledInstance(seed);
  const lined = seed % 2 === 1 ? withRandomLine(tangled, seed, 0.9) : tangled;
  return seed % 4 >= 2 ? withRandomFlow(lined, seed) : lined;
}
