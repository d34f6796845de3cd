// A workflow with decisions as an ordinary problem, whose every plan is a staffing. It starts with
// one copy of each step, which is one plan for all routes, and is loosened where that fails.
import { TooManyRoutes } from '../../model/routes/too-many-routes.ts';
import type { Bitset } from '../bitset.ts';
import { eligibleUsers } from '../eligible.ts';
import { holdsOnSubsets } from '../kinds/index.ts';
import type { Problem, Rule } from '../problem.ts';
import { NEVER, type Condition, type Valuation } from './bdd.ts';
import { Copies } from './copies.ts';
import { halves, instancesOf, MOST_INSTANCES, onCopies, type Instance } from './instances.ts';
import type { RouteSpace } from './route-space.ts';
import { unitOnly } from './single-routes.ts';

/** What a staffing must do on one route besides keeping the rules: keep one more, or break one. */
export interface RouteDemand {
  route: Valuation;
  rule: Rule;
  isBroken: boolean;
}

/** Its steps are copies, so ids repeat. Pins and unknown units are already taken out of `authorised`. */
export interface Unfolded extends Problem {
  rules: readonly Instance[];
}

const MOST_LISTED = 32;

interface Stated {
  /** The routes, in parts that are stated apart. */
  parts: Condition[];
  instances?: Instance[];
  /** The copies of the rule's steps when the instances were made. */
  copies?: (readonly number[])[];
}

export class Unfolding {
  readonly copies: Copies;
  private readonly stated = new Map<Rule, Stated>();

  constructor(
    readonly source: Problem,
    readonly space: RouteSpace,
    readonly within: Condition,
    readonly demand?: RouteDemand,
    private readonly mostListed = MOST_LISTED,
    readonly eligible: readonly Bitset[] = eligibleUsers(source),
  ) {
    this.copies = new Copies(space, source.stepIds);
    for (const rule of source.rules) this.stated.set(rule, { parts: [within] });
  }

  /** Starts afresh, with some of the rules on some of the routes. */
  narrowed(rules: readonly Rule[], within: Condition): Unfolding {
    const { source, space, mostListed, eligible } = this;
    return new Unfolding({ ...source, rules }, space, within, undefined, mostListed, eligible);
  }

  /** Exactly what some rules demand on a few routes: each step has a copy for each thing that it can know. */
  onRoutes(
    rules: readonly Rule[],
    routes: readonly Valuation[],
    demand?: RouteDemand,
    known?: readonly number[],
  ): Unfolding {
    const { space } = this;
    const within = space.bdd.any(routes.map((route) => space.exactly(route)));
    const exact = new Unfolding({ ...this.source, rules }, space, within, demand, Infinity, this.eligible);
    for (const step of new Set([...rules, demand?.rule].flatMap((rule) => rule?.steps ?? []))) {
      // The routes so far that share a copy know the same, so the first stands for them all.
      const firstOf = new Map<number | undefined, Valuation>();
      for (const route of routes) {
        const first = firstOf.get(exact.copies.on(step, route));
        if (first) exact.copies.separate(step, first, route, known);
        const copy = exact.copies.on(step, route);
        if (!firstOf.has(copy)) firstOf.set(copy, route);
      }
    }
    return exact;
  }

  /** With `together`, a rule that then holds on every route is stated as if all its steps ran, which takes no work. */
  problem(together = false): Unfolded {
    const { source } = this;
    const { all } = this.copies;
    const stated = (rule: Rule): Instance | Instance[] =>
      together && holdsOnSubsets(rule)
        ? { ...rule, source: rule, routes: this.within, isMerged: true }
        : this.instances(rule);
    const rules = [...source.rules.flatMap(stated), ...this.demanded()];
    if (rules.length > MOST_INSTANCES + source.rules.length) throw new TooManyRoutes();
    return {
      ...source,
      flow: undefined,
      stepsCopied: source.stepIds.length,
      stepIds: all.map(({ step }) => source.stepIds[step]),
      authorised: all.map(({ step }) => this.eligible[step]),
      pins: new Int32Array(all.length).fill(-1),
      rules,
    };
  }

  mayRun(copy: number): boolean {
    return this.space.isPossible(this.space.bdd.and(this.within, this.copies.all[copy].runs));
  }

  isToBreak(instance: Rule): boolean {
    return this.demand?.isBroken === true && (instance as Instance).source === this.demand.rule;
  }

  /** The routes that an instance speaks of. */
  routesOf({ source, routes }: Instance): Condition {
    const { space, demand } = this;
    return source === demand?.rule ? space.exactly(demand.route) : space.bdd.and(this.within, routes);
  }

  /** Puts two instances in the place of a merged one, each for some of its routes. */
  unmerge({ source, routes }: Instance): void {
    const { bdd } = this.space;
    const parts = this.stated.get(source)!.parts.flatMap((part) => {
      if (bdd.without(routes, part) !== NEVER) return part;
      const rest = bdd.without(part, routes);
      return [...halves(this.copies, source, routes), ...(this.space.isPossible(rest) ? [rest] : [])];
    });
    this.stated.set(source, { parts });
  }

  private instances(rule: Rule): Instance[] {
    const stated = this.stated.get(rule)!;
    if (stated.copies?.every((copies, i) => copies === this.copies.of(rule.steps[i])))
      return stated.instances!;
    stated.copies = rule.steps.map((step) => this.copies.of(step));
    return (stated.instances = stated.parts.flatMap((part) =>
      instancesOf(this.copies, rule, part, this.mostListed),
    ));
  }

  private demanded(): Instance[] {
    const { copies, demand } = this;
    if (!demand) return [];
    const { bdd } = this.space;
    const { rule, route } = demand;
    const present = rule.steps.map((step) => copies.on(step, route));
    const steps = present.filter((copy) => copy !== undefined);
    const routes = bdd.all(
      present.map((copy, i) =>
        copy === undefined ? bdd.not(copies.stepRuns(rule.steps[i])) : copies.all[copy].runs,
      ),
    );
    return [{ ...(onCopies(rule, steps) ?? unitOnly(rule, steps)), source: rule, routes }];
  }
}
