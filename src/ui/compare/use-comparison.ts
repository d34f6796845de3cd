import { useEffect, useState } from 'react';
import type { Comparison } from '../../analysis/compare/compare.ts';
import { messageOf } from '../../state/view/toasts.ts';
import { startComparison, type PairSource } from '../../worker/compare/start-comparison.ts';

export interface ComparisonState {
  comparison?: Comparison;
  isRunning: boolean;
  failure?: string;
}

/** Never gives an answer from an earlier source. */
export function useComparison(source: PairSource): ComparisonState {
  const [known, setKnown] = useState<ComparisonState & { source: PairSource }>();
  useEffect(() => {
    let isOpen = true;
    const show = (state: ComparisonState) => {
      // Reports and the result come by different channels, so a late report may follow the result.
      if (isOpen) setKnown({ ...state, source });
      isOpen &&= state.isRunning;
    };
    const { result, stop } = startComparison(source, (comparison) => show({ comparison, isRunning: true }));
    result.then(
      (comparison) => show({ comparison, isRunning: false }),
      (error) => show({ failure: messageOf(error), isRunning: false }),
    );
    return () => {
      isOpen = false;
      stop();
    };
  }, [source]);
  return known?.source === source ? known : { isRunning: true };
}
