// The case that the Run tab steps through.
import { create } from 'zustand';
import type { CaseEvent, Decided } from '../../analysis/monitor/case-order.ts';
import type { Act } from '../../analysis/monitor/ruling.ts';
import type { ResultOf } from '../../worker/solver/jobs.ts';
import { askAnalyst } from './background.ts';
import { useDocument } from '../document/document.ts';
import { toastError } from '../view/toasts.ts';
import { useVerdict } from './verdict.ts';

export interface CaseState {
  done: readonly CaseEvent[];
  /** The latest request. It has no `ruling` while it is being judged. */
  request?: { act: Act; ruling?: ResultOf<'ruling'> };
  /** The case was started afresh, because what it had allowed may no longer be. */
  interrupted: boolean;
}

export const useCase = create<CaseState>(() => ({ done: [], interrupted: false }));

let cancel = () => {};

function setCase(done: readonly CaseEvent[], interrupted = false): void {
  cancel();
  useCase.setState({ done, request: undefined, interrupted });
}

export const resetCase = (): void => setCase([]);
export const stepBack = (): void => setCase(useCase.getState().done.slice(0, -1));
export const recordOutcome = (decided: Decided): void => setCase([...useCase.getState().done, decided]);

/** Asks whether a person may do a step now, and records it as done if so. */
export async function requestAct(act: Act): Promise<void> {
  const { done } = useCase.getState();
  cancel();
  const job = askAnalyst('ruling', { done, act });
  cancel = job.cancel;
  useCase.setState({ request: { act }, interrupted: false });
  try {
    const ruling = await job.result;
    if (ruling) useCase.setState({ request: { act, ruling }, done: ruling.allowed ? [...done, act] : done });
  } catch (error) {
    setCase(done);
    toastError('The request could not be judged', error);
  }
}

export function resetOutdatedCase(): void {
  useVerdict.subscribe(({ round }, before) => {
    const { done, interrupted } = useCase.getState();
    if (round !== before.round) setCase([], interrupted || done.length > 0);
  });
  useDocument.subscribe(({ opened }, before) => {
    if (opened !== before.opened) resetCase();
  });
}
