// Explains why a block cannot go to certain classes. A block's classes are what its parts have in
// common: its steps and their restrictions for persons, its narrower blocks for units. The reason
// names a minimal set of parts, the oldest it can, because that makes the learnt clause general.
import { fullSet, intersect, intersectInto, intersects, isEmpty, subtract, type Bitset } from '../bitset.ts';
import { IntList } from '../cdcl/int-list.ts';
import { TRUE, type Trail } from '../cdcl/trail.ts';
import type { Blocks } from './blocks.ts';
import type { Restrictions } from './restrictions.ts';
import { SetStack } from './set-stack.ts';

class Part {
  step = 0;
  /** The pair literal that puts the part in the block, and the restriction it stands for, if any. */
  tie = TRUE;
  restriction = TRUE;
  /** The later position of the two; 0 if they hold for good. */
  age = 0;
  /** The classes that the older parts leave. */
  leftBefore: Bitset;
  constructor(public classes: Bitset) {
    this.leftBefore = classes;
  }
}

export class Exclusion {
  private readonly scratch: SetStack;
  private readonly everyClass: Bitset;
  /** Reused between calls; the first `partCount` are in use, oldest first. */
  private readonly parts: Part[] = [];
  private partCount = 0;
  private readonly needed = new IntList();

  constructor(
    private readonly trail: Trail,
    private readonly blocks: Blocks,
    private readonly restrictions: Restrictions,
  ) {
    this.scratch = new SetStack(blocks.tier.classCount);
    this.everyClass = fullSet(blocks.tier.classCount);
  }

  /** Why no class could take the blocks of `a` and `b` as they were before a position of the trail. */
  whyNoClass(a: number, b: number, before: number, reason: IntList): void {
    this.scratch.size = this.partCount = 0;
    this.gather(a, before);
    if (b !== a) this.gather(b, before);
    this.blame(this.everyClass, before, reason);
  }

  /** Why the block of `step` could go to none of `classes`. */
  whyNoneOf(step: number, classes: Bitset, before: number, reason: IntList): void {
    this.scratch.size = this.partCount = 0;
    this.gather(step, before);
    this.blame(classes, before, reason);
  }

  /** The classes that the block of `step` had. Valid until the next call. */
  private classesAt(step: number, before: number): Bitset {
    this.scratch.size = this.partCount = 0;
    this.gather(step, before);
    const classes = intersectInto(this.scratch.take(), this.parts[0].classes, this.everyClass);
    for (let i = 1; i < this.partCount; i++) intersect(classes, this.parts[i].classes);
    return classes;
  }

  private gather(anchor: number, before: number): void {
    const { blocks } = this;
    const first = this.partCount;
    let step = anchor;
    do {
      const tie = blocks.pairs[anchor * blocks.stepCount + step];
      if (this.heldBefore(tie, before)) {
        if (blocks.narrower) this.addNarrowerBlock(blocks.narrower, step, tie, first, before);
        else this.addStep(step, tie, before);
      }
      step = blocks.nextOf[step];
    } while (step !== anchor);
  }

  private addStep(step: number, tie: number, before: number): void {
    this.addPart(step, tie, TRUE, this.blocks.tier.domains[step]);
    const restrictions = this.restrictions.on[step];
    for (let i = 0; i < restrictions.length; i++) {
      const { literal, people } = restrictions[i];
      if (this.heldBefore(literal, before)) this.addPart(step, tie, literal, people);
    }
  }

  private addNarrowerBlock(narrower: Blocks, step: number, tie: number, first: number, before: number): void {
    const { tier } = this.blocks;
    if (narrower.nextOf[step] === step && this.restrictions.on[step].length === 0) {
      this.addPart(step, tie, TRUE, tier.domains[step]);
      return;
    }
    for (let i = first; i < this.partCount; i++) {
      const part = this.parts[i];
      if (!this.heldBefore(narrower.pairs[part.step * narrower.stepCount + step], before)) continue;
      // The same narrower block again: keep whichever member ties it in sooner.
      if (this.ageOf(tie) >= part.age) return;
      part.step = step;
      part.tie = tie;
      part.age = this.ageOf(tie);
      return;
    }
    this.addPart(
      step,
      tie,
      TRUE,
      tier.project(narrower.exclusion.classesAt(step, before), this.scratch.take()),
    );
  }

  private addPart(step: number, tie: number, restriction: number, classes: Bitset): void {
    if (this.partCount === this.parts.length) this.parts.push(new Part(classes));
    const part = this.parts[this.partCount++];
    part.step = step;
    part.tie = tie;
    part.restriction = restriction;
    part.age = Math.max(this.ageOf(tie), this.ageOf(restriction));
    part.classes = classes;
  }

  private blame(classes: Bitset, before: number, reason: IntList): void {
    const { parts, needed, scratch } = this;
    const { narrower, tier } = this.blocks;
    this.sortParts();
    this.selectParts(classes);
    for (let i = 0; i < needed.size; i++) {
      const { tie, restriction } = parts[needed.items[i]];
      if (tie !== TRUE) reason.push(tie);
      if (restriction !== TRUE) reason.push(restriction);
    }
    if (!narrower) return;
    // Each part answers for the classes that the older parts left.
    const left = intersectInto(scratch.take(), classes, classes);
    const own = scratch.take();
    while (needed.size > 0) {
      const part = parts[needed.pop()];
      subtract(intersectInto(own, left, tier.domains[part.step]), part.classes);
      intersect(left, part.classes);
      if (isEmpty(own)) continue;
      const below = narrower.exclusion;
      below.whyNoneOf(part.step, tier.expand(own, below.asked()), before, reason);
    }
  }

  private askedSet: Bitset | undefined = undefined;
  /** A set for the wider level to put its question in. */
  private asked(): Bitset {
    return (this.askedSet ??= this.everyClass.slice());
  }

  /**
   * Adds parts from the oldest until no class is left. Then, from the last of those back, a part is needed
   * if the parts before it and the needed ones after it leave a class.
   */
  private selectParts(classes: Bitset): void {
    const { parts, needed, scratch } = this;
    needed.size = 0;
    if (isEmpty(classes)) return;
    let count = 0;
    for (let left = classes, any = true; any; count++) {
      const part = parts[count];
      part.leftBefore = left;
      any = meet((left = scratch.take()), part.leftBefore, part.classes);
    }
    needed.push(--count);
    let common = parts[count].classes;
    const into = scratch.take();
    while (count-- > 0) {
      if (!intersects(parts[count].leftBefore, common)) continue;
      needed.push(count);
      common = intersectInto(into, common, parts[count].classes);
    }
  }

  private sortParts(): void {
    const { parts } = this;
    for (let i = 1; i < this.partCount; i++) {
      const part = parts[i];
      let at = i;
      for (; at > 0 && parts[at - 1].age > part.age; at--) parts[at] = parts[at - 1];
      parts[at] = part;
    }
  }

  private heldBefore(literal: number, before: number): boolean {
    return this.trail.value[literal] > 0 && this.trail.positionOf[literal >> 1] < before;
  }

  private ageOf(literal: number): number {
    return this.trail.depthOf[literal >> 1] === 0 ? 0 : this.trail.positionOf[literal >> 1];
  }
}

/** Sets `into` to what `a` and `b` share, and tells whether that is anything. */
function meet(into: Bitset, a: Bitset, b: Bitset): boolean {
  let any = 0;
  for (let word = 0; word < into.length; word++) any |= into[word] = a[word] & b[word];
  return any !== 0;
}
