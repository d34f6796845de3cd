// A staffing as plain JSON, for the database and the journal alike.
import * as z from 'zod/mini';
import type { Staffing } from '../../model/workflow.ts';

const schema = z.object({
  plan: z.array(z.tuple([z.string(), z.string()])),
  exceptions: z.optional(
    z.array(
      z.object({
        step: z.string(),
        user: z.string(),
        when: z.array(z.tuple([z.string(), z.readonly(z.array(z.string()))])),
      }),
    ),
  ),
});

export type StoredStaffing = z.infer<typeof schema>;

export const toStoredStaffing = ({ plan, exceptions }: Staffing): StoredStaffing => ({
  plan: [...plan],
  exceptions: exceptions?.map(({ step, user, when }) => ({ step, user, when: [...when] })),
});

/** A damaged one counts as none, since the solver finds another. Whether it is valid is the checker's to say. */
export function readStaffing(data: unknown): Staffing | undefined {
  const stored = schema.safeParse(data).data;
  const exceptions = stored?.exceptions?.map((each) => ({ ...each, when: new Map(each.when) }));
  return stored && { plan: new Map(stored.plan), ...(exceptions && { exceptions }) };
}
