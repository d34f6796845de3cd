// A region is the routes that agree on the first few outcomes. Halving by the next outcome makes a tree of them.
import type { Component } from '../../components.ts';
import type { Condition, Valuation } from '../bdd.ts';
import type { Instance } from '../instances.ts';
import type { Unfolding } from '../unfolding.ts';

/** What all the regions of one tree share. */
export interface Ground {
  /** With one copy of each step. */
  whole: Unfolding;
  component: Component;
  /** The outcomes that bear on which of the component's steps run, in the order of the flow. */
  variables: readonly number[];
}

export class Region {
  /** How many of the variables, from the first, are the same on all its routes. */
  readonly depth: number;
  /** One of its routes. */
  readonly route: Valuation;
  private sides?: Region[];
  private stated?: readonly Instance[];

  constructor(
    readonly ground: Ground,
    readonly routes: Condition,
    from = 0,
  ) {
    const { variables, whole } = ground;
    const { space } = whole;
    this.route = space.pick(routes)!;
    const isOpen = (variable: number) =>
      space.isPossible(space.bdd.and(routes, space.bdd.is(variable, this.route[variable] === 0)));
    const depth = variables.findIndex((variable, i) => i >= from && isOpen(variable));
    this.depth = depth < 0 ? variables.length : depth;
  }

  /** All its routes run the same steps of the component. */
  get isDecided(): boolean {
    return this.depth === this.ground.variables.length;
  }

  /** The first on which its routes differ. */
  get variable(): number {
    return this.ground.variables[this.depth];
  }

  /** Where `variable` is false, and where it is true. */
  get halves(): Region[] {
    const { bdd } = this.ground.whole.space;
    return (this.sides ??= [false, true].map(
      (value) => new Region(this.ground, bdd.and(this.routes, bdd.is(this.variable, value)), this.depth + 1),
    ));
  }

  /** What the component's rules ask of one plan for all its routes. */
  get instances(): readonly Instance[] {
    const { whole, component } = this.ground;
    return (this.stated ??= whole.narrowed(component.rules, this.routes).problem().rules);
  }

  /** `part` must be no shallower. */
  contains(part: Region): boolean {
    return this.ground.whole.space.bdd.holds(this.routes, part.route);
  }

  mayRun(step: number): boolean {
    const { space, copies } = this.ground.whole;
    return space.isPossible(space.bdd.and(this.routes, copies.stepRuns(step)));
  }

  /** Its part at a depth that is likely to be hardest to staff: the one with the largest rules. */
  hardestPart(depth: number): Region {
    const wishes = this.instances
      .toSorted((a, b) => b.steps.length - a.steps.length)
      .map(({ routes }) => routes);
    const { space } = this.ground.whole;
    return this.partWith(space.pick(space.preferring(this.routes, wishes))!, depth);
  }

  private partWith(route: Valuation, depth: number): Region {
    return this.depth >= depth ? this : this.halves[route[this.variable]].partWith(route, depth);
  }
}

/** The region of all the unfolding's routes. */
export function wholeRegion(whole: Unfolding, component: Component): Region {
  const { space, copies } = whole;
  const bearing = new Set(component.steps.flatMap((step) => space.bdd.variablesIn(copies.stepRuns(step))));
  // The way to such a decision tells whether it is coming. Decisions are in the order of the flow.
  for (const decision of space.decisions.toReversed()) {
    if (!space.variablesOf(decision).some((variable) => bearing.has(variable))) continue;
    for (const variable of space.bdd.variablesIn(space.runs(decision.id))) bearing.add(variable);
  }
  const variables = space.decisions
    .flatMap((each) => space.variablesOf(each))
    .filter((each) => bearing.has(each));
  return new Region({ whole, component, variables }, whole.within);
}

/** Whether a step is staffed after the outcome is known. */
export const knows = ({ whole }: Ground, step: number, variable: number): boolean =>
  whole.space.settledVariables(whole.source.stepIds[step]).includes(variable);
