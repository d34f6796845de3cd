import { proxy, wrap, type Remote } from 'comlink';
import { emptyWorkflow, type Workflow } from '../../model/workflow.ts';
import type { Importer } from './importer.ts';
import { patchBetween } from '../../model/edits/patch.ts';

export type Contents = Awaited<ReturnType<Importer['read']>>;
export type ImportSession = ReturnType<typeof openImportSession>;

/** A worker for one file. Closing it stops whatever it is doing and rejects every call that waits. */
export function openImportSession() {
  const worker = new Worker(new URL('./import.worker.ts', import.meta.url), {
    type: 'module',
    name: 'import',
  });
  const importer = wrap<Importer>(worker);
  let mirror = emptyWorkflow();
  let stop: (error: Error) => void;
  const stopped = new Promise<never>((_, reject) => (stop = reject));
  let turn: Promise<unknown> = Promise.resolve();
  worker.onerror = () => stop(new Error('the file reader stopped unexpectedly'));

  /** One call at a time, so that an answer is always about the workflow it was asked of. */
  function inTurn<Answer>(call: () => Promise<Answer>): Promise<Answer> {
    const answer = Promise.race([stopped, turn.then(call)]);
    turn = answer.catch(() => {});
    return answer;
  }

  return {
    read: (file: File, onProgress: (done: number) => void, encoding?: string) =>
      inTurn<Contents>(() => importer.read(file, proxy(onProgress), encoding)),
    ask: <Answer>(workflow: Workflow, question: (importer: Remote<Importer>) => Promise<Answer>) =>
      inTurn(async () => {
        if (workflow !== mirror) await importer.update(patchBetween(mirror, workflow));
        mirror = workflow;
        return question(importer);
      }),
    close(): void {
      worker.terminate();
      stop(new Error('the import was cancelled'));
    },
  };
}
