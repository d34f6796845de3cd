import { paperInstance } from '../../src/examples/paper-generator.ts';
import type { Workflow } from '../../src/model/workflow.ts';
import { Builder } from './builder.ts';
import { hierarchy } from './hierarchy.ts';

export interface Instance {
  name: string;
  make: () => Workflow;
}

const range = (from: number, count: number, stride = 1) =>
  Array.from({ length: count }, (_, i) => from + i * stride);

/** The 70 settings of the paper's Table 1 for 20, 25 or 30 steps, under the paper's names. */
function paper(steps: number): Instance[] {
  const sameUnit = (steps - 20) / 5;
  return range(steps, 2, 5).flatMap((different) =>
    range(steps - 10, 5, 5).flatMap((differentUnit) =>
      range(steps - 10, 7, 5).map((atMost) => {
        const seed = ((steps * 100 + different) * 100 + atMost) * 100 + differentUnit;
        return {
          name: [different, atMost, sameUnit, differentUnit].join('.'),
          make: () => paperInstance({ steps, different, atMost, sameUnit, differentUnit, seed }),
        };
      }),
    ),
  );
}

function nested(seed: number): Workflow {
  const builder = new Builder(30, seed);
  return builder
    .people(240, { division: 3, department: 4, team: 4 }, builder.upTo(14))
    .rules(20, 2, { type: 'different' })
    .rules(15, 5, { type: 'at-most', count: 3 })
    .rules(10, 2, { type: 'different', level: 'team' })
    .rules(2, 2, { type: 'same', level: 'team' })
    .rules(8, 2, { type: 'different', level: 'department' })
    .rules(3, 5, { type: 'at-most', count: 2, level: 'department' })
    .rules(8, 2, { type: 'different', level: 'division' })
    .rules(1, 2, { type: 'same', level: 'division' })
    .build();
}

function smallFirm(seed: number): Workflow {
  const builder = new Builder(40, seed);
  return builder
    .people(12, { division: 3 }, builder.share(0.55))
    .rules(140, 2, { type: 'different' })
    .rules(17, 5, { type: 'at-most', count: 3 })
    .rules(20, 2, { type: 'different', level: 'division' })
    .rules(2, 2, { type: 'same', level: 'division' })
    .build();
}

/** The same seed gives the same rules whatever the number of people. */
export function enterprise(seed: number, people = 10_000): Workflow {
  const builder = new Builder(100, seed);
  return builder
    .rules(100, 2, { type: 'different' })
    .rules(3, 2, { type: 'same' })
    .rules(10, 5, { type: 'at-most', count: 3 })
    .rules(6, 2, { type: 'same', level: 'team' })
    .rules(20, 2, { type: 'different', level: 'department' })
    .rules(5, 6, { type: 'at-most', count: 3, level: 'department' })
    .rules(12, 2, { type: 'different', level: 'division' })
    .people(people, { division: 5, department: 10, team: 10 }, builder.share(0.04))
    .build();
}

function userIndependent(seed: number): Workflow {
  const builder = new Builder(60, seed);
  return builder
    .people(500, {}, builder.upTo(24))
    .rules(180, 2, { type: 'different' })
    .rules(32, 5, { type: 'at-most', count: 3 })
    .build();
}

/** After Karapetyan, Parkes, Gutin and Gagarin (JAIR 2019): each five steps at most three people, or at least. */
export function boundedBothWays(seed: number): Workflow {
  const builder = new Builder(40, seed);
  return builder
    .people(400, {}, builder.upTo(20))
    .rules(68, 2, { type: 'different' })
    .rules(40, 5, { type: 'at-most', count: 3 })
    .rules(40, 5, { type: 'at-least', count: 3 })
    .build();
}

const seeded = (count: number, make: (seed: number) => Workflow): Instance[] =>
  range(1, count).map((seed) => ({ name: `seed ${seed}`, make: () => make(seed) }));

export const families = {
  'paper-k20': paper(20),
  'paper-k25': paper(25),
  'paper-k30': paper(30),
  'paper-k45': seeded(20, (seed) =>
    paperInstance({ steps: 45, different: 45, atMost: 38, sameUnit: 3, differentUnit: 45, seed }),
  ),
  'jair-k40': seeded(30, boundedBothWays),
  'ui-k60': seeded(10, userIndependent),
  nested: seeded(12, nested),
  'small-firm': seeded(12, smallFirm),
  hierarchy: seeded(12, (seed) => (seed % 3 === 0 ? hierarchy(seed, 60, 5000) : hierarchy(seed, 40, 400))),
  enterprise: seeded(8, (seed) => enterprise(seed)),
} satisfies Record<string, Instance[]>;
