// Steps that are separated pair by pair need as many classes as if one rule separated them all.
// Finding such groups greedily lets the counting bounds see them.
import {
  add,
  emptySet,
  has,
  intersect,
  intersects,
  membersOf,
  setOf,
  sizeOf,
  type Bitset,
} from '../bitset.ts';
import type { PatternSpace } from '../patterns/pattern-space.ts';
import type { Rule } from '../problem.ts';
import type { Claims } from './claims.ts';
import { LARGE_GROUP, needClasses, type Scope } from './counting.ts';

export function addCliques(space: PatternSpace, rules: readonly Rule[], claims: Claims): void {
  const stepCount = space.people.length;
  const allSteps = [...space.people.keys()];
  // From wide to narrow, as steps in different units have different people too.
  const apart = allSteps.map(() => emptySet(stepCount));
  for (const choices of space.levels) {
    const { level, domains } = choices.blocks.tier;
    const scope = (steps: number[]): Scope => ({ space, formula: space.formula, choices, steps, claims });
    for (const rule of rules) {
      if (rule.type !== 'different' || rule.level !== level) continue;
      for (const a of rule.steps) for (const b of rule.steps) if (a !== b) add(apart[a], b);
    }
    for (const clique of cliquesAmong(allSteps, apart, LARGE_GROUP)) claimApart(scope(clique));

    for (const ceiling of claims.ceilings) {
      if (ceiling.level !== level || ceiling.steps.length <= LARGE_GROUP) continue;
      const { steps, count } = ceiling;
      const cannotShare = apart.map((set) => set.slice());
      for (const a of steps)
        for (const b of steps) if (!intersects(domains[a], domains[b])) add(cannotShare[a], b);
      const [clique] = cliquesAmong(steps, cannotShare, count + 1);
      if (clique) claimApart(scope(clique));
    }
  }
}

function claimApart(scope: Scope): void {
  const { formula, choices, steps } = scope;
  const allApart = formula.newLiteral();
  const pairs = steps.flatMap((a, i) => steps.slice(0, i).map((b) => choices.blocks.link(a, b)));
  formula.addClause([allApart, ...pairs]);
  needClasses(scope, steps.length, allApart);
}

/** Grows a clique from each step that is not in one yet, best-connected steps first. */
function cliquesAmong(steps: readonly number[], edges: Bitset[], leastSize: number): number[][] {
  const among = setOf(edges.length, steps);
  const degrees = edges.map((set) => sizeOf(intersect(set.slice(), among)));
  const covered = emptySet(edges.length);
  const cliques: number[][] = [];
  for (const start of steps.toSorted((a, b) => degrees[b] - degrees[a])) {
    if (degrees[start] < leastSize - 1 || has(covered, start)) continue;
    const clique = [start];
    let candidates = membersOf(edges[start]).filter((step) => has(among, step));
    while (candidates.length > 0) {
      const best = candidates.reduce((a, b) => (degrees[b] > degrees[a] ? b : a));
      clique.push(best);
      candidates = candidates.filter((step) => has(edges[best], step));
    }
    if (clique.length < leastSize) continue;
    cliques.push(clique);
    for (const step of clique) add(covered, step);
  }
  return cliques;
}
