import { expose } from 'comlink';
import { withPositions } from '../../diagram/layout.ts';
import { openWorkflow } from '../../formats/open-workflow.ts';

async function open(file: Blob) {
  return withPositions(openWorkflow(new Uint8Array(await file.arrayBuffer())));
}

export type Open = typeof open;

expose(open);
