// Warnings of an import that could change the verdict. They stay with the workflow until dismissed.
import * as z from 'zod/mini';
import { extensionItems, withExtensionItems } from './extensions.ts';
import type { Workflow } from './workflow.ts';

const KEY = 'x-doubts';

const doubtSchema = z.object({
  /** The name of the imported file. */
  source: z.string(),
  text: z.string(),
  /** The first of the items concerned, one a line. */
  details: z.optional(z.array(z.string())),
});

export type Doubt = z.infer<typeof doubtSchema>;

const isDoubt = (item: unknown): item is Doubt => doubtSchema.safeParse(item).success;
const keyOf = ({ source, text, details = [] }: Doubt) => JSON.stringify([source, text, details]);

export const doubtsOf = (workflow: Workflow): Doubt[] => extensionItems(workflow, KEY).filter(isDoubt);

/** Adds those that the workflow does not hold already. */
export function addDoubts(workflow: Workflow, doubts: readonly Doubt[]): Workflow {
  const held = new Set(doubtsOf(workflow).map(keyOf));
  const added = doubts.filter((doubt) => !held.has(keyOf(doubt)));
  if (added.length === 0) return workflow;
  return withExtensionItems(workflow, KEY, [...extensionItems(workflow, KEY), ...added]);
}

export function dismissDoubts(workflow: Workflow, doubts: readonly Doubt[]): Workflow {
  const dismissed = new Set(doubts.map(keyOf));
  const items = extensionItems(workflow, KEY);
  const kept = items.filter((item) => !isDoubt(item) || !dismissed.has(keyOf(item)));
  return kept.length === items.length ? workflow : withExtensionItems(workflow, KEY, kept);
}
