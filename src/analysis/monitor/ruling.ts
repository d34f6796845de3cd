// What the monitor is asked and what it answers, with the denials that take no search.
import { InputError, quote } from '../../model/input-error.ts';
import type { Staffing } from '../../model/workflow.ts';
import { has } from '../../solver/bitset.ts';
import type { Task } from '../../solver/task.ts';
import type { IncrementalSolver } from '../shared/incremental-solver.ts';
import type { CaseEvent } from './case-order.ts';

/** A person doing a step, or asking to. */
export interface Act {
  step: string;
  user: string;
  /** Where they worked at the time. These count only if the past is taken as fact and the person has since left. */
  unit?: string;
  manager?: string;
}

/** Given when what was done is not to be questioned. The `lapsed` acts would not be allowed again today. */
export interface TrustedPast {
  lapsed: readonly Act[];
}

export type Denial =
  | { reason: 'already-done' | 'absent' | 'not-authorised' | 'out-of-time' }
  | { reason: 'pinned'; to: string }
  | { reason: 'no-unit' | 'breaks-rule'; constraint: string }
  /**
   * Either `each` of the later `steps` would have nobody left, or they could not all be staffed together.
   * With no steps, the case could not end at all: no route runs this step beside what was done.
   */
  | { reason: 'strands'; steps: string[]; each: boolean };

/** The staffing is one way to finish the case. */
export type Ruling = ({ allowed: true } & Staffing) | ({ allowed: false } & Denial);

export const OUT_OF_TIME: Ruling = { allowed: false, reason: 'out-of-time' };

/** Judges requests in any number of cases of one workflow, one request at a time. */
export interface ReferenceMonitor {
  /** `done` is what has been allowed so far, or it throws. `report` gets a denial whose list of steps may yet shrink. */
  rule(done: readonly CaseEvent[], request: Act, report?: (soFar: Ruling) => void): Task<Ruling>;
}

export function stepIndex({ problem }: Pick<IncrementalSolver, 'problem'>, id: string): number {
  const step = problem.stepIds.indexOf(id);
  if (step < 0) throw new InputError('step', `no step has the id ${quote(id)}`);
  return step;
}

/** Why this person could not take the step in any case. */
export function personalDenial(
  { problem, absent }: IncrementalSolver,
  step: number,
  userId: string,
): Denial | undefined {
  const user = problem.userIndex(userId);
  if (absent.includes(userId)) return { reason: 'absent' };
  if (user < 0 || !has(problem.authorised[step], user)) return { reason: 'not-authorised' };
  const pinned = problem.pins[step];
  if (pinned >= 0 && pinned !== user) return { reason: 'pinned', to: problem.userIds[pinned] };
  const rule = problem.rules.find(
    ({ steps, level }) => steps.includes(step) && !has(problem.partitions[level].placed, user),
  );
  return rule && { reason: 'no-unit', constraint: rule.id };
}

export function neverAllowed(index: number, { user, step }: Act, { reason }: Denial): InputError {
  return new InputError(
    `done[${index}]`,
    `${quote(user)} doing ${quote(step)} was never allowed (${reason})`,
  );
}
