// Many conflicts can be followed by elimination: one step's few people leave another with fewer,
// and so on until a step has nobody. This finds such a chain, keeps only the links it needs, and words them.
import { byId, labelIn } from '../../model/queries/lookup.ts';
import { classNoun, counted, listed, PERSON } from '../../model/text/sentences.ts';
import { labelOf, type User, type Workflow } from '../../model/workflow.ts';
import { emptySet, isEmpty, membersOf, sizeOf, unite, type Bitset } from '../../solver/bitset.ts';
import { eligibleUsers } from '../../solver/eligible.ts';
import { personLevel, type Problem, type Rule } from '../../solver/problem.ts';
import type { Task } from '../../solver/task.ts';
import { Handovers } from '../shared/handovers.ts';
import { analysisOf } from '../kinds/index.ts';

/** The `rules` between two steps narrow the people for `step`, given those left for `from`. */
interface Link {
  step: number;
  from: number;
  rules: Rule[];
}

export interface Chain {
  sentences: string[];
  /** The step that ends with nobody. */
  step: number;
}

/** More than anyone would read. */
const LONGEST_CHAIN = 10;
const MOST_NAMED = 3;

/** `problem` is `workflow` compiled, with only the rules and pins of a conflict. */
export function* chainOfReasoning(workflow: Workflow, problem: Problem): Task<Chain | undefined> {
  const comparisons = problem.rules.filter((rule) => 'need' in analysisOf(rule));
  if (comparisons.flatMap(({ steps }) => steps).length > 3 * LONGEST_CHAIN) return undefined;
  const steps = [...new Set(comparisons.flatMap((rule) => rule.steps))];
  const links = steps
    .flatMap((step) => steps.filter((from) => from !== step).map((from) => ({ step, from })))
    .map(({ step, from }) => ({
      step,
      from,
      rules: comparisons.filter((rule) => rule.steps.includes(step) && rule.steps.includes(from)),
    }))
    .filter(({ rules }) => rules.length > 0);

  let chain: Link[] = [];
  const left = eligibleUsers(problem);
  while (!left.some(isEmpty)) {
    const before = chain.length;
    for (const link of links) {
      const kept = yield* follow(problem, left, link);
      if (sizeOf(kept) === sizeOf(left[link.step])) continue;
      left[link.step] = kept;
      chain.push(link);
      if (isEmpty(kept)) break;
    }
    if (chain.length === before) return undefined;
  }
  for (let i = chain.length - 2; i >= 0; i--) {
    const shorter = chain.toSpliced(i, 1);
    if (isEmpty((yield* replay(problem, shorter)).at(-1)!)) chain = shorter;
  }
  if (chain.length === 0 || chain.length > LONGEST_CHAIN) return undefined;
  const outcomes = yield* replay(problem, chain);
  const soFar = eligibleUsers(problem);
  const sentences = chain.map((link, i) => {
    soFar[link.step] = outcomes[i];
    return sentence(workflow, problem, link, soFar);
  });
  return { sentences, step: chain.at(-1)!.step };
}

/** Who is left for the link's step: those who get along with at least one person left for the other. */
function* follow(problem: Problem, left: Bitset[], { step, from, rules }: Link): Task<Bitset> {
  const handovers = new Handovers(problem, rules, left);
  const trial = new Int32Array(left.length).fill(-1);
  const kept = emptySet(problem.userIds.length);
  for (const user of membersOf(left[from])) {
    yield;
    trial[from] = user;
    if (sizeOf(unite(kept, handovers.takers(trial, [step]))) === sizeOf(left[step])) break;
  }
  return kept;
}

function* replay(problem: Problem, chain: Link[]): Task<Bitset[]> {
  const left = eligibleUsers(problem);
  const outcomes: Bitset[] = [];
  for (const link of chain) outcomes.push((left[link.step] = yield* follow(problem, left, link)));
  return outcomes;
}

function sentence(workflow: Workflow, problem: Problem, { step, from, rules }: Link, left: Bitset[]): string {
  const name = (index: number) => labelIn(workflow.steps, problem.stepIds[index]);
  const sorted = rules.toSorted((a, b) => b.level - a.level);
  const needs = sorted.map((rule) =>
    analysisOf(rule).need!(rule, step, classNoun(workflow, workflow.levels[rule.level]?.id).one),
  );
  const people = (index: number) =>
    membersOf(left[index]).map((user) => byId(workflow.users).get(problem.userIds[user])!);
  const others = people(from);
  const known = rules.some(({ level }) => level < personLevel(problem))
    ? commonUnit(workflow, others)
    : undefined;
  const aside = known ?? (others.length <= MOST_NAMED ? listed(others.map(labelOf), Infinity, 'or') : '');
  const other = aside ? `${name(from)} (${aside})` : name(from);
  // The narrowest rule leads: "a different person from Pay, in the same department".
  const isWider = (i: number) => sorted[i].level < sorted[0].level;
  const wider = new Set(needs.filter((_, i) => isWider(i)).map(({ what }) => what));
  const alike = new Set(needs.filter((_, i) => !isWider(i)).map(({ what, as }) => `${what} ${as}`));
  const where = wider.size > 0 ? `, in ${listed([...wider])}` : '';
  return `${name(step)} needs ${listed([...alike].map((need) => `${need} ${other}`))}${where}. That leaves ${named(workflow, people(step))}.`;
}

function commonUnit(workflow: Workflow, people: User[]): string | undefined {
  const [{ unit }] = people;
  return unit !== undefined && people.every((user) => user.unit === unit)
    ? labelIn(workflow.units, unit)
    : undefined;
}

function named(workflow: Workflow, people: User[]): string {
  if (people.length === 0) return 'nobody';
  const names = people.length > MOST_NAMED ? counted(people.length, PERSON) : listed(people.map(labelOf));
  const unit = commonUnit(workflow, people);
  return unit === undefined ? names : `${names} in ${unit}`;
}
