// One level's pattern. A variable says "these two steps share a class"; the true ones join steps
// into blocks. Transitivity is propagated here rather than written out as cubically many clauses,
// and each block carries the classes that could still take all of it.
import { intersectInto, isEmpty, isSubset, type Bitset } from '../bitset.ts';
import type { Formula } from '../cdcl/formula.ts';
import { IntList } from '../cdcl/int-list.ts';
import { FALSE, TRUE, type Propagator, type Trail } from '../cdcl/trail.ts';
import { Exclusion } from './exclusion.ts';
import { pairKind } from './meanings.ts';
import type { Restrictions } from './restrictions.ts';
import { Separation } from './separation.ts';
import { SetStack } from './set-stack.ts';
import type { Tier } from './tier.ts';

const NO_STEP = -1;

export class Blocks implements Propagator {
  wider: Blocks | undefined = undefined;
  /** Told of each block whose classes have shrunk. False on a conflict. */
  listener: { onNarrowed(root: number): boolean } | undefined = undefined;
  readonly stepCount: number;
  /** By `a * stepCount + b`. Variables are made on demand, and FALSE stands for none yet. */
  readonly pairs: Int32Array;
  /** For each step, the steps it is paired with in rules. Only those pairs are ever implied false. */
  readonly neighbours: number[][];
  /** For each step, the step that stands for its block, and the next member in a ring. */
  readonly rootOf: Int32Array;
  readonly nextOf: Int32Array;
  /** By root. */
  readonly classesOf: Bitset[];
  readonly exclusion: Exclusion;

  private readonly trail: Trail;
  private readonly source: number;
  private readonly kind: number;
  private readonly sizeOf: Int32Array;
  private readonly linked: Uint8Array;
  private readonly sets: SetStack;
  /** Triples of depth, root and absorbed root; `formerClasses` has one entry for each. */
  private readonly changes = new IntList();
  private readonly formerClasses: Bitset[] = [];
  /** Steps whose block has changed, and steps whose narrower block has. */
  private readonly dirty = new IntList();
  private readonly dirtyBelow = new IntList();
  private readonly isDirty: Uint8Array;
  private readonly separation: Separation;
  private readonly log: IntList;
  private head = 0;

  constructor(
    private readonly formula: Formula,
    readonly tier: Tier,
    readonly narrower: Blocks | undefined,
    restrictions: Restrictions,
  ) {
    const count = tier.domains.length;
    this.trail = formula.trail;
    this.source = this.trail.addSource(this);
    this.kind = pairKind(tier.level);
    this.log = this.trail.logOf(this.kind);
    this.stepCount = count;
    this.pairs = new Int32Array(count * count);
    this.linked = new Uint8Array(count * count);
    this.neighbours = [];
    this.rootOf = new Int32Array(count);
    this.nextOf = new Int32Array(count);
    this.sizeOf = new Int32Array(count).fill(1);
    this.isDirty = new Uint8Array(count);
    this.classesOf = [...tier.domains];
    this.sets = new SetStack(tier.classCount);
    for (let step = 0; step < count; step++) {
      this.rootOf[step] = this.nextOf[step] = step;
      this.pairs[step * count + step] = TRUE;
      this.neighbours.push([]);
    }
    this.exclusion = new Exclusion(this.trail, this, restrictions);
    this.separation = new Separation(this.trail, this, this.source);
    if (narrower) narrower.wider = this;
  }

  /** The literal "a and b share a class". */
  pair(a: number, b: number): number {
    const { pairs, stepCount } = this;
    if (pairs[a * stepCount + b] === FALSE) {
      pairs[a * stepCount + b] = pairs[b * stepCount + a] = this.formula.newLiteral(this.kind, a, b);
    }
    return pairs[a * stepCount + b];
  }

  /** As `pair`, and from now on the literal is also implied false when it must be. */
  link(a: number, b: number): number {
    const at = a < b ? a * this.stepCount + b : b * this.stepCount + a;
    if (this.linked[at] === 0) {
      this.linked[at] = 1;
      this.separation.addLink();
      this.neighbours[a].push(b);
      this.neighbours[b].push(a);
      this.markDirty(a);
    }
    return this.pair(a, b);
  }

  /** Keeps only the given classes for a step's block. */
  narrow(step: number, classes: Bitset): void {
    const root = this.rootOf[step];
    if (!isSubset(this.classesOf[root], classes)) this.change(root, NO_STEP, classes);
  }

  propagate(): boolean {
    const { trail, log, dirty, dirtyBelow } = this;
    while (this.head < log.size) {
      const literal = log.items[this.head++];
      if (trail.sourceOf(literal) === this.source) continue;
      const meaning = 3 * (literal >> 1);
      const a = trail.meanings[meaning + 1];
      const b = trail.meanings[meaning + 2];
      if (literal & 1) this.separate(a, b, literal);
      else if (!this.merge(a, b, literal)) return false;
    }
    while (dirtyBelow.size > 0) {
      const step = dirtyBelow.pop();
      const below = this.narrower!;
      // The spare set is handed straight back: `narrow` may then compute into it.
      const projected = this.tier.project(below.classesOf[below.rootOf[step]], this.sets.take());
      this.sets.size--;
      this.narrow(step, projected);
    }
    while (dirty.size > 0) {
      const step = dirty.pop();
      this.isDirty[step] = 0;
      if (this.rootOf[step] === step && !this.review(step)) return false;
    }
    return true;
  }

  backtrack(): void {
    const { trail, changes, dirty } = this;
    this.head = Math.min(this.head, this.log.size);
    this.dirtyBelow.size = 0;
    while (dirty.size > 0) this.isDirty[dirty.pop()] = 0;
    while (changes.size > 0 && changes.items[changes.size - 3] > trail.decisions.size) {
      const absorbed = changes.pop();
      const root = changes.pop();
      changes.size--;
      this.classesOf[root] = this.formerClasses.pop()!;
      this.sets.size--;
      if (absorbed === NO_STEP) continue;
      this.splice(root, absorbed);
      this.relabel(absorbed, absorbed);
      this.sizeOf[root] -= this.sizeOf[absorbed];
    }
  }

  /** The only lazy conclusion: no class could take the blocks of both `a` and `b`. */
  explain(_literal: number, a: number, b: number, before: number, reason: IntList): void {
    this.exclusion.whyNoClass(a, b, before, reason);
  }

  private merge(a: number, b: number, literal: number): boolean {
    const { trail, source, rootOf, nextOf, sizeOf } = this;
    if (rootOf[a] === rootOf[b]) return true;
    let x = a;
    do {
      const toB = this.pair(x, b);
      if (!trail.imply(toB, source, this.pair(x, a), literal, TRUE)) return false;
      for (let y = nextOf[b]; y !== b; y = nextOf[y]) {
        if (!trail.imply(this.pair(x, y), source, this.pair(x, a), literal, this.pair(b, y))) return false;
      }
      x = nextOf[x];
    } while (x !== a);

    const root = sizeOf[rootOf[a]] >= sizeOf[rootOf[b]] ? rootOf[a] : rootOf[b];
    const absorbed = rootOf[a] + rootOf[b] - root;
    this.relabel(absorbed, root);
    this.splice(root, absorbed);
    sizeOf[root] += sizeOf[absorbed];
    this.change(root, absorbed, this.classesOf[absorbed]);
    return !this.wider || trail.imply(this.wider.pair(a, b), source, literal, TRUE, TRUE);
  }

  /** Spreads a false pair to the other pairs between its two blocks. */
  private separate(a: number, b: number, literal: number): void {
    const { trail, nextOf, pairs, stepCount } = this;
    if (nextOf[a] === a && nextOf[b] === b) return;
    let x = a;
    do {
      let y = b;
      do {
        const pair = pairs[x * stepCount + y];
        if (trail.value[pair] === 0 && this.linked[x < y ? x * stepCount + y : y * stepCount + x] === 1) {
          trail.imply(pair ^ 1, this.source, literal, pairs[x * stepCount + a], pairs[y * stepCount + b]);
        }
        y = nextOf[y];
      } while (y !== b);
      x = nextOf[x];
    } while (x !== a);
  }

  /** Draws the conclusions from a change to a block. */
  private review(root: number): boolean {
    const { trail } = this;
    const classes = this.classesOf[root];
    if (isEmpty(classes)) {
      trail.fail();
      this.exclusion.whyNoClass(root, root, trail.size, trail.conflict);
      return false;
    }
    this.separation.setApart(root);
    if (classes === this.tier.domains[root]) return true;
    this.wider?.dirtyBelow.push(root);
    return !this.listener || this.listener.onNarrowed(root);
  }

  private change(root: number, absorbed: number, classes: Bitset): void {
    this.changes.push(this.trail.decisions.size);
    this.changes.push(root);
    this.changes.push(absorbed);
    this.formerClasses.push(this.classesOf[root]);
    this.classesOf[root] = intersectInto(this.sets.take(), this.classesOf[root], classes);
    this.markDirty(root);
  }

  /** Has a step's block reviewed at the next propagation. */
  markDirty(step: number): void {
    const root = this.rootOf[step];
    if (this.isDirty[root] === 0) this.dirty.push(root);
    this.isDirty[root] = 1;
  }

  private relabel(member: number, root: number): void {
    let step = member;
    do this.rootOf[step] = root;
    while ((step = this.nextOf[step]) !== member);
  }

  /** Joins two rings, or parts them again. */
  private splice(a: number, b: number): void {
    const afterA = this.nextOf[a];
    this.nextOf[a] = this.nextOf[b];
    this.nextOf[b] = afterA;
  }
}
