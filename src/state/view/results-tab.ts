import { create } from 'zustand';
import { showPanel } from './view.ts';

export type ResultsTab = 'plan' | 'risks' | 'run' | 'log';

export const useResultsTab = create<{ tab: ResultsTab }>(() => ({ tab: 'plan' }));

export function showResults(tab: ResultsTab): void {
  useResultsTab.setState({ tab });
  showPanel('right');
}
