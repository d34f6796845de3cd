import { useEffect, useState } from 'react';
import type { Versions } from '../../analysis/compare/difference.ts';
import type { Workflow } from '../../model/workflow.ts';
import { Consequences } from './Consequences.tsx';
import { useComparison } from './use-comparison.ts';

interface ImportProps {
  base: Workflow;
  /** Gives the workflow as the import would leave it. */
  merged: () => Promise<Workflow | undefined>;
}

/** What an import would do to the controls, the verdict and the risks. */
export function ImportConsequences({ base, merged }: ImportProps) {
  const [known, setKnown] = useState<{ from: ImportProps['merged']; after?: Workflow }>();
  useEffect(() => {
    // The dialog reports a failed import itself.
    merged().then(
      (after) => setKnown({ from: merged, after }),
      () => {},
    );
  }, [merged]);
  return known?.from === merged && known.after ? (
    <Compared before={base} after={known.after} />
  ) : (
    <Consequences isRunning />
  );
}

function Compared({ before, after }: Versions) {
  return <Consequences {...useComparison(before, after)} />;
}
