import { wrap } from 'comlink';
import type { LogFindings } from '../../model/logs/log-audit.ts';
import type { Staffing, Workflow } from '../../model/workflow.ts';
import { WorkerCrash } from '../rpc/client.ts';
import type { Reporter } from './report.worker.ts';

/** Starts the audit report in a worker that ends with it. `plan` is the one to show, if it is valid. */
export function startReport(
  workflow: Workflow,
  plan: Staffing | undefined,
  log: LogFindings | undefined,
): { html: Promise<string>; finishNow: () => void } {
  const worker = new Worker(new URL('./report.worker.ts', import.meta.url), {
    type: 'module',
    name: 'report',
  });
  const remote = wrap<Reporter>(worker);
  const html = new Promise<string>((resolve, reject) => {
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new WorkerCrash(event.message || 'the worker could not be loaded'));
    };
    remote.write(workflow, plan, log).then(resolve, reject);
  });
  return { html: html.finally(() => worker.terminate()), finishNow: () => void remote.finishNow() };
}
