import { expose } from 'comlink';
import { writeCnf } from '../../formats/cnf/write.ts';
import type { Workflow } from '../../model/workflow.ts';

// A blob crosses to the page without being copied.
const writer = { write: (workflow: Workflow) => new Blob([writeCnf(workflow)]) };

export type CnfWriter = typeof writer;

expose(writer);
