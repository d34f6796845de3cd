// Turns a conflict into a clause that prevents it: resolve back to the first unique implication
// point, then drop the literals that the others imply.
import { grown, IntList } from './int-list.ts';
import { DECIDED, type Trail } from './trail.ts';
import type { VariableOrder } from './variable-order.ts';

const UNSEEN = 0;
const IMPLIED = 1;
const NOT_IMPLIED = 2;
const MINIMISE_DEPTH = 20;

export class ConflictAnalysis {
  /** The learnt clause: the literal to assert, then the deepest of the rest. */
  readonly clause = new IntList();
  /** How many depths the clause spans. */
  glue = 0;
  /** Whether the causes of a learnt clause's literals count as involved in the conflict too. */
  bumpsReasons = true;
  private marks: Uint8Array;
  private depthStamps: Int32Array;
  private stamp = 0;
  private readonly marked = new IntList();
  private readonly reason = new IntList();

  constructor(
    private readonly trail: Trail,
    private readonly order: VariableOrder,
    capacity: number,
  ) {
    this.marks = new Uint8Array(capacity);
    this.depthStamps = new Int32Array(capacity + 1);
  }

  reserve(capacity: number): void {
    this.marks = grown(this.marks, capacity);
    this.depthStamps = grown(this.depthStamps, capacity + 1);
  }

  /** Learns from the trail's conflict, which must reach the present depth. Returns the depth to go back to. */
  analyse(): number {
    this.resolve();
    this.minimise();
    if (this.bumpsReasons) this.bumpReasons();
    this.clearMarks();
    const { items, size } = this.clause;
    const { depthOf } = this.trail;
    if (size === 1) return 0;
    let deepest = 1;
    for (let i = 2; i < size; i++) if (depthOf[items[i] >> 1] > depthOf[items[deepest] >> 1]) deepest = i;
    const literal = items[deepest];
    items[deepest] = items[1];
    items[1] = literal;
    return depthOf[literal >> 1];
  }

  /** The assumptions from which the trail's conflict follows. */
  failedAssumptions(): number[] {
    const { trail } = this;
    const pending = trail.conflict;
    const assumptions: number[] = [];
    while (pending.size > 0) {
      const literal = pending.pop();
      if (trail.depthOf[literal >> 1] === 0 || this.marks[literal >> 1] !== UNSEEN) continue;
      this.mark(literal >> 1, IMPLIED);
      if (trail.sourceOf(literal) === DECIDED) assumptions.push(literal);
      else trail.explain(literal >> 1, pending);
    }
    this.clearMarks();
    return assumptions;
  }

  private resolve(): void {
    const { trail, clause, marks } = this;
    const { depthOf, literals } = trail;
    const depth = trail.decisions.size;
    clause.size = 1;
    let unresolved = 0;
    let position = trail.size;
    for (let reason = trail.conflict; ; reason = this.reason) {
      for (let i = 0; i < reason.size; i++) {
        const variable = reason.items[i] >> 1;
        if (marks[variable] !== UNSEEN || depthOf[variable] === 0) continue;
        this.mark(variable, IMPLIED);
        this.order.bump(variable);
        if (depthOf[variable] === depth) unresolved++;
        else clause.push(reason.items[i] ^ 1);
      }
      do position--;
      while (marks[literals[position] >> 1] === UNSEEN);
      if (--unresolved === 0) break;
      this.reason.size = 0;
      trail.explain(literals[position] >> 1, this.reason);
    }
    clause.items[0] = literals[position] ^ 1;
  }

  private minimise(): void {
    const { clause, depthStamps } = this;
    const { depthOf } = this.trail;
    const { items } = clause;
    this.stamp++;
    this.glue = 1;
    for (let i = 1; i < clause.size; i++) {
      const depth = depthOf[items[i] >> 1];
      if (depthStamps[depth] !== this.stamp) this.glue++;
      depthStamps[depth] = this.stamp;
    }
    this.reason.size = 0;
    let kept = 1;
    for (let i = 1; i < clause.size; i++)
      if (!this.follows(items[i] >> 1, MINIMISE_DEPTH)) items[kept++] = items[i];
    clause.size = kept;
  }

  /** Whether a variable's reason lies in the clause, or follows from it in turn. */
  private follows(variable: number, budget: number): boolean {
    const { trail, reason, marks } = this;
    if (budget === 0 || trail.sourceOf(2 * variable) === DECIDED) return false;
    const start = reason.size;
    trail.explain(variable, reason);
    let implied = true;
    for (let i = start, end = reason.size; implied && i < end; i++) {
      const cause = reason.items[i] >> 1;
      const depth = trail.depthOf[cause];
      if (depth === 0 || marks[cause] === IMPLIED) continue;
      implied =
        marks[cause] === UNSEEN && this.depthStamps[depth] === this.stamp && this.follows(cause, budget - 1);
      this.mark(cause, implied ? IMPLIED : NOT_IMPLIED);
    }
    reason.size = start;
    return implied;
  }

  /** The first depth holds the assumptions, where there is nothing to decide. */
  private bumpReasons(): void {
    const { trail, clause, reason, marks } = this;
    reason.size = 0;
    for (let i = 1; i < clause.size; i++)
      if (trail.depthOf[clause.items[i] >> 1] > 1) trail.explain(clause.items[i] >> 1, reason);
    for (let i = 0; i < reason.size; i++) {
      const variable = reason.items[i] >> 1;
      if (trail.depthOf[variable] <= 1 || marks[variable] === IMPLIED) continue;
      this.mark(variable, IMPLIED);
      this.order.bump(variable);
    }
  }

  private mark(variable: number, mark: number): void {
    this.marks[variable] = mark;
    this.marked.push(variable);
  }

  private clearMarks(): void {
    while (this.marked.size > 0) this.marks[this.marked.pop()] = UNSEEN;
  }
}
