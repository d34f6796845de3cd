import { useStore, type StoreApi } from 'zustand';
import type { Work } from '../../state/results/background.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { useVerdict } from '../../state/results/verdict.ts';

/**
 * An analysis's latest answer, and the workflow to read its ids in. After an edit the answer is
 * `stale` until the next arrives, and may then be shown only inside `Answer`, which fades it.
 */
export function useAnswer<Value>(store: StoreApi<Work<Value>>) {
  const { answer, status } = useStore(store);
  const stale = useVerdict(({ round }) => answer !== undefined && answer.round !== round);
  const current = useWorkflow();
  return { value: answer?.value, status, stale, workflow: stale ? answer!.workflow : current };
}
