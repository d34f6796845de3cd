// Literals that confine steps to certain people. One mechanism serves teams, and also pins,
// absences and unknown units when they are assumptions rather than facts.
import { has, isSubset, type Bitset } from '../bitset.ts';
import type { Formula } from '../cdcl/formula.ts';
import type { IntList } from '../cdcl/int-list.ts';
import type { Propagator } from '../cdcl/trail.ts';
import type { Blocks } from './blocks.ts';
import { RESTRICTION } from './meanings.ts';

export interface Restriction {
  literal: number;
  steps: readonly number[];
  people: Bitset;
}

interface Confinement {
  step: number;
  people: Bitset;
}

export class Restrictions implements Propagator {
  /** By step. */
  readonly on: Restriction[][];
  private readonly byLiteral = new Map<number, Restriction>();
  /** Set before any restriction is added. */
  persons: Blocks | undefined = undefined;
  private readonly lazy = new Map<number, () => Confinement[]>();
  /** The lazy restrictions that hold, with their places in the log. Only these are in `on`. */
  private readonly held: { step: number; at: number }[] = [];
  private readonly log: IntList;
  private head = 0;

  constructor(
    private readonly formula: Formula,
    stepCount: number,
  ) {
    this.log = formula.trail.logOf(RESTRICTION);
    this.on = [];
    for (let step = 0; step < stepCount; step++) this.on.push([]);
  }

  /** A new literal that, when true, keeps the steps to `people`. When false it says nothing. */
  add(steps: readonly number[], people: Bitset): number {
    const literal = this.formula.newLiteral(RESTRICTION);
    const affected = steps.filter((step) => !isSubset(this.persons!.tier.domains[step], people));
    const restriction = { literal, steps: affected, people };
    this.byLiteral.set(literal, restriction);
    // At the front, as the lazy ones come and go at the back.
    for (const step of affected) this.on[step].unshift(restriction);
    return literal;
  }

  /** As `add`, for one of very many. Its sets are made each time it becomes true, and cost nothing otherwise. */
  addLazily(confinements: () => Confinement[]): number {
    const literal = this.formula.newLiteral(RESTRICTION);
    this.lazy.set(literal, confinements);
    return literal;
  }

  /** Makes a restriction false for good, and frees it. Only while nothing is decided. */
  retire(literal: number): void {
    const restriction = this.byLiteral.get(literal)!;
    for (const step of restriction.steps)
      this.on[step] = this.on[step].filter((other) => other !== restriction);
    this.byLiteral.delete(literal);
    this.formula.addClause([literal ^ 1]);
  }

  /** Has the search try first the restrictions that a guess already meets. */
  suggest(hint: readonly number[]): void {
    for (const { literal, steps, people } of this.byLiteral.values()) {
      const isMet = steps.every((step) => hint[step] >= 0 && has(people, hint[step]));
      this.formula.order.prefer(isMet ? literal : literal ^ 1);
    }
  }

  propagate(): boolean {
    while (this.head < this.log.size) {
      const literal = this.log.items[this.head++];
      if (literal & 1) continue;
      const restriction = this.byLiteral.get(literal);
      if (!restriction) this.hold(literal);
      else for (const step of restriction.steps) this.persons!.narrow(step, restriction.people);
    }
    return true;
  }

  backtrack(): void {
    const { held, log } = this;
    this.head = Math.min(this.head, log.size);
    while (held.length > 0 && held[held.length - 1].at >= log.size) this.on[held.pop()!.step].pop();
  }

  private hold(literal: number): void {
    for (const { step, people } of this.lazy.get(literal)!()) {
      this.on[step].push({ literal, steps: [step], people });
      this.held.push({ step, at: this.head - 1 });
      this.persons!.narrow(step, people);
    }
  }
}
