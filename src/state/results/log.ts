// The event log that is open, if any. It lives in a worker and is never stored. `log-audit.ts` runs it.
import { create } from 'zustand';
import type { Corrections } from '../../analysis/logs/matching.ts';
import type { Workflow } from '../../model/workflow.ts';
import type { Auditor } from '../../worker/log/auditor.ts';
import type { LogSession } from '../../worker/log/log-session.ts';

export type OpenLog = Awaited<ReturnType<Auditor['read']>> & { name: string; session: LogSession };
export type LogAnswer = ReturnType<Auditor['audit']> & { workflow: Workflow };

interface LogState {
  /** A file whose columns are being chosen, or that is being read. */
  request?: { file: File; onClose: () => void };
  open?: OpenLog;
  corrections: Corrections;
  answer?: LogAnswer;
  /** The workflow or the corrections have changed since `answer`. */
  isStale?: boolean;
  failure?: string;
  /** For the diagram: each rule's violations, and each step's violations and unauthorised acts. */
  counts?: Record<'rules' | 'steps', ReadonlyMap<string, number>>;
}

export const useLog = create<LogState>(() => ({ corrections: {} }));

/** Shows a log's preview. Resolves once it has been read or dismissed. */
export const previewLog = (file: File): Promise<void> =>
  new Promise((resolve) => {
    const onClose = () => {
      useLog.setState({ request: undefined });
      resolve();
    };
    useLog.setState({ request: { file, onClose } });
  });
