// "At most so many of these literals", kept whole: as clauses it would list every subset.
import { IntList } from './int-list.ts';
import type { Propagator, Trail } from './trail.ts';

interface Cardinality {
  index: number;
  guard: number;
  literals: readonly number[];
  most: number;
  /** How many of the literals are on the trail before `head`. */
  count: number;
}

export class Cardinalities implements Propagator {
  private readonly source: number;
  private readonly all: Cardinality[] = [];
  /** By literal: those that count it, and those that it guards. */
  private readonly counting: Cardinality[][] = [];
  private readonly guarded: Cardinality[][] = [];
  /** The indices of those that may have reached their limit. */
  private readonly full = new IntList();
  private head = 0;

  constructor(private readonly trail: Trail) {
    this.source = trail.addSource(this);
  }

  /** While `guard` holds, at most `most` of the literals do. */
  add(guard: number, literals: readonly number[], most: number): void {
    const { counting, guarded } = this;
    const { value, positionOf, variableCount } = this.trail;
    while (counting.length < 2 * variableCount) {
      counting.push([]);
      guarded.push([]);
    }
    const count = literals.filter(
      (literal) => value[literal] > 0 && positionOf[literal >> 1] < this.head,
    ).length;
    const cardinality = { index: this.all.length, guard, literals, most, count };
    this.all.push(cardinality);
    for (const literal of literals) counting[literal].push(cardinality);
    guarded[guard].push(cardinality);
    this.full.push(cardinality.index);
  }

  propagate(): boolean {
    const { trail, counting, guarded, full } = this;
    while (this.head < trail.size) {
      const literal = trail.literals[this.head++];
      if (literal >= counting.length) continue;
      for (const each of counting[literal]) if (++each.count >= each.most) full.push(each.index);
      for (const each of guarded[literal]) if (each.count >= each.most) full.push(each.index);
    }
    while (full.size > 0) if (!this.enforce(this.all[full.pop()])) return false;
    return true;
  }

  backtrack(): void {
    const { trail, counting } = this;
    // The trail has not yet written over the literals that it dropped.
    while (this.head > trail.size) {
      const literal = trail.literals[--this.head];
      if (literal < counting.length) for (const each of counting[literal]) each.count--;
    }
  }

  explain(literal: number, index: number, _b: number, before: number, reason: IntList): void {
    const { guard, literals } = this.all[index];
    const { value, positionOf } = this.trail;
    if (literal !== (guard ^ 1)) reason.push(guard);
    for (const counted of literals)
      if (value[counted] > 0 && positionOf[counted >> 1] < before) reason.push(counted);
  }

  private enforce({ index, guard, literals, most, count }: Cardinality): boolean {
    const { trail, source } = this;
    const { value } = trail;
    if (count > most) return trail.implyLazily(guard ^ 1, source, index, 0);
    if (count < most || value[guard] <= 0) return true;
    for (const literal of literals)
      if (value[literal] === 0) trail.implyLazily(literal ^ 1, source, index, 0);
    return true;
  }
}
