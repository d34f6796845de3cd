// Filling a model's roles from the directory: with the holders of a role, the people of a unit or a job title.
import * as z from 'zod/mini';
import { titleOf } from '../directory.ts';
import { extensionList } from '../extensions.ts';
import { unitPath } from '../queries/lookup.ts';
import type { Role, User, Workflow } from '../workflow.ts';
import { changeItems } from './membership.ts';
import { setInheritance, setMembership } from './roles.ts';

/** For a job title, `id` is the title. */
export interface Group {
  kind: 'role' | 'unit' | 'title';
  id: string;
}

const matchSchema = z.object({ kind: z.enum(['unit', 'title']), id: z.string() });

/** The units and job titles whose people hold the role. Later imports keep it so. */
const { read, write: withMatches } = extensionList<Role, Group>(
  'x-members',
  (item): item is Group => matchSchema.safeParse(item).success,
);

export const matchesOf = read;

export function isInGroup(workflow: Pick<Workflow, 'units'>, user: User, { kind, id }: Group): boolean {
  if (kind === 'title') return titleOf(user)?.toLowerCase() === id.toLowerCase();
  return unitPath(workflow, user.unit).some((unit) => unit.id === id);
}

/** A directory's role inherits the model's, so that whoever gets it later may do the work too. */
export function matchRole(workflow: Workflow, roleId: string, group: Group): Workflow {
  if (group.kind === 'role') return setInheritance(workflow, group.id, roleId, true);
  const members = workflow.users.filter((user) => isInGroup(workflow, user, group)).map(({ id }) => id);
  const roles = changeItems(workflow.roles, [roleId], (role) =>
    withMatches(role, [...matchesOf(role), { kind: group.kind, id: group.id }]),
  );
  return setMembership({ ...workflow, roles }, roleId, members, true);
}
