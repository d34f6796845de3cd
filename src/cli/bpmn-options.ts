// Apart from convert-bpmn.ts, so that reading the options does not load the importer.
import { quote } from '../model/input-error.ts';
import type { parseOptions } from './command.ts';

export const BPMN_OPTIONS = {
  tick: { type: 'string', multiple: true },
  untick: { type: 'string', multiple: true },
  instances: { type: 'string', multiple: true },
  'different-people': { type: 'string', multiple: true },
  'any-people': { type: 'string', multiple: true },
  revision: { type: 'string' },
  'keep-steps': { type: 'boolean' },
  'keep-drawing': { type: 'boolean' },
  'join-lanes': { type: 'boolean' },
} as const;

export type BpmnFlags = ReturnType<typeof parseOptions<typeof BPMN_OPTIONS>>['values'];

const NAMING_A_TASK = ['tick', 'untick', 'instances', 'different-people', 'any-people'] as const;

/** Each use of a flag that names a task. `text` is how a message quotes it. */
export const taskFlags = (flags: BpmnFlags) =>
  NAMING_A_TASK.flatMap((flag) =>
    (flags[flag] ?? []).map((value) => ({ flag, value, text: `--${flag} ${quote(value)}` })),
  );
