// Conflict-driven clause learning: decide, propagate, learn from each conflict, restart now and then.
import type { Formula } from './formula.ts';
import { NO_LITERAL } from './variable-order.ts';

/** What `Completion.complete` gives when it has no literal to decide. */
export const SOLVED = -2;
export const CONFLICT = -3;

/** Has the last word once every required variable has a value. */
export interface Completion {
  /** A literal to decide ahead of the required variables while little has been learnt, or NO_LITERAL. */
  open(): number;
  /** A further literal to decide, SOLVED, or CONFLICT with the trail's `conflict` set. */
  complete(): number;
}

export type Status = 'satisfiable' | 'unsatisfiable' | 'paused';

/** After this many, what figures in conflicts is a better guide than the opening. */
const OPENING_CONFLICTS = 100;
const RESTART_UNIT = 150;
const FIRST_REDUCTION = 2000;
const REDUCTION_GROWTH = 200;
/** Keeps memory small when clauses are long. It creeps up too, or the search might never end. */
const LEARNT_LITERALS = 4_000_000;
/** Roughly the work of a millisecond, counted in decisions. */
const SLICE = 512;
const CONFLICT_WORK = 8;
const COMPLETION_WORK = 4;

export class Search {
  conflicts = 0;
  restarts = 0;
  reductions = 0;
  /** After "unsatisfiable": the assumptions to blame. */
  failed: number[] = [];
  private assumptions: readonly number[] = [];

  private nextRestart = 0;

  constructor(
    private readonly formula: Formula,
    private readonly completion: Completion,
  ) {}

  /** The assumptions share the first depth, so that they do not inflate the glue of learnt clauses. */
  start(assumptions: readonly number[]): void {
    this.formula.backtrack(0);
    this.assumptions = assumptions;
    this.failed = [];
    this.restarts = 0;
    this.formula.order.isBold = false;
    this.nextRestart = this.conflicts + RESTART_UNIT;
  }

  /** Searches for a short while. After "paused", call it again. */
  run(): Status {
    const { formula } = this;
    const { trail, order } = formula;
    for (let work = 0; work < SLICE; work++) {
      if (formula.contradictory) return 'unsatisfiable';
      let next = CONFLICT;
      if (formula.propagate()) {
        if (this.prepare()) continue;
        if (this.failed.length > 0) return 'unsatisfiable';
        next = this.conflicts < OPENING_CONFLICTS ? this.completion.open() : NO_LITERAL;
        if (next === NO_LITERAL) next = order.next();
        if (next === NO_LITERAL) {
          work += COMPLETION_WORK;
          next = this.completion.complete();
        }
      }
      if (next === SOLVED) return 'satisfiable';
      if (next === CONFLICT) {
        work += CONFLICT_WORK;
        if (!this.learn()) return 'unsatisfiable';
      } else {
        trail.decisions.push(trail.size);
        trail.assume(next);
      }
    }
    return 'paused';
  }

  /** Restarts, forgets and assumes as needed. True if there is something new to propagate. */
  private prepare(): boolean {
    const { formula } = this;
    const { trail, clauses } = formula;
    const growth = REDUCTION_GROWTH * this.reductions;
    if (clauses.learntCount > FIRST_REDUCTION + growth || clauses.learntLiterals > LEARNT_LITERALS + growth) {
      formula.backtrack(0);
      clauses.reduce();
      this.reductions++;
    } else if (this.conflicts >= this.nextRestart) {
      formula.backtrack(1);
      this.nextRestart = this.conflicts + RESTART_UNIT * luby(++this.restarts);
      formula.order.isBold = this.restarts % 2 === 1;
    }
    if (trail.decisions.size > 0) return false;
    trail.decisions.push(trail.size);
    for (const literal of this.assumptions) {
      if (trail.value[literal] === 0) trail.assume(literal);
      if (trail.value[literal] > 0) continue;
      this.failed = [literal];
      return false;
    }
    return true;
  }

  /** False when the conflict rests on no decision. */
  private learn(): boolean {
    const { formula } = this;
    const { trail, analysis } = formula;
    const { conflict, depthOf } = trail;
    this.conflicts++;
    // A conflict found late, as by the matching, may lie wholly above the present depth.
    let depth = 0;
    for (let i = 0; i < conflict.size; i++) depth = Math.max(depth, depthOf[conflict.items[i] >> 1]);
    if (depth <= 1) {
      this.failed = analysis.failedAssumptions();
      formula.contradictory = depth === 0;
      return false;
    }
    formula.backtrack(depth);
    formula.backtrack(analysis.analyse());
    if (analysis.clause.size === 1) trail.assume(analysis.clause.items[0]);
    else formula.clauses.learn(analysis.clause, analysis.glue);
    formula.order.decay();
    return true;
  }
}

/** 1, 1, 2, 1, 1, 2, 4, … counted from 0. */
function luby(index: number): number {
  const half = 1 << (31 - Math.clz32(index + 1));
  return index + 2 === 2 * half ? half : luby(index + 1 - half);
}
