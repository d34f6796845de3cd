import type { Workflow } from '../../model/workflow.ts';
import { askOnce } from '../rpc/ask-once.ts';
import type { CnfWriter } from './cnf.worker.ts';

export function cnfFileOf(workflow: Workflow): Promise<Blob> {
  const worker = new Worker(new URL('./cnf.worker.ts', import.meta.url), { type: 'module', name: 'cnf' });
  return askOnce<CnfWriter, Blob>(worker, 'the export', (writer) => writer.write(workflow));
}
