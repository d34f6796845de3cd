// The page's side of the worker. Comlink leaves a call pending for ever when its worker dies,
// so each job has a promise of our own, which a cancel or a crash settles.
import { proxy, wrap, type Endpoint, type Remote } from 'comlink';
import { emptyWorkflow, type Workflow } from '../../model/workflow.ts';
import type { InputOf, JobName, ReportOf, ResultOf } from '../solver/jobs.ts';
import { leanPatchBetween } from '../../model/edits/patch.ts';
import type { Runner } from './runner.ts';

export class WorkerCrash extends Error {}

export interface RunningJob<Result> {
  /** Undefined once cancelled. Rejects if the job throws, and with a WorkerCrash if the worker fails. */
  result: Promise<Result | undefined>;
  setPaused: (paused: boolean) => void;
  cancel: () => void;
}

interface Pending {
  resolve: (result: undefined) => void;
  reject: (error: unknown) => void;
  onReport?: (partial: never) => void;
}

type Spawn = () => Endpoint & { terminate(): void };

const PING_MS = 1000;
// Counted in pings rather than time, so that a laptop waking from sleep is not taken for a hang.
const MOST_MISSED_PINGS = 15;

export class SolverClient {
  private connection?: { remote: Remote<Runner>; mirror: Workflow; close: () => void };
  private readonly pending = new Map<number, Pending>();
  private lastId = 0;

  constructor(private readonly spawn: Spawn) {}

  /** Runs a job on `workflow`, sending only what the worker has not yet seen. */
  start<Name extends JobName>(
    name: Name,
    workflow: Workflow,
    input: InputOf<Name>,
    onReport?: (partial: ReportOf<Name>) => void,
  ): RunningJob<ResultOf<Name>> {
    const id = ++this.lastId;
    const result = new Promise<ResultOf<Name> | undefined>((resolve, reject) => {
      const connection = this.connect();
      const patch = leanPatchBetween(connection.mirror, workflow);
      connection.mirror = workflow;
      this.pending.set(id, { resolve, reject, onReport });
      (connection.remote.run(id, patch, name, input) as Promise<ResultOf<Name>>)
        .finally(() => this.pending.delete(id))
        .then(resolve, reject);
    });
    return {
      result,
      setPaused: (paused) => void this.connection?.remote.setPaused(id, paused),
      cancel: () => this.cancel(id),
    };
  }

  cancelAll(): void {
    for (const id of this.pending.keys()) this.cancel(id);
  }

  /** Starts the worker, if it is not running, so that it can load while the page does other things. */
  connect() {
    if (this.connection) return this.connection;
    const worker = this.spawn();
    const remote = wrap<Runner>(worker);
    let missedPings = 0;
    const watchdog = setInterval(() => {
      if (this.pending.size === 0) return;
      if (++missedPings > MOST_MISSED_PINGS) this.fail('it stopped responding');
      else void remote.ping().then(() => (missedPings = 0));
    }, PING_MS);
    const onError = (event: Event) => {
      event.preventDefault();
      this.fail((event as ErrorEvent).message || 'it could not be loaded');
    };
    const close = () => {
      clearInterval(watchdog);
      worker.removeEventListener('error', onError);
      worker.terminate();
    };
    worker.addEventListener('error', onError);
    void remote.listen(proxy((id, partial) => this.pending.get(id)?.onReport?.(partial as never)));
    return (this.connection = { remote, mirror: emptyWorkflow(), close });
  }

  private cancel(id: number): void {
    this.pending.get(id)?.resolve(undefined);
    if (this.pending.delete(id)) void this.connection?.remote.cancel(id);
  }

  /** The next job gets a new worker. */
  private fail(reason: string): void {
    this.connection?.close();
    this.connection = undefined;
    for (const { reject } of this.pending.values()) reject(new WorkerCrash(reason));
    this.pending.clear();
  }
}

export const solver = new SolverClient(
  () =>
    new Worker(new URL('../solver/solver.worker.ts', import.meta.url), { type: 'module', name: 'solver' }),
);
