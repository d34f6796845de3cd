// The reference engine: Algorithms 1 and 2 of Crampton, Gagarin, Gutin and Jones, with the weights
// of Appendix B and the nesting of Appendix C. Written to be read beside the paper, not to be fast.
import { intersect, isEmpty, type Bitset } from '../bitset.ts';
import { eligibleUsers } from '../eligible.ts';
import { personLevel, type Assignment, type Problem } from '../problem.ts';
import type { Task } from '../task.ts';
import { isEligible, UNLABELLED, type Layer } from './pattern.ts';
import { realise } from './realise.ts';
import { kindOf, tellsPeopleApart, type PatternRule, type PeopleRule } from '../kinds/index.ts';

export function pba4ci(problem: Problem): Task<Assignment | undefined> {
  return branchOverCases(problem, eligibleUsers(problem), problem.rules.filter(tellsPeopleApart));
}

/** These rules are not class-independent, so each choice of team or manager becomes an instance with fewer grants. */
function* branchOverCases(
  problem: Problem,
  eligible: Bitset[],
  [rule, ...rest]: PeopleRule[],
): Task<Assignment | undefined> {
  if (eligible.some(isEmpty)) return undefined;
  if (!rule) return yield* searchPatterns(problem, eligible);
  const people = rule.steps.map((step) => eligible[step]);
  for (const confined of kindOf(rule).cases(rule, people, problem)) {
    yield;
    const narrowed = eligible.map((users, step) => confined[rule.steps.indexOf(step)] ?? users);
    const assignment = yield* branchOverCases(problem, narrowed, rest);
    if (assignment) return assignment;
  }
  return undefined;
}

function searchPatterns(problem: Problem, eligible: Bitset[]): Task<Assignment | undefined> {
  const layers = layersOf(problem);
  const steps = problem.stepIds.map((_, step) => step);
  let nodes = 0;

  const hasAuthorisedUser = (block: number[]) =>
    !isEmpty(block.reduce((users, step) => intersect(users, eligible[step]), eligible[block[0]].slice()));

  /** Algorithm 2. The persons' pattern is completed first, then each wider level's. */
  function* backtrack(depth: number): Task<Assignment | undefined> {
    if (depth < 0) return realise(layers, eligible, problem.userIds.length);
    const { labels, rules, order } = layers[depth];
    const step = order.find((s) => labels[s] === UNLABELLED);
    if (step === undefined) return yield* backtrack(depth - 1);

    // Consistency: steps that share a narrower class are labelled together.
    const narrower = layers.at(depth + 1)?.labels;
    const together = narrower ? steps.filter((s) => narrower[s] === narrower[step]) : [step];
    const touched = rules.filter((rule) => together.some((s) => rule.steps.includes(s)));
    const freshLabel = Math.max(...labels) + 1;
    for (let label = 1; label <= freshLabel; label++) {
      if (++nodes % 64 === 0) yield;
      for (const s of together) labels[s] = label;
      if (!touched.every((rule) => isEligible(rule, labels))) continue;
      if (!narrower && !hasAuthorisedUser(steps.filter((s) => labels[s] === label))) continue;
      const assignment = yield* backtrack(depth);
      if (assignment) return assignment;
    }
    for (const s of together) labels[s] = UNLABELLED;
    return undefined;
  }

  return backtrack(layers.length - 1);
}

/** The persons and each level that some rule speaks of, widest first. */
function layersOf(problem: Problem): Layer[] {
  return problem.partitions.flatMap((partition, level) => {
    const isPersons = level === personLevel(problem);
    const rules = problem.rules.filter((r): r is PatternRule => r.level === level && !tellsPeopleApart(r));
    if (rules.length === 0 && !isPersons) return [];
    const weights = problem.stepIds.map(() => 0);
    for (const rule of rules) {
      const weight = isPersons ? rule.steps.length : rule.type === 'same' ? 10 : 1;
      for (const step of rule.steps) weights[step] += weight;
    }
    const order = [...weights.keys()].sort((a, b) => weights[b] - weights[a]);
    return [{ partition, rules, order, labels: weights.map(() => UNLABELLED) }];
  });
}
