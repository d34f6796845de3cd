import { wrap, type Remote } from 'comlink';
import { patchBetween, type Patch } from '../../model/edits/patch.ts';
import { emptyWorkflow, type Workflow } from '../../model/workflow.ts';

/**
 * A worker that holds one file, and a copy of the workflow. Closing it stops whatever it is doing and
 * rejects every call that waits.
 */
export function openSession<Exposed extends { update(patch: Patch): void }>(worker: Worker) {
  const remote = wrap<Exposed>(worker);
  let mirror = emptyWorkflow();
  let stop: (error: Error) => void;
  const stopped = new Promise<never>((_, reject) => (stop = reject));
  let turn: Promise<unknown> = Promise.resolve();
  worker.onerror = () => stop(new Error('the file reader stopped unexpectedly'));

  /** One call at a time, so that an answer is always about the workflow it was asked of. */
  function call<Answer>(question: (remote: Remote<Exposed>) => Promise<Answer>): Promise<Answer> {
    const answer = Promise.race([stopped, turn.then(() => question(remote))]);
    turn = answer.catch(() => {});
    return answer;
  }

  return {
    call,
    ask: <Answer>(workflow: Workflow, question: (remote: Remote<Exposed>) => Promise<Answer>) =>
      call(async () => {
        if (workflow !== mirror) {
          await (remote as Remote<{ update(patch: Patch): void }>).update(patchBetween(mirror, workflow));
        }
        mirror = workflow;
        return question(remote);
      }),
    close: (): void => {
      worker.terminate();
      stop(new Error('the reading was cancelled'));
    },
  };
}
