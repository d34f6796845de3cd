// Fixes of several changes, for when no single one is enough. Every change in a set is needed.
import type { Staffing } from '../../model/workflow.ts';
import type { Task } from '../../solver/task.ts';
import { findConflict } from '../conflict/conflict.ts';
import { stepsBehindConflict, keepingOnly } from '../shared/excerpt.ts';
import { applyFix, type Change } from './fix.ts';
import { IncrementalSolver } from '../shared/incremental-solver.ts';
import { attemptsAt, type Attempt, type SoughtKind } from './remedies.ts';
import { staffingAfter, type Target } from './target.ts';

export interface Mending {
  changes: Change[];
  staffing: Staffing;
}

/** Mends one conflict after another until none is left, then takes back the changes that proved needless. */
export function* findSet(target: Target, kinds: SoughtKind[], most: number): Task<Mending | undefined> {
  let changes: Change[] = [];
  for (;;) {
    const solver = new IncrementalSolver(applyFix(target.workflow, { changes }), target.absent);
    const answer = yield* solver.staff(target.near && { plan: target.near });
    if (answer.solution) {
      let staffing = solver.staffing(answer.solution);
      for (const change of changes.toReversed()) {
        const rest = changes.filter((other) => other !== change);
        const shorter = yield* staffingAfter(target, rest);
        if (shorter) [changes, staffing] = [rest, shorter];
      }
      return { changes, staffing };
    }
    if (changes.length === most) return undefined;
    const conflict = yield* findConflict(solver, answer);
    const part: Target = {
      ...target,
      workflow: keepingOnly(solver.workflow, conflict),
      whole: solver.workflow,
      newcomers: solver.workflow.users.slice(target.workflow.users.length),
      steps: yield* stepsBehindConflict(solver.present, conflict),
    };
    const attempts = attemptsAt(part, conflict);
    const change = yield* firstThatWorks(kinds.flatMap((kind) => attempts[kind]));
    if (!change) return undefined;
    changes.push(change);
  }
}

function* firstThatWorks(attempts: Attempt[]): Task<Change | undefined> {
  for (const attempt of attempts) {
    const remedy = yield* attempt();
    if (remedy) return remedy.change;
  }
  return undefined;
}
