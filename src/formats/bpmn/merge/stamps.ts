// Steps and decisions remember the model that they came from, so that a revision can find them.
import * as z from 'zod/mini';
import type { Decision, Step } from '../../../model/workflow.ts';

const stampSchema = z.object({
  /** Tells the models of one workflow apart. */
  model: z.string(),
  /** The item's own id. A pasted copy carries the stamp too, but under another. */
  id: z.string(),
  /** Its id in the model, where that is a different one. */
  source: z.optional(z.string()),
  /** Which instance of a multi-instance activity it is, from the second on. */
  instance: z.optional(z.number()),
  process: z.optional(z.string()),
  /** The person to whom the import pinned it. */
  assignee: z.optional(z.string()),
  /** The roles and people that the model offered it to, where a revision could drop one unnoticed. */
  candidates: z.optional(z.array(z.string())),
});

export type Stamp = z.infer<typeof stampSchema>;

export function stampOf(node: Step | Decision): Stamp | undefined {
  const stamp = stampSchema.safeParse((node as Record<string, unknown>)['x-bpmn']).data;
  return stamp?.id === node.id ? stamp : undefined;
}

export const sourceOf = (node: Step | Decision): string => stampOf(node)?.source ?? node.id;

export function stamped<Node extends Step | Decision>(node: Node, stamp: Omit<Stamp, 'id'>): Node {
  const { model, ...details } = { ...stamp, source: stamp.source === node.id ? undefined : stamp.source };
  const given = Object.entries(details).filter(([key, value]) => key !== 'id' && value !== undefined);
  return { ...node, 'x-bpmn': { model, id: node.id, ...Object.fromEntries(given) } };
}
