// Proofs that there is no staffing: a few real routes that fail together, though each step knows all it can.
import { solveComponent } from '../component-solver.ts';
import { componentsOf } from '../components.ts';
import type { Rule } from '../problem.ts';
import type { Task } from '../task.ts';
import type { Valuation } from './bdd.ts';
import { coreOf } from './instance-session.ts';
import type { Instance } from './instances.ts';
import type { Unfolded, Unfolding } from './unfolding.ts';

/** Proof that there is no staffing: these instances cannot be kept on these routes. */
export interface Refutation {
  routes: Valuation[];
  instances: Instance[];
  /** The steps involved, which need their pins and units too. */
  steps: number[];
}

/** The proof, if one route has all of these instances, which are known to have no plan. */
export function refutedOnOneRoute(
  unfolding: Unfolding,
  instances: readonly Instance[],
): Refutation | undefined {
  if (instances.some(({ isMerged }) => isMerged)) return undefined;
  const { space, within, demand } = unfolding;
  const route = space.pick(
    space.bdd.all([within, ...instances.map((each) => unfolding.routesOf(each))]),
    demand?.route,
  );
  return route && refutation(unfolding, [route], instances);
}

export function refutation(
  unfolding: Unfolding,
  routes: Valuation[],
  instances: readonly Instance[],
): Refutation {
  const copies = instances.flatMap(({ steps }) => steps);
  const steps = [...new Set(copies.map((copy) => unfolding.copies.all[copy].step))];
  return { routes, instances: [...instances], steps };
}

/** Undefined if the rules can be kept on these routes. Without `wantsCause`, the proof names more instances than it needs. */
export function* refutedOnRoutes(
  unfolding: Unfolding,
  rules: readonly Rule[],
  routes: Valuation[],
  wantsCause?: boolean,
): Task<Refutation | undefined> {
  const exact = unfolding.onRoutes(rules, routes);
  const failed = yield* wantsCause ? coreOf(exact) : failingPart(exact.problem());
  return failed && refutation(exact, routes, failed);
}

function* failingPart(problem: Unfolded): Task<Instance[] | undefined> {
  const assignment = new Int32Array(problem.stepIds.length);
  for (const part of componentsOf(problem)) {
    if (!(yield* solveComponent(problem, part, problem.authorised, assignment)))
      return part.rules as Instance[];
  }
  return undefined;
}

/** For each instance a route that has it. They agree as far as they can, so that steps can tell few of them apart. */
export function routesFor(unfolding: Unfolding, core: Instance[]): Valuation[] {
  const { space, demand, copies } = unfolding;
  const { bdd } = space;
  const wanted = [...new Set(core.map((instance) => unfolding.routesOf(instance)))];
  const merged = core.filter(({ isMerged }) => isMerged);
  const welcome = merged.flatMap(({ steps }) => steps.map((copy) => copies.all[copy].runs));
  const routes = core.some(({ source }) => source === demand?.rule) ? [demand!.route] : [];
  for (const condition of wanted) {
    if (routes.some((route) => bdd.holds(condition, route))) continue;
    routes.push(space.pick(space.preferring(condition, [...wanted, ...welcome]), routes[0])!);
  }
  return routes;
}
