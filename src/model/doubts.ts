// Warnings of an import that could change the verdict. They stay with the workflow until dismissed.
import * as z from 'zod/mini';
import { extensionList } from './extensions.ts';
import type { Workflow } from './workflow.ts';

const doubtSchema = z.object({
  /** The name of the imported file. */
  source: z.string(),
  text: z.string(),
  /** The first of the items concerned, one a line. */
  details: z.optional(z.array(z.string())),
});

export type Doubt = z.infer<typeof doubtSchema>;

const { read, write } = extensionList<Workflow, Doubt>(
  'x-doubts',
  (item): item is Doubt => doubtSchema.safeParse(item).success,
);

export const doubtsOf = read;

const keyOf = ({ source, text, details = [] }: Doubt) => JSON.stringify([source, text, details]);

/** Adds those that the workflow does not hold already. */
export function addDoubts(workflow: Workflow, doubts: readonly Doubt[]): Workflow {
  const held = new Set(read(workflow).map(keyOf));
  const added = doubts.filter((doubt) => !held.has(keyOf(doubt)));
  return added.length > 0 ? write(workflow, [...read(workflow), ...added]) : workflow;
}

export function dismissDoubts(workflow: Workflow, doubts: readonly Doubt[]): Workflow {
  const dismissed = new Set(doubts.map(keyOf));
  const kept = read(workflow).filter((doubt) => !dismissed.has(keyOf(doubt)));
  return kept.length < read(workflow).length ? write(workflow, kept) : workflow;
}
