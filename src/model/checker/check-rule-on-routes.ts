// Looks for a route on which a staffing breaks one rule.
import { byId } from '../queries/lookup.ts';
import { TooManyRoutes } from '../routes/too-many-routes.ts';
import type { ConstraintOf } from '../rules/index.ts';
import type { Constraint, ConstraintType, Exception, Workflow } from '../workflow.ts';
import { checkRule, unitAt, type RuleFault } from './check-rule.ts';
import type { RouteMachine, State } from './route-machine.ts';

/** Who takes a step. `people` are all of them, each once. */
export interface Cast {
  usual: string;
  exceptions: readonly Exception[];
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

/** `casts` leaves out the steps that cannot run. */
export function checkRuleOnRoutes(
  workflow: Workflow,
  rule: Constraint,
  casts: ReadonlyMap<string, Cast>,
  machine: () => RouteMachine,
): RuleFault | undefined {
  const dependence = (DEPENDENCE[rule.type] as (rule: Constraint) => Dependence)(rule);
  const steps = rule.steps.filter((step) => casts.has(step));
  if (dependence.survivesFewer && steps.every((step) => casts.get(step)!.exceptions.length === 0)) {
    const fault = checkRule(workflow, rule, new Map(steps.map((step) => [step, casts.get(step)!.usual])));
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
      new Map(among.map((step) => [step, casts.get(step)!])),
      machine(),
    );
  if (dependence.on !== 'pairs') {
    const everyone = new Map(acts.map(([, user], i) => [String(i), user]));
    const together = { ...rule, steps: [...everyone.keys()] };
    return dependence.survivesFewer && !checkRule(workflow, together, everyone) ? undefined : search(steps);
  }
  for (const [i, first] of acts.entries()) {
    for (const second of acts.slice(i + 1)) {
      const mayClash = first[0] !== second[0] && checkRule(workflow, rule, new Map([first, second]));
      const fault = mayClash && search([first[0], second[0]]);
      if (fault) return fault;
    }
  }
  return undefined;
}

/** What a case has shown so far: the rule's steps that ran, and the outcomes that their exceptions ask about. */
interface Seen {
  ran: readonly string[];
  took: readonly (readonly [decision: string, outcome: string])[];
  /** Equal for two cases only if the rule fares alike in both, whatever follows. */
  key: string;
}

function searchRoutes(
  workflow: Workflow,
  rule: Constraint,
  { on, enoughClasses = Infinity }: Dependence,
  casts: ReadonlyMap<string, Cast>,
  machine: RouteMachine,
): RuleFault | undefined {
  const asked = new Set(
    [...casts.values()].flatMap(({ exceptions }) => exceptions.flatMap(({ when }) => [...when.keys()])),
  );
  const level = 'level' in rule ? rule.level : undefined;
  const classOf = (user: string) =>
    level === undefined ? user : unitAt(workflow, byId(workflow.users).get(user)!, level)!;

  const seeing = (ran: Seen['ran'], took: Seen['took']): Seen | undefined => {
    const isFixed = (step: string) => on !== 'pairs' && casts.get(step)!.exceptions.length === 0;
    const classes = ran.filter(isFixed).map((step) => classOf(casts.get(step)!.usual));
    const distinct = [...new Set(classes)];
    if (distinct.length >= enoughClasses) return undefined;
    const open = ran.filter((step) => !isFixed(step));
    const parts = [ran.length, (on === 'loads' ? classes : distinct).sort(), open.sort(), took];
    return { ran, took, key: JSON.stringify(parts) };
  };
  const personOf = (step: string, took: Seen['took']) => {
    const applies = ({ when }: Exception) =>
      [...when].every(([decision, outcomes]) => {
        const taken = took.filter(([id]) => id === decision);
        return (
          taken.length === new Set(outcomes).size && taken.every(([, outcome]) => outcomes.includes(outcome))
        );
      });
    const { exceptions, usual } = casts.get(step)!;
    return exceptions.find(applies)?.user ?? usual;
  };

  const visited = new Map<State, Set<string>>();
  const open: [State, Seen][] = [[machine.start, seeing([], [])!]];
  for (let count = 0; open.length > 0; count++) {
    if (count > MOST_CASES) throw new TooManyRoutes();
    const [state, seen] = open.pop()!;
    const { ran, took } = seen;
    const fault =
      state.isEnd && checkRule(workflow, rule, new Map(ran.map((step) => [step, personOf(step, took)])));
    if (fault) return fault;
    for (const { step = '', decision = '', outcome = '', to } of state.moves) {
      let next: Seen | undefined = seen;
      if (casts.has(step)) next = seeing([...ran, step], took);
      if (asked.has(decision)) next = seeing(ran, [...took, [decision, outcome]]);
      const keys = visited.get(to) ?? visited.set(to, new Set()).get(to)!;
      if (next && keys.size < keys.add(next.key).size) open.push([to, next]);
    }
  }
  return undefined;
}
