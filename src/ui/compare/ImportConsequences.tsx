import { transfer } from 'comlink';
import { useCallback } from 'react';
import type { Workflow } from '../../model/workflow.ts';
import type { ImportSession } from '../../worker/import/import-session.ts';
import { Consequences } from './Consequences.tsx';
import { useComparison } from './use-comparison.ts';

interface ImportProps {
  session: ImportSession;
  base: Workflow;
  /** Stands for the preview on show: each new one is compared afresh. */
  preview: unknown;
}

/** What an import would do to the controls, the verdict and the risks. */
export function ImportConsequences({ session, base, preview }: ImportProps) {
  const source = useCallback(
    (port: MessagePort) => {
      // The dialog reports a failed import itself.
      if (preview)
        session.ask(base, (importer) => importer.postResult(transfer(port, [port]))).catch(() => {});
    },
    [session, base, preview],
  );
  return <Consequences {...useComparison(source)} />;
}
