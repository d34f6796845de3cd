// Alternatives that a clause offers, and among which the search must settle.
import { fullSet, subtract, type Bitset } from '../bitset.ts';
import type { Scope } from './counting.ts';

export function option({ formula }: Scope, literal: number): number {
  formula.order.require(literal, 0.5);
  return literal;
}

/** An option that stands for whatever `state` puts behind it. */
export function way(scope: Scope, state: (guard: number) => void): number {
  const guard = option(scope, scope.formula.newLiteral());
  state(guard);
  return guard;
}

/** For each step, the option that it goes to someone other than `people`. */
export function someoneOutside(scope: Scope, people: Bitset): number[] {
  const { space, steps } = scope;
  const others = subtract(fullSet(space.staff.userIds.length), people);
  return steps.map((step) => option(scope, space.restrict([step], others)));
}
