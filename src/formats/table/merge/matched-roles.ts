import { withField, withMembers } from '../../../model/edits/membership.ts';
import { isInGroup, matchesOf } from '../../../model/edits/role-matches.ts';
import { labelIn } from '../../../model/queries/lookup.ts';
import { describePerson } from '../../../model/text/leavers.ts';
import type { User, Workflow } from '../../../model/workflow.ts';
import { listSome } from '../words.ts';
import type { Context, Person } from './entries.ts';

/** The roles that were matched to units or job titles, which follow people as they join and move. */
export function matchedRoles({ workflow, notices }: Context) {
  const matched = workflow.roles.filter((role) => matchesOf(role).length > 0);
  const rolesOf = (user: User, organisation: Pick<Workflow, 'units'> = workflow) =>
    matched
      .filter((role) => matchesOf(role).some((group) => isInGroup(organisation, user, group)))
      .map(({ id }) => id);

  function follow(
    organisation: Pick<Workflow, 'units'>,
    user: User,
    { existing, roles: listed }: Person,
  ): User {
    if (matched.length === 0) return user;
    const [had, has] = [existing ? rolesOf(existing) : [], rolesOf(user, organisation)];
    const gained = has.filter((id) => !had.includes(id) && !user.roles?.includes(id));
    const lost = had.filter((id) => !has.includes(id) && !listed.includes(id) && user.roles?.includes(id));
    const changes = [
      ...gained.map((id) => `gains ${labelIn(workflow.roles, id)}`),
      ...lost.map((id) => `loses ${labelIn(workflow.roles, id)}`),
    ];
    if (changes.length > 0) notices.add('followed', `${describePerson(user)} ${listSome(changes)}`);
    return withField(
      user,
      'roles',
      withMembers(withMembers(user.roles, new Set(lost), false), new Set(gained), true),
    );
  }
  return { rolesOf, follow };
}
