// The usual ways in which a workflow fails. Each sentence is checked against the people before it is used.
import { labelIn, unitPath } from '../../model/queries/lookup.ts';
import { classNoun, counted, listed, PERSON, type Noun } from '../../model/text/sentences.ts';
import type { Workflow } from '../../model/workflow.ts';
import { has, isEmpty, membersOf, type Bitset } from '../../solver/bitset.ts';
import { personLevel, type Problem, type Rule } from '../../solver/problem.ts';
import { analysisOf } from '../kinds/index.ts';
import { barredHolders, isBarred } from '../../model/queries/authorisation.ts';

export type ConflictKind =
  | 'nobody-authorised'
  | 'pin'
  | 'no-unit'
  | 'nobody-in-common'
  | 'too-few'
  | 'reporting-line'
  | 'contradiction'
  | 'chain'
  | 'foresight'
  | 'other';

/** A conflict: the workflow and problem hold only its rules and pins, and `steps` are those that matter. */
export interface Scene {
  workflow: Workflow;
  problem: Problem;
  eligible: Bitset[];
  steps: number[];
  absent: readonly string[];
}

type Reading = { shape: ConflictKind; summary: string };

const MOST_LISTED = 5;

export function recogniseKind(scene: Scene, contradictory: boolean): Reading {
  if (contradictory) return contradiction(scene);
  // Until one route is known to fail, nothing may be said of the steps as if they all ran.
  if (scene.problem.flow) return nobodyLeft(scene) ?? other(scene);
  return nobodyLeft(scene) ?? nobodyInCommon(scene) ?? tooFew(scene) ?? outOfLine(scene) ?? other(scene);
}

function stepNames({ workflow, problem }: Scene, steps: readonly number[], conjunction?: string): string {
  const names = steps.map((step) => labelIn(workflow.steps, problem.stepIds[step]));
  return listed(names, MOST_LISTED, conjunction);
}

const nounAt = ({ workflow }: Scene, level: number): Noun => classNoun(workflow, workflow.levels[level]?.id);

const userName = ({ workflow, problem }: Scene, user: number) =>
  labelIn(workflow.users, problem.userIds[user]);

/** The classes at `level` that hold someone who may take `step`. */
function classesFor({ problem, eligible }: Scene, step: number, level: number): Set<number> {
  return new Set(membersOf(eligible[step]).map((user) => problem.partitions[level].classOf[user]));
}

function classNames(scene: Scene, classes: Iterable<number>, level: number): string[] {
  const { workflow, problem } = scene;
  const unitOf = new Map(workflow.users.map(({ id, unit }) => [id, unit]));
  return [...classes].map((c) => {
    const member = problem.partitions[level].firstUser[c];
    if (level === personLevel(problem)) return userName(scene, member);
    return labelIn(workflow.units, unitPath(workflow, unitOf.get(problem.userIds[member]))[level].id);
  });
}

/** " (Pay is pinned to Ada)": without it, "only Ada may do it" would puzzle. */
function pinAside(scene: Scene): string {
  const pins = scene.steps
    .filter((step) => scene.problem.pins[step] >= 0)
    .map((step) => `${stepNames(scene, [step])} is pinned to ${userName(scene, scene.problem.pins[step])}`);
  return pins.length > 0 ? ` (${listed(pins, MOST_LISTED)})` : '';
}

function contradiction({ problem }: Scene): Reading {
  const { length } = problem.rules;
  const summary =
    length === 1
      ? 'This rule can never be met, whoever is hired.'
      : `These ${length} rules contradict each other, whoever is hired.`;
  return { shape: 'contradiction', summary };
}

function nobodyLeft(scene: Scene): Reading | undefined {
  const { workflow, problem, eligible, steps, absent } = scene;
  const bare = steps.filter((step) => isEmpty(problem.authorised[step]));
  if (bare.length > 0) {
    const nobody = absent.length > 0 ? 'Nobody who is present' : 'Nobody';
    const but = bare.some((step) => barredHolders(workflow, problem.stepIds[step]).length > 0)
      ? ', except people who are barred'
      : '';
    return {
      shape: 'nobody-authorised',
      summary: `${nobody} is authorised for ${stepNames(scene, bare, 'or')}${but}.`,
    };
  }
  const step = steps.find((s) => isEmpty(eligible[s]));
  if (step === undefined) return undefined;
  const name = stepNames(scene, [step]);
  const pinned = problem.pins[step];
  if (pinned >= 0 && !has(problem.authorised[step], pinned)) {
    const id = problem.userIds[pinned];
    const unable = isBarred(workflow.steps[step], id) ? 'barred from it' : 'not authorised for it';
    const trouble = absent.includes(id) ? 'marked absent' : unable;
    return { shape: 'pin', summary: `${name} is pinned to ${userName(scene, pinned)}, who is ${trouble}.` };
  }
  const levels = problem.rules.filter((rule) => rule.steps.includes(step)).map(({ level }) => level);
  const { one } = nounAt(scene, Math.max(...levels.filter((level) => level < personLevel(problem))));
  const lack =
    pinned >= 0
      ? `it is pinned to ${userName(scene, pinned)}, who has no ${one}`
      : 'nobody authorised for it has one';
  return { shape: 'no-unit', summary: `A rule on ${name} depends on the ${one}, but ${lack}.` };
}

/** The level of the rules, if all are of this type and at one level. */
function commonLevel(rules: readonly Rule[], type: Rule['type']): number | undefined {
  const level = rules.at(0)?.level;
  return rules.every((rule) => rule.type === type && rule.level === level) ? level : undefined;
}

function nobodyInCommon(scene: Scene): Reading | undefined {
  const { problem, steps } = scene;
  const level = commonLevel(problem.rules, 'same');
  if (level === undefined || !areLinked(problem.rules)) return undefined;
  const [first, ...rest] = steps.map((step) => classesFor(scene, step, level));
  if ([...first].some((c) => rest.every((classes) => classes.has(c)))) return undefined;
  const noun = nounAt(scene, level);
  const lack =
    noun === PERSON
      ? `nobody may do ${steps.length === 2 ? 'both' : 'all of them'}`
      : `no ${noun.one} has someone for ${steps.length === 2 ? 'both' : 'each of them'}`;
  const summary = `${stepNames(scene, steps)} need the same ${noun.one}, but ${lack}${pinAside(scene)}.`;
  return { shape: 'nobody-in-common', summary };
}

function areLinked(rules: readonly Rule[]): boolean {
  const reached = new Set([rules[0]]);
  for (const { steps } of reached) {
    for (const rule of rules) if (rule.steps.some((step) => steps.includes(step))) reached.add(rule);
  }
  return reached.size === rules.length;
}

/** How many classes the rules plainly demand of the steps, and at which level. */
function classesNeeded({ problem: { rules }, steps }: Scene): { level: number; count: number } | undefined {
  const level = commonLevel(rules, 'different');
  const apart = (a: number, b: number) =>
    rules.some((rule) => rule.steps.includes(a) && rule.steps.includes(b));
  if (level !== undefined) {
    return steps.every((a) => steps.every((b) => a >= b || apart(a, b)))
      ? { level, count: steps.length }
      : undefined;
  }
  if (rules.length !== 1) return undefined;
  const [rule] = rules;
  const inRule = steps.filter((step) => rule.steps.includes(step)).length;
  return { level: rule.level, count: analysisOf(rule).classesNeeded(rule, inRule) };
}

function tooFew(scene: Scene): Reading | undefined {
  const needed = classesNeeded(scene);
  if (!needed || needed.count < 2) return undefined;
  const { steps } = scene;
  const { level, count } = needed;
  const classes = new Set(steps.flatMap((step) => [...classesFor(scene, step, level)]));
  if (classes.size >= count) return undefined;
  const noun = nounAt(scene, level);
  const them = steps.length === 2 ? 'either' : 'any of them';
  const names = classNames(scene, classes, level);
  const supply =
    noun === PERSON
      ? `only ${names.length > MOST_LISTED ? counted(names.length, PERSON) : listed(names)} may do ${them}`
      : `everyone who may do ${them} is in ${
          names.length > MOST_LISTED ? `one of ${counted(names.length, noun)}` : listed(names, Infinity, 'or')
        }`;
  const demand = steps.length === 2 ? `different ${noun.many}` : `${count} different ${noun.many}`;
  return {
    shape: 'too-few',
    summary: `${stepNames(scene, steps)} need ${demand}, but ${supply}${pinAside(scene)}.`,
  };
}

/** One rule about the reporting line that no two of the people can keep. */
function outOfLine(scene: Scene): Reading | undefined {
  const { problem, eligible } = scene;
  const [rule, another] = problem.rules;
  if (another || (rule?.type !== 'reports-to' && rule?.type !== 'not-reports-to')) return undefined;
  const [lower, upper] = rule.steps.map((step) => stepNames(scene, [step]));
  const reading = (summary: string): Reading => ({
    shape: 'reporting-line',
    summary: `${summary}${pinAside(scene)}.`,
  });
  if (rule.type === 'not-reports-to')
    return reading(`Whoever may do ${upper} is above, or the same person as, everyone who may do ${lower}`);
  if (membersOf(eligible[rule.steps[0]]).every((user) => problem.line().managerOf[user] < 0))
    return reading(
      `${upper} needs a manager of whoever does ${lower}, but nobody who may do ${lower} has one`,
    );
  const reach =
    rule.depth === Infinity ? 'anyone above them' : `anyone within ${counted(rule.depth, 'rank')} above them`;
  return reading(
    `Nobody who may do ${lower} has ${rule.depth === 1 ? 'a manager' : reach} who may do ${upper}`,
  );
}

function other({ problem }: Scene): Reading {
  const rules = problem.rules.length;
  const pins = problem.pins.filter((user) => user >= 0).length;
  const parts = [rules > 0 && counted(rules, 'rule'), pins > 0 && counted(pins, 'pin')];
  const summary =
    rules + pins === 1
      ? 'The people who may do these steps cannot meet this rule.'
      : `The people who may do these steps cannot meet ${parts.filter(Boolean).join(' and ')} at once.`;
  return { shape: 'other', summary };
}
