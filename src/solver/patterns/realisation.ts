// Turns a pattern that satisfies the rules into people: first the choices that are left, then the
// nested matching for everything else.
import type { Formula } from '../cdcl/formula.ts';
import { CONFLICT, SOLVED, type Completion } from '../cdcl/search.ts';
import { FALSE } from '../cdcl/trail.ts';
import type { Choices } from './choices.ts';
import { HallResolver } from './hall.ts';
import { NestedMatching } from './nested-matching.ts';
import { buildTree, type Node } from './pattern-tree.ts';
import { NO_LITERAL } from '../cdcl/variable-order.ts';

/** Keeps a rule that the pattern cannot express, by deciding restrictions. Each method gives one, or NO_LITERAL. */
export interface Brancher {
  beforeMatching(hint: Int32Array): number;
  /** Gives NO_LITERAL only if these people keep the rule. */
  afterMatching(people: Int32Array): number;
}

export class Realisation implements Completion {
  readonly branchers: Brancher[] = [];
  /** By step: its person, after SOLVED. Until then, the person to try first, or -1. */
  readonly people: Int32Array;
  private readonly matching: NestedMatching;
  readonly hall: HallResolver;

  constructor(
    private readonly formula: Formula,
    private readonly widest: Choices,
  ) {
    this.matching = new NestedMatching(widest.blocks.stepCount);
    this.people = this.matching.hint;
    this.hall = new HallResolver(formula.trail, this.matching);
  }

  /** A manager, once chosen, leaves the pattern few ways to go, so that choice comes first. */
  open(): number {
    for (const brancher of this.branchers) {
      const literal = brancher.beforeMatching(this.people);
      if (literal !== NO_LITERAL) return literal;
    }
    return NO_LITERAL;
  }

  complete(): number {
    const opening = this.open();
    const next = opening === NO_LITERAL ? this.match() : opening;
    if (next !== SOLVED) return next;
    for (const brancher of this.branchers) {
      const literal = brancher.afterMatching(this.people);
      if (literal !== NO_LITERAL) return literal;
    }
    return SOLVED;
  }

  private match(): number {
    for (let choices: Choices | undefined = this.widest; choices; choices = choices.narrower) {
      for (const step of choices.steps) if (choices.chosen(step) === FALSE) return this.choose(choices, step);
    }
    const tree = buildTree(this.formula.trail, this.widest);
    if (!tree) return CONFLICT;
    const hall = this.matching.match(tree.top, 0, this.widest.blocks.tier.classCount);
    const next = hall ? this.hall.resolve(hall, undefined) : this.settle(tree.top);
    if (next === SOLVED) tree.leaves.forEach((leaf, step) => (this.people[step] = leaf.matched));
    return next;
  }

  /** The hinted class; else the one it had before; else one that differs from step to step, to spread the load. */
  private choose(choices: Choices, step: number): number {
    const { trail, order } = this.formula;
    const literals = choices.literalsOf[step]!;
    const user = this.people[step];
    const hinted = user < 0 ? FALSE : literals[choices.blocks.tier.partition.classOf[user]];
    const classes = choices.classesOf[step];
    let fallback = trail.value[hinted] === 0 ? hinted : FALSE;
    for (let i = 0; i < classes.length; i++) {
      const literal = literals[classes[(i + step) % classes.length]];
      if (trail.value[literal] !== 0) continue;
      if (order.preferred(literal) === literal) return literal;
      if (fallback === FALSE) fallback = literal;
    }
    return fallback;
  }

  /** Matches downwards. This can fail only in a chosen class: the others were seen to fit. */
  private settle(nodes: Node[]): number {
    for (const node of nodes) {
      if (node.children.length === 0) continue;
      const hall = this.matching.matchWithin(node, node.matched);
      const next = hall ? this.hall.resolve(hall, node) : this.settle(node.children);
      if (next !== SOLVED) return next;
    }
    return SOLVED;
  }
}
