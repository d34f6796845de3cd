import { expose } from 'comlink';
import { writeBpmn } from '../../formats/bpmn/carried/write.ts';
import { writeCnf } from '../../formats/cnf/write.ts';
import { assertFileSize } from '../../model/schema/limits.ts';
import type { Workflow } from '../../model/workflow.ts';

// A blob crosses to the page without being copied.
const writers = {
  cnf: (workflow: Workflow) => new Blob([writeCnf(workflow)]),
  async bpmn(workflow: Workflow, model: Blob) {
    assertFileSize(model.size);
    const { content, notices } = writeBpmn(workflow, new Uint8Array(await model.arrayBuffer()));
    return { content: new Blob([content]), notices };
  },
};

export type Writers = typeof writers;

expose(writers);
