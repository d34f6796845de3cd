// Looks for a route on which a staffing breaks one rule.
import { byId } from '../queries/lookup.ts';
import { TooManyRoutes } from '../routes/too-many-routes.ts';
import type { ConstraintOf } from '../rules/index.ts';
import type { Constraint, ConstraintType, Workflow } from '../workflow.ts';
import { checkRule, unitAt, type RuleFault } from './check-rule.ts';
import type { Prospect } from './prospect.ts';
import type { Move, RouteMachine, State } from './route-machine.ts';

/** Who takes a step. `people` are all of them, each once. */
export interface Cast {
  prospect: Prospect;
  people: readonly string[];
}

/** What a kind of rule looks at, which says when two routes are the same case for it. */
interface Dependence {
  /** Two of its steps at a time; which classes take part; or how many steps each takes. */
  on: 'pairs' | 'classes' | 'loads';
  /** It cannot be broken by leaving steps out. */
  survivesFewer: boolean;
  /** It cannot be broken once this many classes take part. */
  enoughClasses?: number;
}

const BY_PAIRS: Dependence = { on: 'pairs', survivesFewer: true };
const BY_CLASSES: Dependence = { on: 'classes', survivesFewer: true };

const DEPENDENCE: { [Type in ConstraintType]: (rule: ConstraintOf<Type>) => Dependence } = {
  different: () => BY_PAIRS,
  same: () => BY_PAIRS,
  'at-most': () => BY_CLASSES,
  'at-least': ({ count }) => ({ on: 'classes', survivesFewer: false, enoughClasses: count }),
  'steps-each': ({ min = 1 }) => ({ on: 'loads', survivesFewer: min <= 1 }),
  'one-team': () => BY_CLASSES,
  'reports-to': () => BY_PAIRS,
  'not-reports-to': () => BY_PAIRS,
};

const MOST_CASES = 300_000;
const CASES_BETWEEN_PAUSES = 1000;

/** `casts` leaves out the steps that cannot run. */
export function* checkRuleOnRoutes(
  workflow: Workflow,
  rule: Constraint,
  casts: ReadonlyMap<string, Cast>,
  machine: () => RouteMachine,
): Generator<void, RuleFault | undefined, void> {
  const dependence = (DEPENDENCE[rule.type] as (rule: Constraint) => Dependence)(rule);
  const steps = rule.steps.filter((step) => casts.has(step));
  if (dependence.survivesFewer && steps.every((step) => casts.get(step)!.people.length === 1)) {
    const fault = checkRule(workflow, rule, new Map(steps.map((step) => [step, casts.get(step)!.people[0]])));
    if (fault?.kind !== 'broken') return fault;
  }
  const acts = steps.flatMap((step) => casts.get(step)!.people.map((user) => [step, user] as const));
  for (const act of acts) {
    const fault = checkRule(workflow, rule, new Map([act]));
    if (fault?.kind === 'no-unit') return fault;
  }

  const search = (among: string[]) =>
    searchRoutes(
      workflow,
      rule,
      dependence,
      among.map((step) => ({ step, prospect: casts.get(step)!.prospect })),
      machine(),
    );
  if (dependence.on !== 'pairs') {
    const everyone = new Map(acts.map(([, user], i) => [String(i), user]));
    const together = { ...rule, steps: [...everyone.keys()] };
    return dependence.survivesFewer && !checkRule(workflow, together, everyone)
      ? undefined
      : yield* search(steps);
  }
  for (const [i, first] of acts.entries()) {
    for (const second of acts.slice(i + 1)) {
      const mayClash = first[0] !== second[0] && checkRule(workflow, rule, new Map([first, second]));
      const fault = mayClash && (yield* search([first[0], second[0]]));
      if (fault) return fault;
    }
  }
  return undefined;
}

/** One of the rule's steps, in a case that is under way. */
interface Part {
  step: string;
  prospect: Prospect;
}

/** What a case has shown so far. */
interface Seen {
  ran: readonly Part[];
  /** The steps that may still run. */
  ahead: readonly Part[];
  /** Equal for two cases only if the rule fares alike in both, whatever follows. */
  key: string;
}

function* searchRoutes(
  workflow: Workflow,
  rule: Constraint,
  { on, survivesFewer, enoughClasses = Infinity }: Dependence,
  parts: readonly Part[],
  machine: RouteMachine,
): Generator<void, RuleFault | undefined, void> {
  const level = 'level' in rule ? rule.level : undefined;
  const classOf = ({ prospect: { person } }: Part) =>
    level === undefined ? person : unitAt(workflow, byId(workflow.users).get(person)!, level)!;
  const faultIn = (some: readonly Part[]) =>
    checkRule(workflow, rule, new Map(some.map(({ step, prospect }) => [step, prospect.person])));
  const isCertain = ({ prospect }: Part) => prospect.isCertain;
  const isFixed = (part: Part) => on !== 'pairs' && isCertain(part);
  const places = new Map(parts.map(({ step }, place) => [step, place]));
  const nameOf = ({ step, prospect }: Part) => prospect.number * parts.length + places.get(step)!;

  /** Gives nothing if the rule can no longer be broken. */
  const seeing = (ran: Seen['ran'], ahead: Seen['ahead']): Seen | undefined => {
    const classes = ran.filter(isFixed).map(classOf);
    const distinct = [...new Set(classes)];
    if (distinct.length >= enoughClasses) return undefined;
    const key = JSON.stringify([
      ran.length,
      (on === 'loads' ? classes : distinct).sort(),
      ran
        .filter((part) => !isFixed(part))
        .map(nameOf)
        .sort(),
      ahead.filter(({ prospect }) => prospect.number > 0).map(nameOf),
    ]);
    return { ran, ahead, key };
  };
  const after = (seen: Seen, { step, taking, to }: Move): Seen | undefined => {
    if (!taking) {
      const at =
        step !== undefined && places.has(step) ? seen.ahead.findIndex((part) => part.step === step) : -1;
      return at < 0 ? seen : seeing([...seen.ran, seen.ahead[at]], seen.ahead.toSpliced(at, 1));
    }
    const isStill = ({ prospect }: Part) => prospect.after(taking) === prospect;
    const left = seen.ahead.filter((part) => machine.mayStillRun(to, part.step));
    if (left.length === seen.ahead.length && left.every(isStill) && seen.ran.every(isStill)) return seen;
    const [ran, ahead] = [seen.ran, left].map((some) =>
      some.map(({ step, prospect }) => ({ step, prospect: prospect.after(taking) })),
    );
    const most = [...ran, ...ahead];
    return survivesFewer && most.every(isCertain) && !faultIn(most) ? undefined : seeing(ran, ahead);
  };

  const visited = new Map<State, Set<string>>();
  const open: [State, Seen][] = [[machine.start, seeing([], parts)!]];
  for (let count = 1; open.length > 0; count++) {
    if (count > MOST_CASES) throw new TooManyRoutes();
    if (count % CASES_BETWEEN_PAUSES === 0) yield;
    const [state, seen] = open.pop()!;
    const fault = state.isEnd && faultIn(seen.ran);
    if (fault) return fault;
    for (const move of state.moves) {
      const next = after(seen, move);
      if (!next) continue;
      const keys = visited.get(move.to) ?? visited.set(move.to, new Set()).get(move.to)!;
      if (keys.size < keys.add(next.key).size) open.push([move.to, next]);
    }
  }
  return undefined;
}
