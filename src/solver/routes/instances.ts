// States a rule over the sets of copies that can run together.
import { TooManyRoutes } from '../../model/routes/too-many-routes.ts';
import { traitsOf } from '../../model/rules/index.ts';
import { holdsOnSubsets, kindOf, onRoute } from '../kinds/index.ts';
import { restated, type Rule } from '../problem.ts';
import { ALWAYS, type Condition } from './bdd.ts';
import type { Copies } from './copies.ts';

/** A rule over copies. It is what `source` demands on the routes that meet `routes`, unless it is merged. */
export type Instance = Rule & {
  source: Rule;
  routes: Condition;
  /** It stands for too many instances to list, and may demand more than they would. */
  isMerged?: true;
};

export const MOST_INSTANCES = 20_000;

/** Whether no way of loosening the unfolding would change it. */
export const isUnavoidable = ({ routes, isMerged }: Instance): boolean => routes === ALWAYS && !isMerged;

/** A rule between steps says of each two of them what it says of all. */
const isPairwise = (rule: Rule) => traitsOf(rule.type).leastSteps === 2;

/** As "at most three people" is of three steps. */
function isVacuous(rule: Rule): boolean {
  const needed = kindOf(rule).classesNeeded?.(rule);
  return needed !== undefined && (needed.least ?? 0) <= 1 && (needed.most ?? Infinity) >= rule.steps.length;
}

/** What a rule says when these copies run, one for each of its steps that does. */
export function onCopies(rule: Rule, running: readonly number[]): Rule | undefined {
  const said = onRoute(rule, new Set(rule.steps.slice(0, running.length)));
  return said && restated(said, { steps: running });
}

/** Together they demand at least what `rule` does on the routes `within`, and exactly that if none is merged. */
export function instancesOf(copies: Copies, rule: Rule, within: Condition, mostListed: number): Instance[] {
  const isUnconditional = (step: number) => copies.all[step].runs === ALWAYS;
  if (rule.steps.every(isUnconditional)) return [restated(rule, { source: rule, routes: ALWAYS })];
  if (isPairwise(rule) && rule.steps.length === 2) return byPairs(copies, rule, within);
  const instances = listed(copies, rule, within, mostListed);
  if (instances) return instances;
  if (isPairwise(rule)) return byPairs(copies, rule, within);
  const standIn = merged(copies, rule, within);
  if (standIn) return [standIn];
  const found: Instance[] = [];
  for (const half of halves(copies, rule, within)) {
    found.push(...instancesOf(copies, rule, half, mostListed));
    if (found.length > MOST_INSTANCES) throw new TooManyRoutes();
  }
  return found;
}

/** Divides the routes by a copy of the rule's that runs on only some of them. */
export function halves(copies: Copies, rule: Rule, routes: Condition): Condition[] {
  const { space } = copies;
  for (const copy of rule.steps.flatMap((step) => copies.of(step))) {
    const { runs } = copies.all[copy];
    if (space.divides(runs, routes)) return [space.bdd.and(routes, runs), space.bdd.without(routes, runs)];
  }
  return [routes];
}

function byPairs(copies: Copies, rule: Rule, within: Condition): Instance[] {
  const { space } = copies;
  const instances: Instance[] = [];
  rule.steps.forEach((first, i) => {
    for (const second of rule.steps.slice(i + 1)) {
      for (const a of copies.of(first)) {
        for (const b of copies.of(second)) {
          const routes = space.bdd.and(copies.all[a].runs, copies.all[b].runs);
          if (!space.isPossible(space.bdd.and(within, routes))) continue;
          instances.push(restated(rule, { steps: [a, b], source: rule, routes }));
        }
      }
    }
  });
  return instances;
}

/** One instance for each set of copies that runs together; only the largest sets, where those imply the rest. */
function listed(copies: Copies, rule: Rule, within: Condition, most: number): Instance[] | undefined {
  const { space } = copies;
  const { bdd } = space;
  const impliesSubsets = holdsOnSubsets(rule);
  const instances: Instance[] = [];
  for (let left = within, count = 0; space.isPossible(left); count++) {
    if (count === most) return undefined;
    const running: number[] = [];
    let [chosen, routes, covered] = [left, ALWAYS, ALWAYS];
    for (const step of rule.steps) {
      const copy = copies.of(step).find((each) => space.isPossible(bdd.and(chosen, copies.all[each].runs)));
      const skipped = bdd.not(copies.stepRuns(step));
      const here = copy === undefined ? skipped : copies.all[copy].runs;
      if (copy !== undefined) running.push(copy);
      if (copy !== undefined || !impliesSubsets) routes = bdd.and(routes, here);
      chosen = bdd.and(chosen, here);
      covered = bdd.and(covered, impliesSubsets ? bdd.or(here, skipped) : here);
    }
    const demanded = onCopies(rule, running);
    if (demanded && !isVacuous(demanded)) instances.push(restated(demanded, { source: rule, routes }));
    left = bdd.without(left, covered);
  }
  return instances;
}

/** A single rule that implies what `rule` demands on every one of the routes, if there is such a rule. */
function merged(copies: Copies, rule: Rule, routes: Condition): Instance | undefined {
  const { space } = copies;
  const all = rule.steps.flatMap((step) => copies.of(step));
  const may = all.filter((copy) => space.isPossible(space.bdd.and(routes, copies.all[copy].runs)));
  const must = may.filter((copy) => !space.isPossible(space.bdd.without(routes, copies.all[copy].runs)));
  // With a step to spare: a rule that only happens to ask for all of its steps does not count.
  const isSafeOnAll = holdsOnSubsets({ ...rule, steps: [...may, ...rule.steps] });
  const steps = isSafeOnAll
    ? may
    : kindOf(rule).holdsOnSupersets?.({ ...rule, steps: must })
      ? must
      : undefined;
  return steps && { ...rule, steps, source: rule, routes, isMerged: true };
}
