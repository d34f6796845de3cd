import type { Workflow } from '../../model/workflow.ts';
import { askOnce } from '../rpc/ask-once.ts';
import type { Open } from './open.worker.ts';

/** Reads, validates and lays out a workflow file or benchmark instance in a worker of its own. */
export function openFile(file: Blob): Promise<Workflow> {
  const worker = new Worker(new URL('./open.worker.ts', import.meta.url), { type: 'module', name: 'open' });
  return askOnce<Open, Workflow>(worker, 'the file reader', (open) => open(file));
}
