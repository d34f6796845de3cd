// A quick way from any valid plan to one with few people, which gives the exact search a mark to beat.
import { intersect, isEmpty, nextMember, remove, setOf } from '../../solver/bitset.ts';
import type { Assignment, Problem } from '../../solver/problem.ts';
import type { Task } from '../../solver/task.ts';
import { blocksOf, Handovers } from '../shared/handovers.ts';

export const headcount = (assignment: Assignment): number => new Set(assignment).size;

/** Relieves people one by one: their steps go to others in the plan, or with another's to one newcomer. */
export function* consolidate(problem: Problem, start: Assignment): Task<Assignment> {
  const handovers = new Handovers(problem);
  let best = start;
  const size = problem.userIds.length;

  const shareOut = (user: number, block: number[]) => {
    const others = setOf(size, best);
    remove(others, user);
    const trial = best.slice();
    for (const step of block) {
      trial[step] = nextMember(intersect(handovers.takers(trial, [step]), others), 0);
      if (trial[step] < 0) return undefined;
    }
    return trial;
  };
  const merge = (block: number[], blocks: Iterable<number[]>) => {
    for (const other of blocks) {
      const group = [...block, ...other];
      if (other === block || isEmpty(handovers.authorisedFor(group))) continue;
      const taker = nextMember(handovers.takers(best, group), 0);
      if (taker >= 0) return best.map((user, step) => (group.includes(step) ? taker : user));
    }
    return undefined;
  };

  for (let before = Infinity; headcount(best) < before;) {
    before = headcount(best);
    for (const user of new Set(best)) {
      yield;
      const blocks = blocksOf(best, best.keys());
      const block = blocks.get(user);
      if (block) best = shareOut(user, block) ?? merge(block, blocks.values()) ?? best;
    }
  }
  return best;
}
