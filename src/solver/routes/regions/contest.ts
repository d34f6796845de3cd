// Staffing as a contest against whoever makes the decisions. People are chosen for the steps that come before
// an outcome is known, so as to serve a few sample regions. Then each half of the routes is staffed with
// those people. A half that fails gives the regions that defeated it, which join the samples.
import type { Assignment } from '../../problem.ts';
import { briefly, type Task } from '../../task.ts';
import { plansTogether } from './plans-together.ts';
import { asking, NOBODY, personOn, type Policies } from './policy.ts';
import { knows, type Region } from './region.ts';

/** Policies for all of the component's steps, or else regions that cannot be staffed together. */
export type Result = { policies: Policies; defeat?: undefined } | { policies?: undefined; defeat: Region[] };

export interface Position {
  /** A region at this depth gets one plan, however many routes it has. */
  depth: number;
  /** The steps that were staffed before the region could be told from its neighbours. */
  chosen: Policies;
  /** Regions at `depth` that have proved hard. */
  samples: readonly Region[];
  hint: Assignment;
}

/** Slices for trying one plan on a region that could still be halved. */
const PATIENCE = 5;

export function* contest(region: Region, position: Position): Task<Result> {
  const { depth, chosen, hint } = position;
  const { ground } = region;
  yield;
  if (region.depth >= depth) return (yield* onePlan(region, position)) ?? { defeat: [region] };
  const isUniform = [...chosen.values()].every((policy) => typeof policy === 'number');
  // The regions are tried only once one plan for all routes has failed.
  const quick =
    isUniform &&
    region.routes !== ground.whole.within &&
    (yield* briefly(onePlan(region, position), PATIENCE));
  if (quick) return quick;

  const { variable, halves } = region;
  const due = ground.component.steps.filter(
    (step) =>
      !chosen.has(step) && !knows(ground, step, variable) && halves.every((half) => half.mayRun(step)),
  );
  const samples = position.samples.filter((sample) => region.contains(sample));
  if (samples.length === 0) samples.push(region.hardestPart(depth));
  // A half with no sample is the likelier to fail, and after that the half that failed last.
  let first = samples.every((sample) => halves[0].contains(sample)) ? 1 : 0;
  for (;;) {
    const planned = yield* plansTogether({ regions: samples, depth }, chosen, hint);
    if (!planned) return { defeat: samples };
    const next = new Map([...chosen, ...due.map((step) => [step, planned.get(step)!] as const)]);
    const results: Result[] = [];
    for (const side of [first, 1 - first]) {
      const near = samples.findLast((sample) => halves[side].contains(sample));
      const model = (near ? undefined : results[first]?.policies) ?? planned;
      const guess = hintFrom(model, near ?? samples[0], hint);
      results[side] = yield* contest(halves[side], { depth, chosen: next, samples, hint: guess });
      if (!results[side].defeat) continue;
      first = side;
      break;
    }
    const { defeat } = results[first];
    if (!defeat) {
      const joined = (step: number) =>
        next.get(step) ?? asking(variable, results[0].policies!.get(step)!, results[1].policies!.get(step)!);
      return { policies: new Map(ground.component.steps.map((step) => [step, joined(step)])) };
    }
    // At least one is new, since the people just chosen serve all the samples.
    samples.push(...defeat.filter((each) => !samples.includes(each)));
  }
}

function* onePlan(region: Region, { depth, chosen, hint }: Position): Task<Result | undefined> {
  const plan = yield* plansTogether({ regions: [region], depth }, chosen, hint);
  return (
    plan && {
      policies: new Map([...plan].map(([step, user]) => [step, region.mayRun(step) ? user : NOBODY])),
    }
  );
}

function hintFrom(policies: Policies, { route }: Region, earlier: Assignment): Assignment {
  const hint = earlier.slice();
  for (const [step, policy] of policies)
    if (personOn(policy, route) !== NOBODY) hint[step] = personOn(policy, route);
  return hint;
}
