// A step's person may depend on what is decided before it. Each step starts as one copy for all
// routes, and a copy is divided in two only when it must be. Copies are the steps of an unfolding.
import type { Condition, Valuation } from './bdd.ts';
import type { RouteSpace } from './route-space.ts';

export interface Copy {
  step: number;
  /** The outcomes, all settled for the step, that mark this copy's routes. */
  marks: readonly { variable: number; isTaken: boolean }[];
  /** The routes on which this copy runs. */
  runs: Condition;
}

export class Copies {
  /** The first are the steps themselves, in order. A divided copy keeps its place, and its other half comes last. */
  readonly all: Copy[];
  private readonly byStep: number[][];

  constructor(
    readonly space: RouteSpace,
    readonly stepIds: readonly string[],
  ) {
    this.all = stepIds.map((id, step) => ({ step, marks: [], runs: space.runs(id) }));
    this.byStep = stepIds.map((_, step) => [step]);
  }

  /** The list is replaced when one of them is divided. */
  of(step: number): readonly number[] {
    return this.byStep[step];
  }

  stepRuns(step: number): Condition {
    return this.byStep[step].length === 1 ? this.all[step].runs : this.space.runs(this.stepIds[step]);
  }

  /** The copy of the step that the route runs, if it runs the step. */
  on(step: number, route: Valuation): number | undefined {
    return this.byStep[step].find((copy) => this.space.bdd.holds(this.all[copy].runs, route));
  }

  /** Gives the step different copies on two routes, unless they agree on all that it knows: by default, what is settled for it. */
  separate(
    step: number,
    a: Valuation,
    b: Valuation,
    known = this.space.settledVariables(this.stepIds[step]),
  ): void {
    const index = this.on(step, a);
    if (index === undefined || index !== this.on(step, b)) return;
    const variable = known.find((each) => a[each] !== b[each]);
    if (variable !== undefined) this.divide(index, variable, a[variable] === 1);
  }

  /** The copy keeps the routes on which the variable has the value `keeps`. Gives the new copy, which has the rest. */
  divide(copy: number, variable: number, keeps: boolean): number {
    const { bdd } = this.space;
    const { step, marks, runs } = this.all[copy];
    const half = (isTaken: boolean): Copy => ({
      step,
      marks: [...marks, { variable, isTaken }],
      runs: bdd.and(runs, bdd.is(variable, isTaken)),
    });
    this.all[copy] = half(keeps);
    const added = this.all.push(half(!keeps)) - 1;
    this.byStep[step] = [...this.byStep[step], added];
    return added;
  }
}
