// Who takes a step, as a tree of questions about the route.
import type { Valuation } from '../bdd.ts';
import type { Copies } from '../copies.ts';

/** A person, NOBODY, or a question: whether the route takes the outcome that `variable` stands for. */
export type Policy = number | { variable: number; no: Policy; yes: Policy };

/** By step. */
export type Policies = ReadonlyMap<number, Policy>;

/** For routes on which the step does not run. */
export const NOBODY = -1;

/** Asks only if the answer matters. */
export function asking(variable: number, no: Policy, yes: Policy): Policy {
  if (no === NOBODY) return yes;
  return yes === NOBODY || isSame(no, yes) ? no : { variable, no, yes };
}

function isSame(a: Policy, b: Policy): boolean {
  if (typeof a === 'number' || typeof b === 'number') return a === b;
  return a.variable === b.variable && isSame(a.no, b.no) && isSame(a.yes, b.yes);
}

export function personOn(policy: Policy, route: Valuation): number {
  while (typeof policy !== 'number') policy = route[policy.variable] ? policy.yes : policy.no;
  return policy;
}

/** Divides a copy as the policy does, and notes the person of each part in `people`. */
export function divideBy(policy: Policy, copies: Copies, copy: number, people: number[]): void {
  if (typeof policy === 'number') return void (people[copy] = policy);
  const taken = copies.divide(copy, policy.variable, false);
  divideBy(policy.no, copies, copy, people);
  divideBy(policy.yes, copies, taken, people);
}
