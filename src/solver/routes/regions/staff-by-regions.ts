// Loosening an unfolding takes a refutation for every step of the way. Where the rules are tight, each is
// hard and gains little. This lets all steps know the first two outcomes, then four, then eight, and so on.
import { nextMember } from '../../bitset.ts';
import { componentsOf, type Component } from '../../components.ts';
import { holds } from '../../kinds/index.ts';
import type { Assignment } from '../../problem.ts';
import type { Task } from '../../task.ts';
import { InstanceSession } from '../instance-session.ts';
import { refutation, type Refutation } from '../refine.ts';
import type { RouteAnswer, RouteQuestion, RoutesStaffed } from '../staff-routes.ts';
import type { Unfolding } from '../unfolding.ts';
import { contest, type Result } from './contest.ts';
import { copiesFor } from './plans-together.ts';
import { divideBy, personOn, type Policies } from './policy.ts';
import { wholeRegion, type Region } from './region.ts';

/** The contest recurses once for each outcome. */
const DEEPEST = 256;

/** Undefined if this method cannot tell. Every step that may run must have someone eligible. */
export function* staffByRegions(
  coarse: Unfolding,
  { hint, wantsCause }: RouteQuestion = {},
): Task<RouteAnswer | undefined> {
  const { rules, stepIds } = coarse.source;
  const whole = coarse.narrowed(rules, coarse.within);
  const found: Policies[] = [];
  for (const component of componentsOf(coarse.source)) {
    const result = yield* deepen(whole, component, hint ?? new Int32Array(stepIds.length).fill(-1));
    if (!result) return undefined;
    if (result.defeat) {
      const proof = yield* refute(result.defeat, wantsCause);
      return proof && { refutation: proof };
    }
    found.push(result.policies);
  }
  return yield* asUnfolding(whole, found);
}

/** A defeat comes only from regions that are decided. */
function* deepen(whole: Unfolding, component: Component, hint: Assignment): Task<Result | undefined> {
  const root = wholeRegion(whole, component);
  let hard: Region[] = [];
  for (let most = 2; most <= DEEPEST; most *= 2) {
    const depth = Math.min(root.depth + most, root.ground.variables.length);
    const samples = hard.map((region) => region.hardestPart(depth));
    const result = yield* contest(root, { depth, chosen: new Map(), samples, hint });
    if (!result.defeat || result.defeat.every(({ isDecided }) => isDecided)) return result;
    hard = result.defeat;
  }
  return undefined;
}

/** Takes a route from each region. Without `wantsCause`, the proof names all the instances on them. */
function* refute(regions: Region[], wantsCause?: boolean): Task<Refutation | undefined> {
  const { whole, component, variables } = regions[0].ground;
  const routes = regions.map(({ route }) => route);
  const exact = whole.onRoutes(component.rules, routes);
  const problem = exact.problem();
  if (!wantsCause && knowsNoMore(exact, regions, variables.length))
    return refutation(exact, routes, problem.rules);
  const steps = [...new Set(problem.rules.flatMap((rule) => rule.steps))];
  const { core } = yield* new InstanceSession(exact, problem, { steps, rules: problem.rules }).ask(
    problem.rules,
  );
  return core && refutation(exact, routes, core);
}

/** Whether the outcomes that the regions leave out would have told no step anything. */
function knowsNoMore(exact: Unfolding, regions: Region[], depth: number): boolean {
  const { trees } = copiesFor({ regions, depth });
  return [...trees].every(([step, tree]) => {
    const exactOf = new Map<number, number>();
    return regions.every(({ route }) => {
      const [ours, theirs] = [personOn(tree, route), exact.copies.on(step, route)];
      if (theirs === undefined) return true;
      if (!exactOf.has(ours)) exactOf.set(ours, theirs);
      return exactOf.get(ours) === theirs;
    });
  });
}

function* asUnfolding(unfolding: Unfolding, found: Policies[]): Task<RoutesStaffed> {
  const people: number[] = [];
  for (const [step, policy] of found.flatMap((policies) => [...policies]))
    divideBy(policy, unfolding.copies, step, people);
  // Even a step that runs on none of the routes is given someone, if it can be.
  const assignment = Int32Array.from(people, (user, copy) =>
    user < 0 ? nextMember(unfolding.eligible[unfolding.copies.all[copy].step], 0) : user,
  );
  for (;;) {
    yield;
    const problem = unfolding.problem();
    const tooStrict = problem.rules.filter((rule) => rule.isMerged && !holds(problem, rule, assignment));
    if (tooStrict.length === 0) return { unfolding, problem, assignment };
    for (const instance of tooStrict) unfolding.unmerge(instance);
  }
}
