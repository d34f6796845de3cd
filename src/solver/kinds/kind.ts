// What the solver must know of a kind of rule. `index.ts` has the table of them.
import type { Bitset } from '../bitset.ts';
import type { Staff } from '../problem.ts';
import type { Scope } from '../rules/counting.ts';

/** What every rule has. `level` indexes the partitions, and is the persons' if the rule names none. */
export interface RuleHead {
  id: string;
  level: number;
  steps: readonly number[];
}

/** `Source` is the rule as the workflow has it, and `Rule` as the solver does. */
interface Kind<Source, Rule> {
  compile(source: Source, head: RuleHead, staff: Staff): Rule;
  /** Has the rule hold while `guard` does. That its steps need units is left to the caller. */
  enforce(rule: Rule, scope: Scope, guard: number): void;
  /** Literals that each break the rule. In any plan that breaks it, one of them can be true. */
  waysToBreak(rule: Rule, scope: Scope): number[];
  /** Whether people who keep it on all its steps keep it on every route. */
  holdsOnSubsets(rule: Rule): boolean;
  /** Whether people who keep it on its steps would keep it on any route that runs further ones too. */
  holdsOnSupersets?(rule: Rule): boolean;
  /** For a kind that only limits how many classes its steps have. */
  classesNeeded?(rule: Rule): { least?: number; most?: number };
  /** On a loop: it limits all who took part in any round together. Other kinds hold for each choice of one round a step. */
  countsEveryRound?: true;
  /** The rule on a route that runs only `steps` of its own. Without this, only its steps change. */
  onFewerSteps?(rule: Rule, steps: readonly number[]): Rule;
}

/** A class-independent kind: all it asks is which steps share a class. */
export interface PatternKind<Source, Rule> extends Kind<Source, Rule> {
  /**
   * `loads` gives how many of the rule's steps each class has; `open` steps have nobody yet.
   * False once no way of staffing those can keep the rule, and exact when there are none.
   */
  canHold(rule: Rule, loads: ReadonlyMap<number, number>, open: number): boolean;
}

/** In `performers`, a step that is to go to the person sought. */
export const SOUGHT = -2;

/** A kind that tells people apart. `performers` has a person for each of the rule's steps, in order. */
export interface PeopleKind<Source, Rule> extends Kind<Source, Rule> {
  holds(rule: Rule, performers: readonly number[], staff: Staff): boolean;
  /** Keeps in `users` those who could take the SOUGHT steps. Exact unless a step has nobody (-1) yet. */
  narrow(rule: Rule, performers: readonly number[], staff: Staff, users: Bitset): void;
  /** Ways to confine each of its steps to some of its `people`. Each keeps the rule, and together they miss no plan. */
  cases(rule: Rule, people: readonly Bitset[], staff: Staff): Iterable<Bitset[]>;
  /** Two people with the same mark can swap places in any plan without the rule noticing. */
  marks(rule: Rule, staff: Staff): (user: number) => string | number;
  /** For each of its steps, its `people` less some who cannot keep the rule. */
  prune?(rule: Rule, people: readonly Bitset[], staff: Staff): Bitset[];
}
