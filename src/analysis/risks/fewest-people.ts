// The fewest people who could carry out the whole workflow: shrink a plan greedily, then ask for one
// with fewer people still, until that is refuted or a lower bound is met.
import type { Plan } from '../../model/workflow.ts';
import { intersects, isEmpty, membersOf, nextMember, remove, setOf, intersect } from '../../solver/bitset.ts';
import { eligibleUsers } from '../../solver/eligible.ts';
import { personLevel, type Assignment, type Problem, type Rule } from '../../solver/problem.ts';
import { engines } from '../../solver/solve.ts';
import type { Task } from '../../solver/task.ts';
import type { IncrementalSolver } from '../shared/incremental-solver.ts';
import { blocksOf, Handovers } from '../shared/handovers.ts';
import { finding, type Finding, type Report } from '../shared/scheduling.ts';

export interface SmallestCrew {
  /** The people in `plan`. */
  count: number;
  /** No valid plan has fewer. It equals `count` once the search has finished. */
  atLeast: number;
  plan: Plan;
}

const headcount = (assignment: Assignment) => new Set(assignment).size;

export function* fewestPeople(
  solver: IncrementalSolver,
  first: Assignment,
  report: Report<Finding<SmallestCrew>>,
): Task<SmallestCrew> {
  const { problem } = solver;
  const handovers = new Handovers(problem);
  const atLeast = yield* lowerBound(problem);
  const steps = [...problem.stepIds.keys()];
  for (let assignment = first; ;) {
    const best = yield* consolidate(problem, handovers, assignment);
    const count = headcount(best);
    const plan = solver.plan(best);
    if (count <= atLeast) return { count, atLeast, plan };
    report(finding({ count, atLeast, plan }, atLeast, count));
    const fewer: Rule = { id: '', type: 'at-most', level: personLevel(problem), steps, count: count - 1 };
    const smaller = yield* engines.default({ ...problem, rules: [...problem.rules, fewer] }, best);
    if (!smaller) return { count, atLeast: count, plan };
    assignment = smaller;
  }
}

/** Relieves people one by one: their steps go to others in the plan, or with another's to one newcomer. */
function* consolidate(problem: Problem, handovers: Handovers, start: Assignment): Task<Assignment> {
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

/** The best of three bounds: what one rule demands, steps that exclude each other, and the broadest grants. */
function* lowerBound(problem: Problem): Task<number> {
  const eligible = eligibleUsers(problem);
  const steps = [...eligible.keys()];
  if (steps.length === 0) return 0;
  const separated = steps.map(() => new Set<number>());
  let bound = 1;
  for (const rule of problem.rules) {
    if (rule.type === 'at-least') bound = Math.max(bound, rule.count);
    if (rule.type === 'steps-each') bound = Math.max(bound, Math.ceil(rule.steps.length / rule.max));
    if (rule.type === 'different')
      for (const a of rule.steps) for (const b of rule.steps) separated[a].add(b);
  }

  const reach = new Int32Array(problem.userIds.length);
  for (const step of steps) {
    yield;
    for (const user of membersOf(eligible[step])) reach[user]++;
    for (const other of steps) if (!intersects(eligible[step], eligible[other])) separated[step].add(other);
  }
  const mostSeparatedFirst = steps.toSorted((a, b) => separated[b].size - separated[a].size);
  for (const seed of steps) {
    yield;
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
