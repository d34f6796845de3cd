// States rules in the pattern's variables. Each rule stands behind a guard literal: TRUE when the
// rule is a fact, or an assumption when questions switch it on and off.
import { kindOf } from '../kinds/index.ts';
import type { PatternSpace } from '../patterns/pattern-space.ts';
import type { Rule } from '../problem.ts';
import type { Claims } from './claims.ts';
import type { Scope } from './counting.ts';
import { someoneOutside } from './options.ts';

export class Encoder {
  readonly claims: Claims = { floors: [], ceilings: [], ties: [] };

  constructor(private readonly space: PatternSpace) {}

  /** While `guard` holds, so does the rule. That its steps need units is left to the caller. */
  enforce(rule: Rule, guard: number): void {
    kindOf(rule).enforce(rule, this.scope(rule), guard);
  }

  /** While `guard` holds, the rule is broken, if only by someone who has no unit at its level. */
  violate(rule: Rule, guard: number): void {
    const scope = this.scope(rule);
    const { placed, everyonePlaced } = this.space.staff.partitions[rule.level];
    const unplaced = everyonePlaced ? [] : someoneOutside(scope, placed);
    scope.formula.addClause([guard ^ 1, ...unplaced, ...kindOf(rule).waysToBreak(rule, scope)]);
  }

  private scope({ level, steps }: Rule): Scope {
    const { space, claims } = this;
    return { space, formula: space.formula, choices: space.at(level), steps, claims };
  }
}
