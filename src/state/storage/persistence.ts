// Unless a browser has granted persistent storage it may erase a site's data: when the disk is
// short, or in Safari after a week of use without a visit.
import { create } from 'zustand';
import { recall, remember } from './preferences.ts';

export const usePersistence = create(() => ({ isRefused: false }));

let hasAsked = false;

async function noteAnswer(question: 'persist' | 'persisted'): Promise<void> {
  // Over plain HTTP there is nobody to ask, and so no grant.
  const isGranted = await navigator.storage?.[question]?.().catch(() => false);
  usePersistence.setState({ isRefused: !isGranted });
}

/** Called at the first edit rather than on arrival, since some browsers put the question to the user. */
export function askToPersist(): void {
  if (hasAsked) return;
  hasAsked = true;
  remember('persistence-asked', 'yes');
  void noteAnswer('persist');
}

/** Shows a refusal from an earlier visit, if it still stands. */
export function recallPersistence(): void {
  if (recall('persistence-asked')) void noteAnswer('persisted');
}
