// Shrinks a core until every part is needed. Each refutation brings a smaller core (refinement), and
// each plan that proves one part needed is nudged into plans that prove others (model rotation).
import { intersect, nextMember, type Bitset } from '../../solver/bitset.ts';
import type { Component } from '../../solver/components.ts';
import type { Assignment } from '../../solver/problem.ts';
import type { Core, Question } from '../../solver/question.ts';
import type { Task } from '../../solver/task.ts';
import type { IncrementalSolver } from './incremental-solver.ts';
import { blocksOf, Handovers, pinDemands, type Demand } from './handovers.ts';

/** While parts keep turning out needless, up to this many are dropped at once. */
const LARGEST_BATCH = 3;

/** Rules and pins that rule something out together. */
export type Cause = Pick<Core, 'rules' | 'pins'>;

/** The ids of a cause's rules, and of its pinned steps. */
export interface Reason {
  constraints: string[];
  pins: string[];
}

export function reasonOf(solver: IncrementalSolver, { rules, pins }: Cause): Reason {
  const named = new Set(rules.map(({ id }) => id));
  const constraints = solver.problem.rules.map(({ id }) => id).filter((id) => named.has(id));
  return { constraints, pins: solver.stepIds(pins) };
}

/** `given` holds throughout. `report` gets each smaller cause and how many of its parts are proved needed. */
export function* minimise(
  solver: IncrementalSolver,
  component: Component,
  core: Cause,
  given: Pick<Question, 'only' | 'broken'> = {},
  report?: (cause: Cause, needed: number) => void,
): Task<Cause> {
  if (solver.routes) return yield* dropOneByOne(solver, component, core, given, report);
  const { problem } = solver;
  const authorised = [...problem.authorised];
  for (const { step, users } of given.only ?? [])
    authorised[step] = intersect(users.slice(), authorised[step]);
  let parts: Demand[] = [...pinDemands(problem, core.pins), ...core.rules];
  const needed = new Set<Demand>();

  for (let batch = 1; needed.size < parts.length; report?.(causeOf(parts), needed.size)) {
    const dropped = loosestFirst(parts, needed).slice(0, batch);
    const rest = parts.filter((part) => !dropped.includes(part));
    const { assignment, core } = yield* solver.ask(component, { ...given, ...causeOf(rest) });
    if (core) {
      const kept = new Set(core.rules);
      parts = rest.filter((part) =>
        part.pinOf === undefined ? kept.has(part) : core.pins.includes(part.pinOf),
      );
      batch = Math.min(batch + 1, LARGEST_BATCH);
      continue;
    }
    batch = 1;
    const handovers = new Handovers(problem, parts, authorised);
    const [broken, another] = dropped.filter((part) => !handovers.keeps(assignment, part));
    if (another) continue;
    needed.add(broken);
    // A nudge could mend the rule that must stay broken.
    if (!given.broken) yield* rotate(handovers, component, assignment, broken, needed);
  }
  return causeOf(parts);
}

/** With decisions there is no one plan to nudge, so each part is put to the solver. */
function* dropOneByOne(
  solver: IncrementalSolver,
  component: Component,
  cause: Cause,
  given: Pick<Question, 'only' | 'broken'>,
  report?: (cause: Cause, needed: number) => void,
): Task<Cause> {
  let needed = 0;
  for (const part of loosestFirst([...pinDemands(solver.problem, cause.pins), ...cause.rules], new Set())) {
    const rest = {
      rules: cause.rules.filter((rule) => rule !== part),
      pins: cause.pins.filter((step) => step !== part.pinOf),
    };
    if (rest.rules.length === cause.rules.length && rest.pins.length === cause.pins.length) continue;
    const smaller = yield* solver.refute(component, { ...given, ...rest });
    if (smaller) cause = smaller;
    else needed++;
    report?.(cause, needed);
  }
  return cause;
}

/**
 * The parts still in doubt, in the order to try dropping them. Rules over many steps go first, since they
 * make the search hard; then those on the least constrained steps, which leaves a tight knot that is easy to refute.
 */
function loosestFirst(parts: Demand[], needed: Set<Demand>): Demand[] {
  const load: number[] = [];
  for (const { steps } of parts) for (const step of steps) load[step] = (load[step] ?? 0) + 1;
  return parts
    .filter((part) => !needed.has(part))
    .map((part) => ({ part, ties: part.steps.reduce((sum, step) => sum + load[step], 0) }))
    .sort((a, b) => b.part.steps.length - a.part.steps.length || a.ties - b.ties)
    .map(({ part }) => part);
}

function causeOf(parts: Demand[]): Cause {
  return {
    rules: parts.filter(({ pinOf }) => pinOf === undefined),
    pins: parts.flatMap(({ pinOf }) => pinOf ?? []),
  };
}

/** `assignment` breaks only `broken`. A move that mends it and breaks just one other part proves that part needed. */
function* rotate(
  handovers: Handovers,
  component: Component,
  assignment: Assignment,
  broken: Demand,
  needed: Set<Demand>,
): Task<void> {
  yield;
  const blocks = blocksOf(assignment, component.steps);
  const shared = new Set(broken.steps.map((step) => blocks.get(assignment[step])!));
  const groups = [...broken.steps.map((step) => [step]), ...[...shared].filter(({ length }) => length > 1)];
  for (const group of groups) {
    const menders = handovers.narrow(handovers.authorisedFor(group), broken, assignment, group);
    if (nextMember(menders, 0) < 0) continue;
    const others = handovers.demandsOn(group).filter((other) => other !== broken);
    const allowed = others.map((other) => handovers.narrow(menders.slice(), other, assignment, group));
    for (const [i, other] of others.entries()) {
      if (needed.has(other)) continue;
      const user = nextMember(allBut(i, allowed, menders), 0);
      if (user < 0) continue;
      needed.add(other);
      const nudged = assignment.slice();
      for (const step of group) nudged[step] = user;
      yield* rotate(handovers, component, nudged, other, needed);
    }
  }
}

function allBut(skipped: number, sets: Bitset[], among: Bitset): Bitset {
  return sets.reduce((common, set, i) => (i === skipped ? common : intersect(common, set)), among.slice());
}
