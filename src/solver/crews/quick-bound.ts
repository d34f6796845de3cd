// How many people every plan needs, by arguments that take no search. They settle most small workflows.
import { intersects, isEmpty, membersOf } from '../bitset.ts';
import { eligibleUsers } from '../eligible.ts';
import type { Problem } from '../problem.ts';
import type { Task } from '../task.ts';
import { separates } from './profiles.ts';

/** The best of three bounds: what one rule demands, steps that exclude each other, and the broadest grants. */
export function* quickBound(problem: Problem): Task<number> {
  const eligible = eligibleUsers(problem);
  const steps = [...eligible.keys()];
  if (steps.length === 0) return 0;
  if (eligible.some(isEmpty)) return Infinity;
  const separated = steps.map(() => new Set<number>());
  let bound = 1;
  for (const rule of problem.rules) {
    if (rule.type === 'at-least') bound = Math.max(bound, rule.count);
    if (rule.type === 'steps-each') bound = Math.max(bound, Math.ceil(rule.steps.length / rule.max));
    if (separates(rule)) for (const a of rule.steps) for (const b of rule.steps) separated[a].add(b);
  }

  const reach = new Int32Array(problem.userIds.length);
  for (const step of steps) {
    if (step % 8 === 7) yield;
    for (const user of membersOf(eligible[step])) reach[user]++;
    for (const other of steps) if (!intersects(eligible[step], eligible[other])) separated[step].add(other);
  }
  const mostSeparatedFirst = steps.toSorted((a, b) => separated[b].size - separated[a].size);
  for (const seed of steps) {
    if (seed % 8 === 7) yield;
    const clique = [seed];
    for (const step of mostSeparatedFirst) {
      if (step !== seed && clique.every((other) => separated[step].has(other))) clique.push(step);
    }
    bound = Math.max(bound, clique.length);
  }

  let needed = 0;
  reach.sort().reverse();
  for (let covered = 0; covered < steps.length;) covered += reach[needed++];
  return Math.max(bound, needed);
}
