// Rules that count classes or steps. Small ones become clauses; large ones count literals that stand
// for the classes in use, so their size stays quadratic in the steps.
import type { Formula } from '../cdcl/formula.ts';
import { Capacity } from '../patterns/capacity.ts';
import type { Choices } from '../patterns/choices.ts';
import { SMALL_RULE, type PatternSpace } from '../patterns/pattern-space.ts';
import type { Claim, Claims } from './claims.ts';

/** A rule's steps at its level. */
export interface Scope {
  space: PatternSpace;
  formula: Formula;
  choices: Choices;
  steps: readonly number[];
  claims: Claims;
}

/** Counting fewer steps than this is no burden to clause learning. */
export const LARGE_GROUP = 5;

const PAIR_PRIORITY = 0.01;

/** A pair literal that a rule depends on. The more rules do, the sooner it is decided. */
export function rulePair(
  { formula, choices }: Scope,
  a: number,
  b: number,
  priority = PAIR_PRIORITY,
): number {
  const pair = choices.blocks.link(a, b);
  formula.order.require(pair, priority);
  return pair;
}

/** A pair that an at-most rule would like to be true, and is tried so first. */
function joinable(scope: Scope, a: number, b: number, priority = PAIR_PRIORITY): number {
  const pair = rulePair(scope, a, b, priority);
  scope.formula.order.prefer(pair);
  return pair;
}

export function othersInBlock(scope: Scope, step: number): number[] {
  return scope.steps.filter((other) => other !== step).map((other) => rulePair(scope, step, other));
}

export function separate(scope: Scope, guard: number): void {
  const { formula, choices, steps } = scope;
  // Different units mean different people, and saying so spares the search finding it out.
  for (let at: Choices | undefined = choices; at; at = at.narrower) {
    for (let i = 0; i < steps.length; i++) {
      for (let j = 0; j < i; j++) formula.addClause([guard ^ 1, at.blocks.link(steps[i], steps[j]) ^ 1]);
    }
  }
  if (steps.length >= LARGE_GROUP) needClasses(scope, steps.length, guard);
}

export function atMostClasses(scope: Scope, most: number, guard: number): void {
  const { formula, choices, steps } = scope;
  if (most >= steps.length) return;
  const ceiling = claim(scope, most, guard);
  scope.claims.ceilings.push(ceiling);
  if (most === 1) {
    for (let i = 1; i < steps.length; i++)
      formula.addClause([guard ^ 1, choices.blocks.link(steps[0], steps[i])]);
  } else if (steps.length <= SMALL_RULE) {
    forbidAllApart(scope, most + 1, [], 0, [guard ^ 1]);
  } else if (hasChoices(scope)) {
    const used = (ceiling.used = usedClasses(scope, most));
    formula.addAtMost(guard, [...used.values()], most);
  } else {
    // A step leads its block unless an earlier step is in it. Deciding pairs true in this order is first-fit packing.
    const leaders = steps.map((step, i) => {
      const leads = formula.newLiteral();
      const earlier = steps
        .slice(0, i)
        .map((other, j) => joinable(scope, step, other, PAIR_PRIORITY / (2 + j + i / steps.length)));

      formula.addClause([leads, ...earlier]);
      return leads;
    });
    formula.addAtMost(guard, leaders, most);
  }
}

export function atLeastClasses(scope: Scope, least: number, guard: number): void {
  const { formula, steps } = scope;
  if (least <= 1) return;
  if (least > steps.length) return formula.addClause([guard ^ 1]);
  if (least === 2)
    return formula.addClause([guard ^ 1, ...othersInBlock(scope, steps[0]).map((pair) => pair ^ 1)]);
  const leaders = steps.map((step, i) => {
    const leads = formula.newLiteral();
    for (let j = 0; j < i; j++) formula.addClause([leads ^ 1, rulePair(scope, step, steps[j], 0) ^ 1]);
    return leads;
  });
  formula.addAtLeast(guard, leaders, least);
  needClasses(scope, least, guard);
}

/** Tells the flow and counting bounds of something that the clauses already imply. */
export function needClasses(scope: Scope, least: number, guard: number): void {
  const { formula, choices, steps } = scope;
  scope.claims.floors.push(claim(scope, least, guard));
  formula.addPropagator(new Capacity(formula.trail, choices, { guard, steps, room: 1, needed: least }));
}

function claim({ choices, steps }: Scope, count: number, guard: number): Claim {
  return { guard, level: choices.blocks.tier.level, steps, count };
}

export function limitLoads(scope: Scope, { min, max }: { min: number; max: number }, guard: number): void {
  const { formula, choices, steps } = scope;
  const fewest = Math.ceil(steps.length / max);
  const most = Math.floor(steps.length / min);
  if (min > max || fewest > most) return formula.addClause([guard ^ 1]);
  if (min === 1 && max === steps.length) return;
  scope.claims.floors.push(claim(scope, fewest, guard));
  scope.claims.ceilings.push(claim(scope, most, guard));
  for (const step of steps) {
    const others = othersInBlock(scope, step);
    formula.addAtMost(guard, others, max - 1);
    formula.addAtLeast(guard, others, min - 1);
  }
  if (max === steps.length) return;
  formula.addPropagator(
    new Capacity(formula.trail, choices, { guard, steps, room: max, needed: steps.length }),
  );
}

/** For every `size` of the steps, a clause that some two of them share a class. */
function forbidAllApart(scope: Scope, size: number, picked: number[], from: number, clause: number[]): void {
  const { formula, steps } = scope;
  if (picked.length === size) return formula.addClause(clause);
  for (let i = from; i + size - picked.length <= steps.length; i++) {
    for (let j = 0; j < picked.length; j++) clause.push(joinable(scope, picked[j], steps[i]));
    picked.push(steps[i]);
    forbidAllApart(scope, size, picked, i + 1, clause);
    picked.pop();
    for (let j = 0; j < picked.length; j++) clause.pop();
  }
}

const hasChoices = ({ choices, steps }: Scope) => steps.every((step) => choices.literalsOf[step]);

/** A literal for each class, true if it takes any of the steps. A greedy cover of `most` classes is tried first. */
function usedClasses({ formula, choices, steps }: Scope, most: number): Map<number, number> {
  const classes = new Map<number, { used: number; steps: number[] }>();
  for (const step of steps) {
    for (const c of choices.classesOf[step]) {
      if (!classes.has(c)) classes.set(c, { used: formula.newLiteral(), steps: [] });
      const entry = classes.get(c)!;
      entry.steps.push(step);
      formula.addClause([choices.literalsOf[step]![c] ^ 1, entry.used]);
    }
  }
  const literals = new Map(Array.from(classes, ([c, { used }]) => [c, used]));
  const { firstUser } = choices.blocks.tier.partition;
  const uncovered = new Set(steps);
  for (let rank = 0; rank < most && classes.size > 0; rank++) {
    const ranked = Array.from(classes, ([c, entry]) => ({
      c,
      ...entry,
      gain: entry.steps.filter((step) => uncovered.has(step)).length,
      size: firstUser[c + 1] - firstUser[c],
    }));
    const best = ranked.reduce((a, b) => ((b.gain - a.gain || b.size - a.size) > 0 ? b : a));
    formula.order.require(best.used, 1 - rank / (2 * most));
    formula.order.prefer(best.used);
    for (const step of best.steps) uncovered.delete(step);
    classes.delete(best.c);
  }
  return literals;
}
