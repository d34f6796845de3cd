import { useEffect, useState } from 'react';
import type { Comparison } from '../../analysis/compare/compare.ts';
import type { Workflow } from '../../model/workflow.ts';
import { messageOf } from '../../state/view/toasts.ts';
import { startComparison } from '../../worker/compare/start-comparison.ts';

export interface ComparisonState {
  comparison?: Comparison;
  isRunning: boolean;
  failure?: string;
}

/** Never gives an answer about other workflows than these. */
export function useComparison(before: Workflow, after: Workflow): ComparisonState {
  const [known, setKnown] = useState<ComparisonState & { before: Workflow; after: Workflow }>();
  useEffect(() => {
    let isOpen = true;
    const show = (state: ComparisonState) => {
      // Reports and the result come by different channels, so a late report may follow the result.
      if (isOpen) setKnown({ ...state, before, after });
      isOpen &&= state.isRunning;
    };
    const { result, stop } = startComparison({ before, after }, (comparison) =>
      show({ comparison, isRunning: true }),
    );
    result.then(
      (comparison) => show({ comparison, isRunning: false }),
      (error) => show({ failure: messageOf(error), isRunning: false }),
    );
    return () => {
      isOpen = false;
      stop();
    };
  }, [before, after]);
  return known?.before === before && known.after === after ? known : { isRunning: true };
}
