// The people whom an import left out as inactive. They are remembered so that another table cannot bring them back.
import * as z from 'zod/mini';
import { extensionList } from './extensions.ts';
import { byId } from './queries/lookup.ts';
import type { Workflow } from './workflow.ts';

const REASONS = ['left', 'disabled', 'not-started', 'technical', 'unknown-status'] as const;
export type InactiveReason = (typeof REASONS)[number];

const leaverSchema = z.object({
  id: z.string(),
  name: z.optional(z.string()),
  /** What each table said. Only a table with the same digests of its headings and origin can take it back. */
  inactive: z
    .array(z.object({ table: z.string(), origin: z.string(), reason: z.enum(REASONS), cause: z.string() }))
    .check(z.minLength(1)),
  /** The names of the roles and steps that a table still gives them. */
  holds: z.optional(z.array(z.string())),
  /** The ids of the steps that they were barred from, in case they come back. */
  barredFrom: z.optional(z.array(z.string())),
});

export type Leaver = z.infer<typeof leaverSchema>;

export const { read: leaversOf, write: withLeavers } = extensionList<Workflow, Leaver>(
  'x-leavers',
  (item): item is Leaver => leaverSchema.safeParse(item).success,
);

export interface LeaverWithAccess {
  id: string;
  name?: string;
  reason: 'left' | 'disabled';
  /** The cell that says so, such as `Status is Terminated`. */
  cause: string;
  holds: string[];
}

/** Who has left, or has a disabled account, but still holds access. Someone added again by hand is back. */
export function leaversWithAccess(workflow: Workflow): LeaverWithAccess[] {
  return leaversOf(workflow).flatMap(({ id, name, inactive, holds }) => {
    if (!holds?.length || byId(workflow.users).has(id)) return [];
    for (const reason of ['left', 'disabled'] as const) {
      const cause = inactive.find((said) => said.reason === reason)?.cause;
      if (cause !== undefined) return { id, name, reason, cause, holds };
    }
    return [];
  });
}

/** Records that their access has been taken away. They stay leavers. */
export function clearLeaversAccess(workflow: Workflow, ids: readonly string[]): Workflow {
  const cleared = new Set(ids);
  const withoutAccess = ({ holds, ...leaver }: Leaver) => leaver;
  return withLeavers(
    workflow,
    leaversOf(workflow).map((leaver) => (cleared.has(leaver.id) ? withoutAccess(leaver) : leaver)),
  );
}
