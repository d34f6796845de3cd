// An unfolding with no plan either demands too much, or shows that there is no staffing. To tell
// which, the instances to blame are tried on a few real routes, where each step knows all it can.
import type { Component } from '../components.ts';
import type { Problem } from '../problem.ts';
import type { Task } from '../task.ts';
import type { Valuation } from './bdd.ts';
import { InstanceSession } from './instance-session.ts';
import { isUnavoidable, type Instance } from './instances.ts';
import { Ties } from './ties.ts';
import type { Unfolding } from './unfolding.ts';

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

/** Loosens the unfolding for each separate reason why the component fails, or else proves that nothing would help. */
export function* refine(
  unfolding: Unfolding,
  problem: Problem,
  component: Component,
): Task<Refutation | undefined> {
  const session = new InstanceSession(unfolding, problem, component);
  for (let instances = component.rules as readonly Instance[]; ;) {
    const found = (yield* session.ask(instances)).core;
    if (!found) return undefined;
    const core = yield* session.narrow(found);
    const proof = refutedOnOneRoute(unfolding, core) ?? (yield* tryOnRealRoutes(unfolding, core));
    if (proof) return proof;
    instances = instances.filter((each) => isUnavoidable(each) || !core.includes(each));
  }
}

function* tryOnRealRoutes(unfolding: Unfolding, core: Instance[]): Task<Refutation | undefined> {
  const routes = routesFor(unfolding, core);
  const sources = new Set(core.map(({ source }) => source));
  const demand = unfolding.demand && sources.delete(unfolding.demand.rule) ? unfolding.demand : undefined;
  const exact = unfolding.onRoutes([...sources], routes, demand);
  const ties = new Ties(unfolding, exact, routes);
  const untied = yield* ties.withoutAny();
  if (untied.core) return refutation(exact, routes, yield* ties.session.narrow(untied.core));

  const merged = core.filter(({ isMerged }) => isMerged);
  for (const instance of merged) unfolding.unmerge(instance);
  if (merged.length > 0) return undefined;
  for (const { step, a, b } of yield* ties.broken(untied.assignment)) unfolding.copies.separate(step, a, b);
  return undefined;
}

/** For each instance a route that has it. They agree as far as they can, so that steps can tell few of them apart. */
function routesFor(unfolding: Unfolding, core: Instance[]): Valuation[] {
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
