// A conflict in plain words, with the people who matter.
import { byId, labelIn } from '../../model/queries/lookup.ts';
import { listed } from '../../model/text/sentences.ts';
import { routePhrase } from '../../model/text/routes.ts';
import { decisionsOf, labelOf, type Workflow } from '../../model/workflow.ts';
import { compile } from '../../solver/compile.ts';
import { eligibleUsers } from '../../solver/eligible.ts';
import { within, type Task } from '../../solver/task.ts';
import type { Conflict } from './conflict.ts';
import { cannotBeStaffed, stepsBehindConflict, keepingOnly, onFailingRoute } from '../shared/excerpt.ts';
import { withIdealStaff } from '../shared/ideal-staff.ts';
import type { IncrementalSolver } from '../shared/incremental-solver.ts';
import { chainOfReasoning } from './reasoning.ts';
import { recogniseKind, type ConflictKind } from './conflict-kinds.ts';
import { leftOutNotes } from './left-out-notes.ts';

export interface ConflictDescription {
  shape: ConflictKind;
  /** What is wrong, in a sentence or two. */
  summary: string;
  /** Where the conflict can be followed by elimination, one sentence for each link. */
  reasoning: string[];
  /** Who could have helped but is left out: the absent, the barred, and people with no unit or manager. */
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
    ideal && (yield* within(cannotBeStaffed(onFailingRoute(ideal, solver.workflow, conflict)), BUDGET_MS));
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
    notes: shape === 'pin' ? [] : leftOutNotes(solver, conflict, scene),
    eligible: steps.map((step) => {
      const users = solver.userIds(eligible[step]);
      return { step: problem.stepIds[step], count: users.length, users: users.slice(0, MOST_NAMED) };
    }),
  };
}
