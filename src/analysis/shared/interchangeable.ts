import { has } from '../../solver/bitset.ts';
import { likenessUnder } from '../../solver/kinds/index.ts';
import { personLevel, type Problem } from '../../solver/problem.ts';

/** Gives two people the same key only if swapping them turns every valid plan into a valid plan. */
export function interchangeabilityKey(problem: Problem): (user: number) => string {
  const { partitions, authorised, pins, rules } = problem;
  const likenessOf = likenessUnder(problem, rules);
  const keys = new Map<number, string>();
  const keyOf = (user: number) => {
    const units = partitions.slice(0, personLevel(problem)).map(({ classOf }) => classOf[user]);
    const grants = authorised.map((users) => Number(has(users, user))).join('');
    return pins.includes(user) ? String(user) : `${units.join()} ${grants} ${likenessOf(user)}`;
  };
  return (user) => keys.get(user) ?? keys.set(user, keyOf(user)).get(user)!;
}
