// A conflict in plain words, with the people who matter.
import { byId, labelIn } from '../../model/queries/lookup.ts';
import { classNoun, listed } from '../../model/text/sentences.ts';
import { routePhrase } from '../../model/text/routes.ts';
import { decisionsOf, labelOf, levelOf, type Workflow } from '../../model/workflow.ts';
import { has, subtract } from '../../solver/bitset.ts';
import { compile } from '../../solver/compile.ts';
import { eligibleUsers } from '../../solver/eligible.ts';
import { within, type Task } from '../../solver/task.ts';
import type { Conflict } from './conflict.ts';
import { cannotBeStaffed, stepsBehindConflict, keepingOnly, onFailingRoute } from '../shared/excerpt.ts';
import { withIdealStaff } from '../shared/ideal-staff.ts';
import type { IncrementalSolver } from '../shared/incremental-solver.ts';
import { chainOfReasoning } from './reasoning.ts';
import { recogniseKind, type ConflictKind } from './conflict-kinds.ts';

export interface ConflictDescription {
  shape: ConflictKind;
  /** What is wrong, in a sentence or two. */
  summary: string;
  /** Where the conflict can be followed by elimination, one sentence for each link. */
  reasoning: string[];
  /** Who could have helped but is left out: the absent, and people with no unit. */
  notes: string[];
  /** For the steps that matter, how many people may take each, and the first few of them. */
  eligible: { step: string; count: number; users: string[] }[];
}

const MOST_NAMED = 12;
/** For each attempt at a better account than the plain list of rules. */
const BUDGET_MS = 250;
/** Larger conflicts have no simple shape, and looking for one would only delay the fixes. */
const MOST_RULES_TO_FOCUS = 6;

export function* describeConflict(solver: IncrementalSolver, conflict: Conflict): Task<ConflictDescription> {
  const { workflow } = solver;
  if (conflict.foresight)
    return {
      ...quickDescription(solver, conflict),
      shape: 'foresight',
      summary: foresightSummary(workflow, conflict.foresight),
    };
  const description = yield* describeCause(solver, conflict);
  if (!conflict.failsWhen?.size || description.shape === 'nobody-authorised') return description;
  return {
    ...description,
    summary: `This fails when ${routePhrase(workflow, conflict.failsWhen, 4)}. ${description.summary}`,
  };
}

function foresightSummary(
  workflow: Workflow,
  { steps, decisions }: NonNullable<Conflict['foresight']>,
): string {
  const names = listed(
    steps.map((id) => labelIn(workflow.steps, id)),
    4,
  );
  const questions = listed(
    decisions.map((id) => `“${labelIn(decisionsOf(workflow), id)}”`),
    4,
  );
  const are = decisions.length === 1 ? 'is' : 'are';
  return `Each route could be staffed on its own. But whoever does ${names} has to be chosen before ${questions} ${are} decided, and no choice works for every outcome.`;
}

function* describeCause(solver: IncrementalSolver, conflict: Conflict): Task<ConflictDescription> {
  if (solver.routes && !conflict.route) return quickDescription(solver, conflict);
  const parts = conflict.constraints.length + conflict.pins.length;
  const worthFocusing = parts > 0 && conflict.constraints.length <= MOST_RULES_TO_FOCUS;
  const steps = worthFocusing ? yield* stepsBehindConflict(solver.present, conflict) : conflict.steps;
  const rules = conflict.constraints.map((id) => byId(solver.workflow.constraints).get(id)!);
  const ideal = parts > 0 && conflict.pins.length === 0 && withIdealStaff(solver.workflow, rules);
  const contradictory =
    ideal &&
    (yield* within(cannotBeStaffed(onFailingRoute(compile(ideal), solver.workflow, conflict)), BUDGET_MS));
  const account = describe(solver, conflict, contradictory ? conflict.steps : steps, contradictory === true);
  if (account.shape !== 'other') return account;

  const workflow = keepingOnly(solver.present, conflict);
  const chain = yield* within(
    chainOfReasoning(workflow, onFailingRoute(compile(workflow), workflow, conflict)),
    BUDGET_MS,
  );
  if (!chain) return account;
  const step = labelOf(workflow.steps[chain.step]);
  const cause = conflict.pins.length > 0 ? 'rules and pins' : 'rules';
  const summary = `Taken together, these ${cause} leave nobody for ${step}.`;
  return { ...account, shape: 'chain', summary, reasoning: chain.sentences };
}

/** The account that takes no search, for a conflict that may yet shrink. */
export const quickDescription = (solver: IncrementalSolver, conflict: Conflict): ConflictDescription =>
  describe(solver, conflict, conflict.steps, false);

function describe(
  solver: IncrementalSolver,
  conflict: Conflict,
  stepIds: string[],
  contradictory: boolean,
): ConflictDescription {
  const workflow = keepingOnly(solver.present, conflict);
  const problem = onFailingRoute(compile(workflow), workflow, conflict);
  const eligible = eligibleUsers(problem);
  const steps = stepIds.map((id) => problem.stepIds.indexOf(id));
  const scene = { workflow, problem, eligible, steps, absent: solver.absent };
  const { shape, summary } = recogniseKind(scene, contradictory);
  if (contradictory) return { shape, summary, reasoning: [], notes: [], eligible: [] };
  return {
    shape,
    summary,
    reasoning: [],
    // A bad pin is the whole story, whoever else is left out.
    notes:
      shape === 'pin' ? [] : [...absenceNotes(solver, steps), ...missingUnitNotes(solver, conflict, steps)],
    eligible: steps.map((step) => {
      const users = solver.userIds(eligible[step]);
      return { step: problem.stepIds[step], count: users.length, users: users.slice(0, MOST_NAMED) };
    }),
  };
}

function absenceNotes({ workflow, absent }: IncrementalSolver, steps: number[]): string[] {
  if (absent.length === 0) return [];
  const { authorised, userIndex } = compile(workflow);
  const missed = absent.filter((id) => steps.some((step) => has(authorised[step], userIndex(id))));
  if (missed.length === 0) return [];
  const names = missed.map((id) => labelIn(workflow.users, id));
  return [`${listed(names, 5)} ${missed.length === 1 ? 'is' : 'are'} authorised, but marked absent.`];
}

function missingUnitNotes(solver: IncrementalSolver, conflict: Conflict, steps: number[]): string[] {
  const { workflow, problem } = solver;
  return workflow.levels.flatMap(({ id: levelId }, level) => {
    const { placed, everyonePlaced } = problem.partitions[level];
    if (everyonePlaced) return [];
    const rules = conflict.constraints.map((id) => byId(workflow.constraints).get(id)!);
    const named = new Set(rules.flatMap((rule) => (levelOf(rule) === levelId ? rule.steps : [])));
    const leftOut = steps
      .filter((step) => named.has(problem.stepIds[step]))
      .flatMap((step) => solver.userIds(subtract(problem.authorised[step].slice(), placed)));
    const names = [...new Set(leftOut)].map((id) => labelIn(workflow.users, id));
    if (names.length === 0) return [];
    const verb = names.length === 1 ? 'is' : 'are';
    return `${listed(names, 5)} ${verb} authorised, but left out for having no ${classNoun(workflow, levelId).one}.`;
  });
}
