import { CaseOrder, isAct, type CaseEvent, type Due, type NotDue } from '../analysis/monitor/case-order.ts';
import { monitorOf } from '../analysis/monitor/monitor.ts';
import { nextSteps } from '../analysis/monitor/next-steps.ts';
import { PastAsFactMonitor } from '../analysis/monitor/past-as-fact.ts';
import { OUT_OF_TIME, type Act, type Denial } from '../analysis/monitor/ruling.ts';
import { worklistFor, type Worklist } from '../analysis/monitor/worklist.ts';
import { bestWithin } from '../analysis/shared/scheduling.ts';
import { denialSentence } from '../analysis/text/wording.ts';
import { hasDecisions, type Staffing, type Workflow } from '../model/workflow.ts';
import { DEFAULT_TIMEOUT_MS, type Options } from './options.ts';

/** The staffing is one way to finish the case; `message` says why not in a sentence. */
export type Ruling<Why = Denial> =
  ({ allowed: true } & Staffing) | ({ allowed: false; message: string } & Why);

/** Keeps no record of cases: the caller stores what has been done, so one monitor serves them all. */
export interface Monitor<Why = Denial> {
  /** May this person do this step now, in a case where `done` has been done? Out of time denies. */
  request(done: readonly CaseEvent[], act: Act): Ruling<Why>;
  /** Everyone whose request for this step would be allowed now. */
  worklist(done: readonly CaseEvent[], step: string): Worklist;
  /** The steps that the flows suggest next. */
  next(done: readonly CaseEvent[]): string[];
  /** The steps and decisions that are due, and whether the case is over. */
  due(done: readonly CaseEvent[]): Due;
}

export interface MonitorOptions extends Options {
  /** Denies a step that is not due. */
  inOrder?: boolean;
  /** Takes `done` as fact, even if those who did it have since left or lost the right. */
  pastIsFact?: boolean;
}

// Without `inOrder` the type has no new reason, so a program's exhaustive switch still compiles.
export function monitor(workflow: Workflow, options?: MonitorOptions & { inOrder?: false }): Monitor;
export function monitor(workflow: Workflow, options: MonitorOptions): Monitor<Denial | NotDue>;
export function monitor(workflow: Workflow, options: MonitorOptions = {}): Monitor<Denial | NotDue> {
  const { timeoutMs = DEFAULT_TIMEOUT_MS, inOrder = false, pastIsFact = false } = options;
  const referenceMonitor = pastIsFact ? new PastAsFactMonitor(workflow) : monitorOf(workflow);
  const due = (done: readonly CaseEvent[]) => new CaseOrder(workflow, done).due;
  const untimely = (done: readonly CaseEvent[], step: string) =>
    inOrder && new CaseOrder(workflow, done).denial(step);
  return {
    request(done, act) {
      const denial = untimely(done, act.step);
      const ruling = denial
        ? { allowed: false as const, ...denial }
        : bestWithin(timeoutMs, OUT_OF_TIME, (report) => referenceMonitor.rule(done, act, report));
      return ruling.allowed ? ruling : { ...ruling, message: denialSentence(workflow, act, ruling) };
    },
    worklist(done, step) {
      if (untimely(done, step)) return { users: [], finished: true };
      return bestWithin<Worklist>(timeoutMs, { users: [], finished: false }, (report) =>
        worklistFor(workflow, referenceMonitor, done, step, report),
      );
    },
    next(done) {
      if (inOrder || hasDecisions(workflow)) return due(done).steps;
      return nextSteps(
        workflow,
        done.filter(isAct).map(({ step }) => step),
      );
    },
    due,
  };
}
