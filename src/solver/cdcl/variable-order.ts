// What to decide next: the variable most involved in recent conflicts (VSIDS), at its last value.
import { grown } from './int-list.ts';
import type { Trail } from './trail.ts';

const DECAY = 0.97;
const RESCALE_AT = 1e100;

export const NO_LITERAL = -1;

/** Variables are otherwise never decided: their values follow from the others, or do not matter. */
const DECIDABLE = 1;
const ONCE_BUMPED = 2;

export class VariableOrder {
  /** Last values tend to keep steps apart, while plans join them. So every other run goes back to the favoured values. */
  isBold = false;
  private activity: Float64Array;
  /** By variable: 1 to try it true first. */
  private phase: Uint8Array;
  /** By variable: 1 if it is tried true while `isBold`, whatever its last value. */
  private favoured: Uint8Array;
  private decidable: Uint8Array;
  /** A binary heap that starts at 1, so that a `slot` of 0 means absent. */
  private heap: Int32Array;
  private slot: Int32Array;
  private size = 0;
  private increment = 1;

  constructor(
    private readonly trail: Trail,
    capacity: number,
  ) {
    this.activity = new Float64Array(capacity);
    this.phase = new Uint8Array(capacity);
    this.favoured = new Uint8Array(capacity);
    this.decidable = new Uint8Array(capacity);
    this.heap = new Int32Array(capacity + 1);
    this.slot = new Int32Array(capacity);
  }

  reserve(capacity: number): void {
    this.activity = grown(this.activity, capacity);
    this.phase = grown(this.phase, capacity);
    this.favoured = grown(this.favoured, capacity);
    this.decidable = grown(this.decidable, capacity);
    this.heap = grown(this.heap, capacity + 1);
    this.slot = grown(this.slot, capacity);
  }

  /** Has a variable decided before any plan is given. A conflict counts for 1 against `priority`. */
  require(literal: number, priority: number): void {
    this.decidable[literal >> 1] = DECIDABLE;
    this.raise(literal >> 1, priority);
  }

  /** Lets a variable be decided once it has figured in a conflict. */
  allow(literal: number): void {
    this.decidable[literal >> 1] = ONCE_BUMPED;
  }

  prefer(literal: number): void {
    this.phase[literal >> 1] = ~literal & 1;
  }

  /** Has a variable tried true first, and again whenever the search is bold. */
  favour(literal: number): void {
    this.phase[literal >> 1] = this.favoured[literal >> 1] = 1;
  }

  bump(variable: number): void {
    if (this.decidable[variable] === ONCE_BUMPED) this.decidable[variable] = DECIDABLE;
    this.activity[variable] += this.increment;
    if (this.slot[variable] > 0) this.siftUp(variable, this.slot[variable]);
  }

  decay(): void {
    this.increment /= DECAY;
    if (this.increment < RESCALE_AT) return;
    for (let variable = 0; variable < this.trail.variableCount; variable++)
      this.activity[variable] /= RESCALE_AT;
    this.increment /= RESCALE_AT;
  }

  /** Takes back a literal that the trail has dropped. */
  release(literal: number): void {
    const variable = literal >> 1;
    this.phase[variable] = ~literal & 1;
    if (this.slot[variable] === 0 && this.decidable[variable] === DECIDABLE)
      this.siftUp(variable, ++this.size);
  }

  next(): number {
    const { heap, trail } = this;
    while (this.size > 0) {
      const variable = heap[1];
      this.siftDown(heap[this.size--]);
      this.slot[variable] = 0;
      if (trail.value[2 * variable] !== 0) continue;
      return this.isBold && this.favoured[variable] === 1 ? 2 * variable : this.preferred(2 * variable);
    }
    return NO_LITERAL;
  }

  preferred(literal: number): number {
    return (literal | 1) - this.phase[literal >> 1];
  }

  private raise(variable: number, amount: number): void {
    this.activity[variable] += amount;
    this.siftUp(variable, this.slot[variable] || ++this.size);
  }

  private siftUp(variable: number, from: number): void {
    const { heap, slot, activity } = this;
    let at = from;
    for (; at > 1 && activity[heap[at >> 1]] < activity[variable]; at >>= 1) {
      heap[at] = heap[at >> 1];
      slot[heap[at]] = at;
    }
    heap[at] = variable;
    slot[variable] = at;
  }

  private siftDown(variable: number): void {
    const { heap, slot, activity, size } = this;
    let at = 1;
    for (let child = 2; child <= size; child = 2 * at) {
      if (child < size && activity[heap[child + 1]] > activity[heap[child]]) child++;
      if (activity[heap[child]] <= activity[variable]) break;
      heap[at] = heap[child];
      slot[heap[at]] = at;
      at = child;
    }
    heap[at] = variable;
    slot[variable] = at;
  }
}
