// Analyses run once the verdict is in, and give way to the next edit.
import { create } from 'zustand';
import type { Workflow } from '../../model/workflow.ts';
import { analyst } from '../../worker/analysis/analyst.ts';
import type { RunningJob } from '../../worker/rpc/client.ts';
import type { InputOf, JobName, ReportOf, ResultOf } from '../../worker/solver/jobs.ts';
import { getAbsent } from './absence.ts';
import { getWorkflow } from '../document/document.ts';
import { toastError } from '../view/toasts.ts';
import { getLastStaffing, useVerdict, type Verdict } from './verdict.ts';

export type AnalysisName = Exclude<JobName, 'verdict'>;
export type Question<Name extends AnalysisName> = Omit<InputOf<Name>, 'absent' | 'previous'>;

export function cancelOutdatedAnalyses(): void {
  useVerdict.subscribe(({ round }, before) => {
    if (round !== before.round) analyst.cancelAll();
  });
}

/** Asks about the workflow and absences as they are now. Any change to either cancels the job. */
export function askAnalyst<Name extends AnalysisName>(
  name: Name,
  question: Question<Name>,
  onReport?: (partial: ReportOf<Name>) => void,
): RunningJob<ResultOf<Name>> {
  const input = { ...question, absent: getAbsent(), previous: getLastStaffing() } as InputOf<Name>;
  return analyst.start(name, getWorkflow(), input, onReport);
}

export type Status = 'running' | 'stopped' | 'done';

export interface Work<Value> {
  /** The latest answer, with the workflow and the verdict's round that it is about. */
  answer?: { value: Value; workflow: Workflow; round: number };
  status: Status;
  /** The search has taken long enough to notice, or has stopped. Any `answer` is then its own. */
  isSlow?: boolean;
}

/** After this long an analysis waits to be asked to go on, rather than drain the battery. */
const BUDGET_MS = 30_000;
/** For this long the answer from before an edit may stand in for the next. */
const SLOW_MS = 1500;
/** Time for the verdict to be painted before an analysis is sent the workflow and takes a core. */
const VERDICT_HEAD_START_MS = 30;
/** The verdict is painted, and a run of edits is over, before a search that nobody asked for takes a core. */
export const QUIET_MS = 250;

/** An analysis that is kept in step with the workflow while anything watches it. */
export class Background<Name extends AnalysisName> {
  readonly store = create<Work<ReportOf<Name> | ResultOf<Name>>>(() => ({ status: 'running' }));
  private job?: RunningJob<unknown>;
  private round = -1;
  private timers: ReturnType<typeof setTimeout>[] = [];

  constructor(
    private readonly name: Name,
    private readonly question: Question<Name>,
    private readonly verdicts: readonly Verdict[],
  ) {}

  /** Gives a function that stops watching. The work then pauses, and goes on if it is watched again. */
  watch = (): (() => void) => {
    const follow = () => {
      const { verdict, round } = useVerdict.getState();
      if (round !== this.round && this.verdicts.includes(verdict)) void this.start(round);
    };
    if (this.job && this.store.getState().status === 'running') this.keepGoing();
    follow();
    let headStart: ReturnType<typeof setTimeout> | undefined;
    const unsubscribe = useVerdict.subscribe(() => {
      clearTimeout(headStart);
      headStart = setTimeout(follow, VERDICT_HEAD_START_MS);
    });
    return () => {
      clearTimeout(headStart);
      unsubscribe();
      this.pause();
    };
  };

  stop = (): void => {
    this.pause();
    this.turnSlow();
    this.store.setState({ status: 'stopped' });
  };

  keepGoing = (): void => {
    if (!this.job) return void this.start(this.round);
    this.job.setPaused(false);
    this.startClock();
  };

  /** For work that will not be watched again. */
  cancel(): void {
    this.job?.cancel();
    this.job = undefined;
    this.round = -1;
  }

  private turnSlow = (): void =>
    this.store.setState(({ answer }) => ({
      answer: answer?.round === this.round ? answer : undefined,
      isSlow: true,
    }));

  private pause(): void {
    this.timers.forEach(clearTimeout);
    this.job?.setPaused(true);
  }

  private startClock(): void {
    this.timers.forEach(clearTimeout);
    this.timers = [setTimeout(this.turnSlow, SLOW_MS), setTimeout(this.stop, BUDGET_MS)];
    this.store.setState({ status: 'running' });
  }

  private async start(round: number): Promise<void> {
    const workflow = getWorkflow();
    const show = (value: ReportOf<Name> | ResultOf<Name>) =>
      this.store.setState({ answer: { value, workflow, round } });
    const job = askAnalyst(this.name, this.question, show);
    this.job = job;
    this.round = round;
    this.startClock();
    const result = await job.result.catch((error) => {
      toastError('The analysis failed', error);
      if (this.job === job) this.turnSlow();
    });
    if (this.job !== job) return;
    this.job = undefined;
    this.timers.forEach(clearTimeout);
    if (result === undefined) return this.store.setState({ status: 'stopped' });
    this.store.setState({ answer: { value: result, workflow, round }, status: 'done', isSlow: false });
  }
}
