// The jobs of the second worker. They have a thread of their own so that none can delay a verdict.
import { findCleanUp } from '../../analysis/access/clean-up.ts';
import { describeConflict } from '../../analysis/conflict/description.ts';
import { anotherPlan } from '../../analysis/what-if/another-plan.ts';
import type { Conflict } from '../../analysis/conflict/conflict.ts';
import { explaining, type Diagnosis } from '../../analysis/conflict/explain.ts';
import { withAbsent } from '../../analysis/shared/absent.ts';
import { IncrementalSolver } from '../../analysis/shared/incremental-solver.ts';
import { CaseOrder, type CaseEvent } from '../../analysis/monitor/case-order.ts';
import { monitorOf } from '../../analysis/monitor/monitor.ts';
import { OUT_OF_TIME, type Act } from '../../analysis/monitor/ruling.ts';
import { findRisks, type Risks } from '../../analysis/risks/risks.ts';
import type { Finding, Report } from '../../analysis/shared/scheduling.ts';
import { findStuck, type StuckGroup } from '../../analysis/stuck/find-stuck.ts';
import { onePlan } from '../../analysis/what-if/one-plan.ts';
import { whoCanTake, type Takers } from '../../analysis/what-if/who-can-take.ts';
import type { CleanUp } from '../../model/access/revocations.ts';
import type { Staffing, Workflow } from '../../model/workflow.ts';
import { decide } from '../../solver/solve.ts';
import { within, type Task } from '../../solver/task.ts';

interface Scenario {
  absent: readonly string[];
  /** The staffing on show, or the last there was. */
  previous: Staffing | undefined;
}

/** The page lists no candidates, and they are by far the largest part. */
export type ShownRisks = Omit<Risks, 'candidates'>;

const FIRST_REPORT_MS = 40;
const REPORT_EVERY_MS = 200;
const RULING_BUDGET_MS = 10_000;
/** Any later, the plan would change under a reader's eyes. */
const ONE_PLAN_BUDGET_MS = 500;

export const analysisJobs = {
  explain: (workflow: Workflow, scenario: Scenario, report: Report<Diagnosis>) =>
    paced(report, (soFar) => explaining(workflow, scenario, soFar)),

  account: (workflow: Workflow, { absent, conflict }: Scenario & { conflict: Conflict }) =>
    describeConflict(new IncrementalSolver(workflow, absent), conflict),

  *risks(workflow: Workflow, { absent, previous }: Scenario, report: Report<ShownRisks>): Task<ShownRisks> {
    const shown = ({ candidates, ...risks }: Risks) => risks;
    const start = (soFar: Report<Risks>) => findRisks(workflow, previous!, { absent }, soFar);
    return shown(yield* paced((risks: Risks) => report(shown(risks)), start));
  },

  /** Counts the absent as present. */
  *cleanUp(workflow: Workflow, { previous }: Scenario, report: Report<CleanUp>) {
    const decided = yield* decide(workflow, { previous });
    if (decided.verdict === 'unsatisfiable') return decided.verdict;
    return yield* paced(report, (soFar) => findCleanUp(workflow, decided, soFar));
  },

  stuck: (workflow: Workflow, { absent, previous }: Scenario, report: Report<Finding<StuckGroup[]>>) =>
    paced(report, (soFar) => findStuck(workflow, previous!, absent, soFar)),

  takers: (workflow: Workflow, input: Scenario & { step: string }, report: Report<Takers>) =>
    paced(report, (soFar) => whoCanTake(workflow, input.step, input, soFar)),

  *anotherPlan(workflow: Workflow, { absent, seen }: Scenario & { seen: readonly Staffing[] }) {
    return { staffing: yield* anotherPlan(workflow, seen, absent) };
  },

  onePlan: (workflow: Workflow, { absent, previous }: Scenario) =>
    within(onePlan(withAbsent(workflow, absent), previous), ONE_PLAN_BUDGET_MS),

  *ruling(workflow: Workflow, { absent, done, act }: Scenario & { done: readonly CaseEvent[]; act: Act }) {
    const untimely = new CaseOrder(workflow, done).denial(act.step);
    if (untimely) return { allowed: false as const, ...untimely };
    let best = OUT_OF_TIME;
    const task = monitorOf(workflow, absent).rule(done, act, (soFar) => (best = soFar));
    return (yield* within(task, RULING_BUDGET_MS)) ?? best;
  },
};

/** Passes on only the latest report, a few times a second. A quick job sends none, so the page draws once. */
function* paced<Partial, Result>(
  report: Report<Partial>,
  start: (report: Report<Partial>) => Task<Result>,
): Task<Result> {
  let latest: Partial | undefined;
  let due = performance.now() + FIRST_REPORT_MS;
  const task = start((soFar) => (latest = soFar));
  for (let next = task.next(); ; next = task.next()) {
    if (next.done) return next.value;
    if (latest !== undefined && performance.now() >= due) {
      report(latest);
      latest = undefined;
      due = performance.now() + REPORT_EVERY_MS;
    }
    yield;
  }
}
