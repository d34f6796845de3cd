// Keeps the verdict in step with the open workflow. The newest edit wins.
import { create } from 'zustand';
import { withAbsent } from '../../analysis/shared/absent.ts';
import { sameMeaning } from '../../model/queries/meaning.ts';
import type { Plan, Staffing, Workflow } from '../../model/workflow.ts';
import type { FinalVerdict } from '../../solver/solve.ts';
import { solver, WorkerCrash, type RunningJob } from '../../worker/rpc/client.ts';
import { getAbsent, useAbsence } from './absence.ts';
import type { ResultOf } from '../../worker/solver/jobs.ts';
import { getWorkflow, useDocument } from '../document/document.ts';
import { useKeptStaffing } from '../document/kept-staffing.ts';
import { messageOf, toast } from '../view/toasts.ts';
import { quickVerdict } from './quick-verdict.ts';

export type Verdict = 'satisfiable' | 'unsatisfiable' | 'unknown' | 'checking';

interface VerdictState {
  /** Of the workflow as it is now: `checking` from the moment of an edit that changes the meaning. */
  verdict: Verdict;
  /** What to show: the earlier verdict until a check turns `slow`, so that quick answers do not flicker. */
  shown: Verdict;
  /**
   * The valid plan when satisfiable. While checking it is the plan from before the edit,
   * which may name steps and people that are gone. Otherwise there is none.
   */
  plan: Plan | undefined;
  /** Where `plan` does not serve every route. */
  exceptions: Staffing['exceptions'];
  /** The check has taken long enough to notice: say so, and fade the old plan. */
  slow: boolean;
  /** How long the last answer took, or the check had run when it was stopped. */
  ms: number;
  /** Goes up with each new check. An analysis from an earlier round is out of date. */
  round: number;
}

const SLOW_MS = 100;
const FIRST_BUDGET_MS = 30_000;

export const useVerdict = create<VerdictState>(() => ({
  verdict: 'checking',
  shown: 'checking',
  plan: undefined,
  exceptions: undefined,
  slow: false,
  ms: 0,
  round: 0,
}));

type Check = Pick<RunningJob<ResultOf<'verdict'>>, 'result' | 'setPaused'>;

let job: Check | undefined;
/** Outlives an unsatisfiable spell, so that mending the workflow brings the same people back. */
let lastStaffing: Staffing | undefined;
/** What each earlier state of the workflow was last shown with, while nobody was absent. Undo brings it back. */
let answers = new WeakMap<Workflow, FinalVerdict>();
/** The workflow that the verdict is about, unless someone is absent. */
let asked: Workflow | undefined;
let startedAt = 0;
let slowTimer: ReturnType<typeof setTimeout> | undefined;
let budgetTimer: typeof slowTimer;

export const elapsedMs = (): number => performance.now() - startedAt;

/** Checks the open workflow now, and again after every edit that changes its meaning. */
export function startChecking(): void {
  useDocument.subscribe(({ workflow, opened }, before) => {
    const isAnother = opened !== before.opened;
    if (isAnother) {
      answers = new WeakMap();
      lastStaffing = useKeptStaffing.getState().staffing;
      useVerdict.setState({ verdict: 'checking', shown: 'checking', plan: undefined, exceptions: undefined });
    }
    if (isAnother || !sameMeaning(before.workflow, workflow)) void check();
    else if (asked === before.workflow) asked = workflow;
  });
  useAbsence.subscribe(() => void check());
  lastStaffing = useKeptStaffing.getState().staffing;
  void check();
}

export const getLastStaffing = (): Staffing | undefined => lastStaffing;

/** Has the next check try this staffing first. */
export function suggestStaffing({ plan, exceptions }: Staffing): void {
  lastStaffing = { plan, exceptions };
}

/** Puts another staffing on show. It must have passed the checker for the workflow as it is now. */
export function showStaffing({ plan, exceptions }: Staffing): void {
  lastStaffing = { plan, exceptions };
  useVerdict.setState({ plan, exceptions });
}

export function stopChecking(): void {
  if (useVerdict.getState().verdict !== 'checking') return;
  job?.setPaused(true);
  settle('unknown');
}

/** Goes on from where the search was stopped, for as long again as it has had, or longer. */
export function keepGoing(): void {
  const { verdict, ms } = useVerdict.getState();
  if (verdict !== 'unknown') return;
  if (!job) return void check();
  job.setPaused(false);
  startClock(ms);
  turnSlow();
}

async function check({ retryOnCrash = true } = {}): Promise<void> {
  // Every other job was about the workflow as it was.
  solver.cancelAll();
  const { verdict, plan, exceptions, ms, round } = useVerdict.getState();
  if (asked && verdict === 'satisfiable') answers.set(asked, { verdict, plan: plan!, exceptions });
  if (asked && verdict === 'unsatisfiable') answers.set(asked, { verdict });
  const wasQuick = verdict !== 'checking' && ms < SLOW_MS;
  // Before the search, so that the last round's analyses give up their core.
  useVerdict.setState({ verdict: 'checking', round: round + 1 });
  startClock(0);
  const current = (job = startCheck(wasQuick));
  try {
    const decision = await current.result;
    if (job !== current || !decision) return;
    if (decision.verdict === 'satisfiable') suggestStaffing(decision);
    // The worker's time leaves out the page's drawing, and the page's leaves out any time spent stopped.
    settle(decision.verdict, Math.min(decision.ms, elapsedMs()));
  } catch (error) {
    if (job !== current) return;
    job = undefined;
    const retry = retryOnCrash && error instanceof WorkerCrash;
    toast(`The solver failed${retry ? ' and was restarted' : ''}: ${messageOf(error)}`, { tone: 'error' });
    if (retry) await check({ retryOnCrash: false });
    else settle('unknown');
  }
}

function startCheck(maySearchHere: boolean): Check {
  const [workflow, absent] = [getWorkflow(), getAbsent()];
  asked = absent.length === 0 ? workflow : undefined;
  const known = asked && answers.get(asked);
  const quick = known ?? quickVerdict(withAbsent(workflow, absent), lastStaffing, maySearchHere);
  if (!quick) return solver.start('verdict', workflow, { previous: lastStaffing, absent });
  // Not at once: the other stores have yet to hear of the edit.
  return { result: Promise.resolve({ ...quick, ms: elapsedMs() }), setPaused: () => {} };
}

const turnSlow = () => useVerdict.setState({ slow: true, shown: 'checking' });

function startClock(spentMs: number): void {
  startedAt = performance.now() - spentMs;
  clearTimeout(budgetTimer);
  budgetTimer = setTimeout(stopChecking, Math.max(FIRST_BUDGET_MS, spentMs));
  // Not put off by further edits, or a stream of them would keep an old verdict on show.
  slowTimer ??= setTimeout(turnSlow, SLOW_MS);
  useVerdict.setState({ verdict: 'checking' });
}

function settle(verdict: Exclude<Verdict, 'checking'>, ms = elapsedMs()): void {
  clearTimeout(budgetTimer);
  clearTimeout(slowTimer);
  slowTimer = undefined;
  const { plan, exceptions } = (verdict === 'satisfiable' ? lastStaffing : undefined) ?? {};
  useVerdict.setState({ verdict, shown: verdict, plan, exceptions, slow: false, ms });
}
