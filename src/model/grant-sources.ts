// Which table gave which grant, so that a table replaces what its last edition gave and nothing of another's.
import * as z from 'zod/mini';
import { extensionList } from './extensions.ts';
import type { Workflow } from './workflow.ts';

const claimSchema = z.object({
  /** The person or role. A role's `roles` are those it inherits. */
  id: z.string(),
  roles: z.optional(z.array(z.string())),
  steps: z.optional(z.array(z.string())),
  /** The roles and steps that the table has as excluded, expired or not begun. */
  withdrawn: z.optional(z.array(z.object({ name: z.string(), system: z.optional(z.string()) }))),
});

/** `table` is a digest of the headings, and `origin` of the file's name and system. */
const sourceSchema = z.object({
  table: z.string(),
  origin: z.string(),
  users: z.array(claimSchema),
  roles: z.array(claimSchema),
});

export type Claim = z.infer<typeof claimSchema>;
export type Withdrawal = NonNullable<Claim['withdrawn']>[number];
export type GrantSource = z.infer<typeof sourceSchema>;

export const { read: grantSourcesOf, write: withGrantSources } = extensionList<Workflow, GrantSource>(
  'x-sources',
  (item): item is GrantSource => sourceSchema.safeParse(item).success,
);

/** A file made from one table says only what the table said, and does not repeat every grant. */
export const withoutLoneSource = (workflow: Workflow): Workflow =>
  grantSourcesOf(workflow).length === 1 ? withGrantSources(workflow, []) : workflow;
