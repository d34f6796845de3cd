// The exports that can take long enough to need a worker.
import type { Remote } from 'comlink';
import type { Workflow } from '../../model/workflow.ts';
import { askOnce } from '../rpc/ask-once.ts';
import type { Writers } from './export.worker.ts';

function write<Answer>(question: (writers: Remote<Writers>) => Promise<Answer>): Promise<Answer> {
  const worker = new Worker(new URL('./export.worker.ts', import.meta.url), {
    type: 'module',
    name: 'export',
  });
  return askOnce(worker, 'the export', question);
}

export const cnfFileOf = (workflow: Workflow) => write((writers) => writers.cnf(workflow));

export const bpmnFileOf = (workflow: Workflow, model: Blob) =>
  write((writers) => writers.bpmn(workflow, model));
