// Variables, clauses and propagators over one trail: what an encoding adds to and a search drives.
import { Cardinalities } from './cardinalities.ts';
import { Clauses } from './clauses.ts';
import { ConflictAnalysis } from './conflict-analysis.ts';
import { IntList } from './int-list.ts';
import { Trail, type Propagator } from './trail.ts';
import { VariableOrder } from './variable-order.ts';

export class Formula {
  readonly trail: Trail;
  readonly order: VariableOrder;
  readonly clauses: Clauses;
  readonly analysis: ConflictAnalysis;
  /** Set once the formula is known to be unsatisfiable whatever is assumed. */
  contradictory = false;
  private readonly propagators: Propagator[] = [];
  private cardinalities: Cardinalities | undefined = undefined;
  private readonly open = new IntList();

  /** `capacity` is a first guess at the number of variables. */
  constructor(private capacity: number) {
    this.trail = new Trail(capacity);
    this.order = new VariableOrder(this.trail, capacity);
    this.clauses = new Clauses(this.trail, capacity);
    this.analysis = new ConflictAnalysis(this.trail, this.order, capacity);
  }

  /** A propagator runs only when the clauses and those added before it have nothing left to do. */
  addPropagator(propagator: Propagator): void {
    this.propagators.push(propagator);
  }

  /** The true literal of a new variable. This may replace the trail's arrays. */
  newLiteral(kind = 0, a = 0, b = 0): number {
    const { trail } = this;
    const variable = trail.variableCount++;
    if (variable === this.capacity) {
      this.capacity *= 2;
      for (const part of [trail, this.order, this.clauses, this.analysis]) part.reserve(this.capacity);
    }
    trail.meanings[3 * variable] = kind;
    trail.meanings[3 * variable + 1] = a;
    trail.meanings[3 * variable + 2] = b;
    return 2 * variable;
  }

  /** Only while nothing is decided. The literals must be of different variables. */
  addClause(literals: readonly number[]): void {
    const { trail, open } = this;
    open.size = 0;
    for (let i = 0; i < literals.length; i++) {
      const value = trail.value[literals[i]];
      if (value > 0) return;
      if (value === 0) open.push(literals[i]);
    }
    if (open.size === 0) this.contradictory = true;
    else if (open.size === 1) trail.assume(open.items[0]);
    else this.clauses.add(open, 0);
  }

  /** As `addClause`, at any depth. The first two literals must have no value yet. */
  addOpenClause(literals: readonly number[]): void {
    const { open } = this;
    open.size = 0;
    for (const literal of literals) open.push(literal);
    this.clauses.add(open, 0);
  }

  addAtMost(guard: number, literals: readonly number[], most: number): void {
    if (most >= literals.length) return;
    if (!this.cardinalities) {
      this.cardinalities = new Cardinalities(this.trail);
      this.propagators.unshift(this.cardinalities);
    }
    this.cardinalities.add(guard, literals, most);
  }

  addAtLeast(guard: number, literals: readonly number[], least: number): void {
    const negated = literals.map((literal) => literal ^ 1);
    this.addAtMost(guard, negated, literals.length - least);
  }

  /** Draws every conclusion. False on a conflict. */
  propagate(): boolean {
    const { trail, propagators } = this;
    for (;;) {
      if (!this.clauses.propagate()) return false;
      const { size } = trail;
      for (let i = 0; i < propagators.length && trail.size === size; i++) {
        if (!propagators[i].propagate()) return false;
      }
      if (trail.size === size) return true;
    }
  }

  /** Keeps the first `depth` decisions and what follows from them. */
  backtrack(depth: number): void {
    const { trail, order, propagators } = this;
    const { decisions } = trail;
    if (decisions.size <= depth) return;
    const size = decisions.items[depth];
    while (trail.size > size) order.release(trail.pop());
    decisions.size = depth;
    this.clauses.backtrack();
    for (let i = 0; i < propagators.length; i++) propagators[i].backtrack();
  }
}
