import { wrap, type Remote } from 'comlink';
import { InputError } from '../../model/input-error.ts';

/** Puts one question to a worker, and ends it. `role` names the worker if it fails. */
export async function askOnce<Exposed, Answer>(
  worker: Worker,
  role: string,
  question: (remote: Remote<Exposed>) => Promise<Answer>,
): Promise<Answer> {
  try {
    return await new Promise<Answer>((resolve, reject) => {
      worker.onerror = () => reject(new Error(`${role} stopped unexpectedly`));
      question(wrap<Exposed>(worker)).then(resolve, reject);
    });
  } catch (error) {
    // An error loses its class on the way out of a worker.
    throw error instanceof Error && error.name === 'InputError' ? new InputError('', error.message) : error;
  } finally {
    worker.terminate();
  }
}
