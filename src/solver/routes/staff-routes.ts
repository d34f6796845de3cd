// Finds a staffing: people for every route, none of them chosen with foresight.
import { isEmpty } from '../bitset.ts';
import { solveComponent } from '../component-solver.ts';
import { componentsOf, type Component } from '../components.ts';
import { learningEngine } from '../learning-engine.ts';
import type { Assignment, Problem } from '../problem.ts';
import { repairComponent } from '../repair.ts';
import { briefly, type Task } from '../task.ts';
import { ALWAYS, type Condition } from './bdd.ts';
import type { Instance } from './instances.ts';
import { InstanceSession } from './instance-session.ts';
import { refine, type Refining } from './refine.ts';
import { refutedOnOneRoute, type Refutation } from './refutation.ts';
import type { RouteSpace } from './route-space.ts';
import { staffByRegions } from './regions/staff-by-regions.ts';
import { Turns } from './turns.ts';
import { Unfolding, type RouteDemand, type Unfolded } from './unfolding.ts';

export interface RouteQuestion {
  /** The routes to staff; by default all. */
  within?: Condition;
  demand?: RouteDemand;
  /** A first guess for each step. */
  hint?: Assignment;
  /** Whether a refutation should name few instances, which takes longer. */
  wantsCause?: boolean;
  /** A rule with more instances than this is first tried as a single, stricter one. */
  mostListed?: number;
}

/** `assignment` is a plan of `problem`. It has -1 for a step that runs on none of the routes and has nobody. */
export interface RoutesStaffed {
  unfolding: Unfolding;
  problem: Unfolded;
  assignment: Assignment;
  refutation?: undefined;
}

export type RouteAnswer = RoutesStaffed | { assignment?: undefined; refutation: Refutation };

const PATIENCE = 20;

export function* staffRoutes(
  source: Problem,
  space: RouteSpace,
  { within = ALWAYS, demand, hint, wantsCause, mostListed }: RouteQuestion = {},
): Task<RouteAnswer> {
  const unfolding = new Unfolding(source, space, within, demand, mostListed);
  const { copies } = unfolding;
  const step = unfolding.eligible.findIndex((users, each) => isEmpty(users) && unfolding.mayRun(each));
  if (step >= 0) {
    const route = space.pick(space.bdd.and(within, copies.stepRuns(step)))!;
    return { refutation: { routes: [route], instances: [], steps: [step] } };
  }

  // Most workflows could be staffed even if all their branches ran, and that is soon found out.
  if (!hint && !wantsCause && within === ALWAYS) {
    const problem = unfolding.problem(true);
    const assignment = yield* briefly(learningEngine(problem), PATIENCE);
    if (assignment) return { unfolding, problem, assignment };
  }

  const turns = new Turns();
  const loosening = loosen(unfolding, hint, { wantsCause, turns });
  const byRegions = staffByRegions(unfolding, { hint, wantsCause });
  for (; ; yield) {
    const before = copies.all.length;
    const { done, value } = loosening.next();
    if (done) return value;
    if (demand) continue;
    for (let turn = turns.afterSlice(copies.all.length > before); turn > 0; turn--) {
      yield;
      const { done, value } = byRegions.next();
      if (done) return value ?? (yield* loosening);
    }
  }
}

/** Tries the unfolding, and loosens it where it fails until it has a plan or nothing would help. */
function* loosen(unfolding: Unfolding, hint: Assignment | undefined, refining: Refining): Task<RouteAnswer> {
  const { copies } = unfolding;
  for (let guess = hint; ;) {
    const problem = unfolding.problem();
    const start =
      guess &&
      Int32Array.from(copies.all, ({ step }, copy) => guess![guess === hint ? step : copy] ?? guess![step]);
    const assignment = start?.slice() ?? new Int32Array(copies.all.length).fill(-1);
    let isStaffed = true;
    for (const component of componentsOf(problem)) {
      if (yield* staffComponent(unfolding, problem, component, start, assignment)) continue;
      isStaffed = false;
      const quick = refining.wantsCause
        ? undefined
        : refutedOnOneRoute(unfolding, component.rules as Instance[]);
      const refutation = quick ?? (yield* refine(unfolding, problem, component, refining));
      if (refutation) return { refutation };
      for (const copy of component.steps) assignment[copy] = start?.[copy] ?? -1;
    }
    if (isStaffed) return { unfolding, problem, assignment };
    guess = assignment;
  }
}

function* staffComponent(
  unfolding: Unfolding,
  problem: Problem,
  component: Component,
  hint: Assignment | undefined,
  assignment: Assignment,
): Task<boolean> {
  if (component.rules.some((rule) => unfolding.isToBreak(rule))) {
    const found = (yield* new InstanceSession(unfolding, problem, component).ask(component.rules, hint))
      .assignment;
    if (found) for (const copy of component.steps) assignment[copy] = found[copy];
    return found !== undefined;
  }
  return yield* hint?.some((user, copy) => user >= 0 && component.steps.includes(copy))
    ? repairComponent(problem, component, problem.authorised, hint, assignment)
    : solveComponent(problem, component, problem.authorised, assignment);
}
