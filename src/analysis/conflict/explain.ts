// Why a workflow fails and how to mend it: the conflict, then its account, then the fixes.
import type { Staffing, Workflow } from '../../model/workflow.ts';
import { within, type Task } from '../../solver/task.ts';
import { describeConflict, quickDescription, type ConflictDescription } from './description.ts';
import { findConflict, type Conflict } from './conflict.ts';
import { FixSearch } from '../fixes/find-fixes.ts';
import type { Fix } from '../fixes/fix.ts';
import { IncrementalSolver, type StaffAnswer } from '../shared/incremental-solver.ts';
import { bestWithin, type Budget, type Report } from '../shared/scheduling.ts';

export interface Diagnosis {
  verdict: 'unsatisfiable';
  conflict: Conflict;
  account: ConflictDescription;
  fixes: Fix[];
  /** False while the conflict may still shrink or more fixes may come. */
  finished: boolean;
  /** From 0 to 1. */
  progress: number;
}

export type Explanation = Diagnosis | ({ verdict: 'satisfiable' } & Staffing) | { verdict: 'unknown' };

export interface ExplainOptions {
  absent?: readonly string[];
  /** The last plan that held. The fixes' plans stay close to it. */
  previous?: Staffing;
  /** False to stop after the conflict and its account. */
  fixes?: boolean;
}

/** The part of the progress that finding the conflict stands for. */
const CONFLICT_SHARE = 0.4;
/** With no fix by then, the rest waits until some way out has been found. */
const STOPGAP_AFTER_MS = 200;

export function* explaining(
  workflow: Workflow,
  { absent, previous, fixes: wantsFixes = true }: ExplainOptions = {},
  report: Report<Diagnosis> = () => {},
): Task<Explanation> {
  const solver = new IncrementalSolver(workflow, absent);
  const staffing = yield* solver.staff(previous);
  if (staffing.solution) return { verdict: 'satisfiable', ...solver.staffing(staffing.solution) };

  const search = wantsFixes ? new FixSearch(solver, previous?.plan) : undefined;
  let latest: Diagnosis | undefined;
  const task = diagnose(solver, staffing, search, (soFar) => report((latest = soFar)));
  const quickly = yield* within(task, STOPGAP_AFTER_MS);
  if (quickly) return quickly;
  if (search?.fixes.length === 0) {
    yield* search.findStopgap();
    if (latest) report({ ...latest, fixes: search.fixes });
  }
  return yield* task;
}

function* diagnose(
  solver: IncrementalSolver,
  staffing: StaffAnswer & { solution?: undefined },
  search: FixSearch | undefined,
  report: Report<Diagnosis>,
): Task<Diagnosis> {
  const open = () => ({ verdict: 'unsatisfiable' as const, fixes: search?.fixes ?? [], finished: false });
  let shown: { size: number; account: ConflictDescription } | undefined;
  const reportConflict = (conflict: Conflict, progress: number) => {
    const size = conflict.constraints.length + conflict.pins.length;
    if (shown?.size !== size) shown = { size, account: quickDescription(solver, conflict) };
    report({ ...open(), conflict, account: shown.account, progress: progress * CONFLICT_SHARE });
  };
  const conflict = yield* findConflict(solver, staffing, reportConflict);
  reportConflict(conflict, 1);

  const account = yield* describeConflict(solver, conflict);
  const told = {
    ...open(),
    conflict,
    account,
    progress: CONFLICT_SHARE,
  };
  report(told);
  const fixes = search
    ? yield* search.find(conflict, ({ value, progress }) =>
        report({ ...told, fixes: value, progress: CONFLICT_SHARE + progress * (1 - CONFLICT_SHARE) }),
      )
    : [];
  return { ...told, fixes, finished: true, progress: 1 };
}

/** Decides a workflow and explains a failure. Out of time, it gives what has been proved so far. */
export function explain(workflow: Workflow, options: ExplainOptions & Budget<Explanation> = {}): Explanation {
  return bestWithin<Explanation>(
    options.timeoutMs ?? Infinity,
    { verdict: 'unknown' },
    (report) => explaining(workflow, options, report),
    options.watch,
  );
}
