// An unfolding with no plan either demands too much, or shows that there is no staffing. To tell
// which, the instances to blame are tried on a few real routes, where each step knows all it can.
import { untilTooManyRoutes } from '../../model/routes/too-many-routes.ts';
import type { Component } from '../components.ts';
import type { Problem } from '../problem.ts';
import { briefly, type Task } from '../task.ts';
import { InstanceSession } from './instance-session.ts';
import { isUnavoidable, type Instance } from './instances.ts';
import { refutation, refutedOnOneRoute, refutedOnRoutes, routesFor, type Refutation } from './refutation.ts';
import { Ties } from './ties.ts';
import type { Turns } from './turns.ts';
import type { Unfolding } from './unfolding.ts';

export interface Refining {
  wantsCause?: boolean;
  turns: Turns;
}

/** Slices for trying all the rules on the routes of a large core. */
const PATIENCE = 8;

/** Loosens the unfolding for each separate reason why the component fails, or else proves that nothing would help. */
export function* refine(
  unfolding: Unfolding,
  problem: Problem,
  component: Component,
  { wantsCause, turns }: Refining,
): Task<Refutation | undefined> {
  const session = new InstanceSession(unfolding, problem, component);
  for (let instances = component.rules as readonly Instance[]; ;) {
    const found = (yield* session.ask(instances)).core;
    if (!found) return undefined;
    if (!unfolding.demand && turns.noteCore(found)) {
      // Narrowing it is slow, and the rules that it leaves out often settle the matter on its routes.
      const refuting = refutedOnRoutes(
        unfolding,
        unfolding.source.rules,
        routesFor(unfolding, found),
        wantsCause,
      );
      const proof = yield* untilTooManyRoutes(briefly(refuting, PATIENCE));
      if (proof) return proof;
      yield;
    }
    const core = yield* session.narrow(found);
    const proof = refutedOnOneRoute(unfolding, core) ?? (yield* tryOnRealRoutes(unfolding, core, wantsCause));
    if (proof) return proof;
    instances = instances.filter((each) => isUnavoidable(each) || !core.includes(each));
  }
}

function* tryOnRealRoutes(
  unfolding: Unfolding,
  core: Instance[],
  wantsCause?: boolean,
): Task<Refutation | undefined> {
  const routes = routesFor(unfolding, core);
  const sources = new Set(core.map(({ source }) => source));
  const demand = unfolding.demand && sources.delete(unfolding.demand.rule) ? unfolding.demand : undefined;
  const exact = unfolding.onRoutes([...sources], routes, demand);
  const ties = new Ties(unfolding, exact, routes);
  const untied = yield* ties.withoutAny();
  if (untied.core)
    return refutation(exact, routes, wantsCause ? yield* ties.session.narrow(untied.core) : untied.core);

  const merged = core.filter(({ isMerged }) => isMerged);
  for (const instance of merged) unfolding.unmerge(instance);
  if (merged.length > 0) return undefined;
  for (const { step, a, b } of yield* ties.broken(untied.assignment)) unfolding.copies.separate(step, a, b);
  return undefined;
}
