// Loosening an unfolding takes a refutation for every step of the way. Where the rules are tight, each is
// hard and gains little. This lets all steps know the first two outcomes, then four, and so on, ever faster.
import { untilTooManyRoutes } from '../../../model/routes/too-many-routes.ts';
import { nextMember } from '../../bitset.ts';
import { componentsOf } from '../../components.ts';
import { holds } from '../../kinds/index.ts';
import type { Assignment } from '../../problem.ts';
import { briefly, type Task } from '../../task.ts';
import type { Valuation } from '../bdd.ts';
import { refutedOnRoutes, type Refutation } from '../refutation.ts';
import type { RouteAnswer, RouteQuestion, RoutesStaffed } from '../staff-routes.ts';
import type { Unfolding } from '../unfolding.ts';
import { contest } from './contest.ts';
import { divideBy, type Policies } from './policy.ts';
import { wholeRegion, type Region } from './region.ts';
import { routesToBlame } from './routes-to-blame.ts';

/** The contest recurses once for each outcome. */
const DEEPEST = 256;
/** Slices for refuting a few routes, for each outcome that the steps may know. */
const PATIENCE = 5;

/** Undefined if this method cannot tell. Every step that may run must have someone eligible. */
export function* staffByRegions(
  coarse: Unfolding,
  { hint, wantsCause }: RouteQuestion = {},
): Task<RouteAnswer | undefined> {
  const { rules, stepIds } = coarse.source;
  const whole = coarse.narrowed(rules, coarse.within);
  const start = hint ?? new Int32Array(stepIds.length).fill(-1);
  const found: Policies[] = [];
  for (const component of componentsOf(coarse.source)) {
    const result = yield* deepen(wholeRegion(whole, component), start, wantsCause);
    if (!result || 'refutation' in result) return result;
    found.push(result.policies);
  }
  return yield* asUnfolding(whole, found);
}

function* deepen(
  root: Region,
  hint: Assignment,
  wantsCause?: boolean,
): Task<{ policies: Policies } | { refutation: Refutation } | undefined> {
  const { whole, component, variables } = root.ground;
  const refutedOn = (routes: Valuation[]) => refutedOnRoutes(whole, component.rules, routes, wantsCause);
  let hard: Region[] = [];
  for (let most = 2; most <= DEEPEST; most += 2 * Math.max(1, most >> 2)) {
    const depth = Math.min(root.depth + most, variables.length);
    const samples = hard.map((region) => region.hardestPart(depth));
    const result = yield* contest(root, { depth, chosen: new Map(), samples, hint });
    if (!result.defeat) return result;
    hard = result.defeat;
    if (hard.every(({ isDecided }) => isDecided)) {
      const refutation = yield* refutedOn(hard.map(({ route }) => route));
      return refutation && { refutation };
    }
    const attempt = <Result>(task: Task<Result>) => untilTooManyRoutes(briefly(task, most * PATIENCE));
    const routes = yield* attempt(routesToBlame({ regions: hard, depth }));
    const refutation = routes && (yield* attempt(refutedOn(routes)));
    if (refutation) return { refutation };
  }
  return undefined;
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
