import { writeBpmn } from '../formats/bpmn/carried/write.ts';
import type { Workflow } from '../model/workflow.ts';
import { UsageError } from './command.ts';
import { inFile, readFile } from './read-file.ts';
import type { Written } from './writers.ts';

export function modelWithRules(workflow: Workflow, model: string | undefined): Written {
  if (model === undefined)
    throw new UsageError('--to bpmn needs the original model, as in --model order.bpmn');
  try {
    return writeBpmn(workflow, readFile(model));
  } catch (error) {
    throw inFile(model, error);
  }
}
