// What each kind of rule says of one case, in which a step may have been done many times.
import { checkRule, unitAt } from '../../model/checker/check-rule.ts';
import { traitsOf, type ConstraintOf } from '../../model/rules/index.ts';
import { levelOf, type Constraint, type ConstraintType, type Workflow } from '../../model/workflow.ts';
import type { Performer } from './matching.ts';

export type RuleResult = 'kept' | 'broken' | 'undecided';

/** One case, as the rules see it. */
export interface Case {
  /** The different people who did each step. Programs are not among them. */
  performers: ReadonlyMap<string, readonly Performer[]>;
  /** The steps that were also done by nobody in particular. */
  anonymous: ReadonlySet<string>;
  /** Whether its steps are those of a whole route, so that no more are to come. */
  isWhole(): boolean;
}

interface Evidence {
  workflow: Workflow;
  /** For each of the rule's steps, in order. */
  performers: (readonly Performer[])[];
  /** How many different steps each class did. Someone whose unit is unknown is a class of their own. */
  loads: number[];
  /** The number of classes that are surely different. */
  knownClasses: number;
  /** Judges a lower limit, which only a whole case can miss. */
  reaches: (limit: number, found: number) => RuleResult;
}

const keptIf = (holds: boolean): RuleResult => (holds ? 'kept' : 'broken');

/** The checker's definition, for each person who did the first step with each who did the second. */
function everyPair(rule: Constraint, { workflow, performers: [firsts, seconds] }: Evidence): RuleResult {
  let result: RuleResult = 'kept';
  for (const first of firsts) {
    for (const second of seconds) {
      // Whoever they are, nobody is their own manager, or other than themselves.
      if (first === second) return 'broken';
      if (!first.user || !second.user) result = 'undecided';
      else if (
        checkRule(workflow, rule, new Map(rule.steps.map((step, i) => [step, [first, second][i].name])))
      ) {
        return 'broken';
      }
    }
  }
  return result;
}

const teamSets = new WeakMap<object, Set<string>[]>();

const JUDGES: { [Type in ConstraintType]: (rule: ConstraintOf<Type>, evidence: Evidence) => RuleResult } = {
  different: (_, { loads }) => keptIf(loads.every((load) => load === 1)),
  same: (_, { knownClasses }) => keptIf(knownClasses <= 1),
  'at-most': ({ count }, { knownClasses }) => keptIf(knownClasses <= count),
  'at-least': ({ count }, { loads, reaches }) => reaches(count, loads.length),
  'steps-each'({ min = 1, max = Infinity }, { loads, knownClasses, reaches }) {
    if (loads.some((load) => load > max)) return 'broken';
    if (knownClasses < loads.length) return 'undecided';
    return reaches(
      min,
      loads.reduce((least, load) => Math.min(least, load), Infinity),
    );
  },
  'one-team'({ teams }, { performers }) {
    if (!teamSets.has(teams))
      teamSets.set(
        teams,
        teams.map((team) => new Set(team)),
      );
    const all = performers.flat();
    const known = all.filter(({ user }) => user);
    if (!teamSets.get(teams)!.some((team) => known.every(({ name }) => team.has(name)))) return 'broken';
    return known.length < all.length ? 'undecided' : 'kept';
  },
  'reports-to': everyPair,
  'not-reports-to': everyPair,
};

/**
 * Undefined if the case did too few of the rule's steps for it to say anything. `broken` is certain
 * whoever the unknown people are; `onNoUnit` is told of the users whose unit was wanted and is not known.
 */
export function judgeCase(
  workflow: Workflow,
  rule: Constraint,
  done: Case,
  onNoUnit?: (performer: Performer) => void,
): RuleResult | undefined {
  const level = levelOf(rule);
  const performers = rule.steps.map((step) => done.performers.get(step) ?? []);
  const classes = new Map<Performer | string, { load: number; lastStep: number }>();
  let [running, named, unplaced, hasAnonymous] = [0, 0, 0, false];
  for (const [step, people] of performers.entries()) {
    const isAnonymous = done.anonymous.has(rule.steps[step]);
    hasAnonymous ||= isAnonymous;
    if (people.length > 0) running++;
    if (people.length > 0 || isAnonymous) named++;
    for (const person of people) {
      const unit = level === undefined ? undefined : person.user && unitAt(workflow, person.user, level);
      const known = classes.get(unit ?? person);
      if (!known) classes.set(unit ?? person, { load: 1, lastStep: step });
      else if (known.lastStep < step) [known.load, known.lastStep] = [known.load + 1, step];
      if (known || level === undefined || unit !== undefined) continue;
      unplaced++;
      if (person.user) onNoUnit?.(person);
    }
  }
  const judge = JUDGES[rule.type] as (rule: Constraint, evidence: Evidence) => RuleResult;
  const result =
    running === 0
      ? 'undecided'
      : judge(rule, {
          workflow,
          performers,
          loads: Array.from(classes.values(), ({ load }) => load),
          knownClasses: classes.size - unplaced,
          reaches(limit, found) {
            if (found >= limit) return 'kept';
            if (!done.isWhole()) return 'undecided';
            return keptIf(running < rule.steps.length && found >= running);
          },
        });
  if (result === 'broken') return result;
  if (named < traitsOf(rule.type).leastSteps) return undefined;
  return hasAnonymous || unplaced > 0 ? 'undecided' : result;
}
