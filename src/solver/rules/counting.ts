// Rules that count classes or steps. Small ones become clauses; large ones count the first step of
// each block, so their size stays quadratic in the steps.
import type { Formula } from '../cdcl/formula.ts';
import { addTally } from '../cdcl/tally.ts';
import { TRUE } from '../cdcl/trail.ts';
import { Capacity } from '../patterns/capacity.ts';
import type { Choices } from '../patterns/choices.ts';
import { SMALL_RULE, type PatternSpace } from '../patterns/pattern-space.ts';
import type { Claim, Claims } from './claims.ts';
import { isCover, usedClasses } from './used-classes.ts';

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

/** Up to this many steps, the ways to break an at-least rule are few enough to list. */
const TINY_RULE = 5;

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
  scope.formula.order.favour(pair);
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
  } else {
    addTally(formula, guard, leadersOf(scope, true), 0, most);
    if (!isCover(scope, most)) return;
    ceiling.used = usedClasses(scope, most);
    formula.addAtMost(guard, [...ceiling.used.values()], most);
  }
}

export function atLeastClasses(scope: Scope, least: number, guard: number): void {
  const { formula, steps } = scope;
  if (least <= 1) return;
  if (least > steps.length) return formula.addClause([guard ^ 1]);
  if (least === 2)
    return formula.addClause([guard ^ 1, ...othersInBlock(scope, steps[0]).map((pair) => pair ^ 1)]);
  if (steps.length <= TINY_RULE) forbidDivisions(scope, least - 1, [], 0, [guard ^ 1]);
  else addTally(formula, guard, leadersOf(scope, false), least, steps.length);
  if (least >= LARGE_GROUP) needClasses(scope, least, guard);
}

/**
 * A literal for each step, true when no earlier step is in its block, so that they count the blocks.
 * All rules take the steps in one order, the most constrained first, which makes their counts comparable.
 */
function leadersOf(scope: Scope, wantsFew: boolean): number[] {
  const { formula, space } = scope;
  const steps = scope.steps.toSorted((a, b) => space.degrees[b] - space.degrees[a] || a - b);
  return steps.map((step, i) => {
    if (i === 0) return TRUE;
    // Deciding pairs true in this order is first-fit packing.
    const earlier = steps
      .slice(0, i)
      .map((other, j) =>
        wantsFew
          ? joinable(scope, step, other, PAIR_PRIORITY / (2 + j + i / steps.length))
          : rulePair(scope, step, other, 0),
      );
    const leads = formula.newLiteral();
    formula.order.allow(leads);
    formula.addClause([leads, ...earlier]);
    for (const pair of earlier) formula.addClause([leads ^ 1, pair ^ 1]);
    return leads;
  });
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
  scope.claims.floors.push({ ...claim(scope, fewest, guard), room: max });
  scope.claims.ceilings.push(claim(scope, most, guard));
  addTally(formula, guard, leadersOf(scope, false), fewest, most);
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

/** For every division of the steps into `size` blocks, a clause that some step is not with the first of its block. */
function forbidDivisions(scope: Scope, size: number, firsts: number[], next: number, clause: number[]): void {
  const { formula, steps } = scope;
  if (firsts.length + steps.length - next < size) return;
  if (next === steps.length) return formula.addClause(clause);
  const step = steps[next];
  for (const first of firsts)
    forbidDivisions(scope, size, firsts, next + 1, [...clause, rulePair(scope, first, step, 0) ^ 1]);
  if (firsts.length < size) forbidDivisions(scope, size, [...firsts, step], next + 1, clause);
}
