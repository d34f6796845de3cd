// Who is out, across all the tables that a workflow has seen.
import { aliasesOf, withAliases } from '../../../model/directory.ts';
import { mapChanged, withField, withMembers } from '../../../model/edits/membership.ts';
import { deletePeople } from '../../../model/edits/people.ts';
import { groupBy } from '../../../model/group-by.ts';
import { type Leaver, leaversOf, leaversWithAccess, withLeavers } from '../../../model/leavers.ts';
import { byId, labelIn } from '../../../model/queries/lookup.ts';
import { describePerson, leaverLine } from '../../../model/text/leavers.ts';
import { labelOf, type User, type Workflow } from '../../../model/workflow.ts';
import { GRANT_FIELDS, hasAny } from '../fields.ts';
import { fold } from '../words.ts';
import { byDigests, digestsOf } from './editions.ts';
import type { Context, Person } from './entries.ts';
import { matchedRoles } from './matched-roles.ts';
import type { Regranter } from './regranter.ts';

/** Whether the table is the next edition of the one that said so. A first day passes wherever it was read. */
function editionTest({ table, choices }: Context) {
  const own = digestsOf(table, choices);
  const isOwn = (said: Leaver['inactive'][number]) =>
    said.table === own.table && (said.origin === own.origin || said.reason === 'not-started');
  return { own, isOwn };
}

/** Keeps out whoever another table has as inactive. Only its next edition, or the user, brings them back. */
export function holdBackLeavers(context: Context, people: readonly Person[]): void {
  const { choices, notices } = context;
  const { own, isOwn } = editionTest(context);
  for (const person of people) {
    if (!person.leaver || !person.isLive) continue;
    const { inactive } = person.leaver;
    const isAsked = choices.reinstate || choices.includeInactive;
    const other = isAsked ? undefined : inactive.find((said) => !isOwn(said));
    const detail = `${describePerson(person.leaver)}: ${(other ?? inactive[0]).cause}`;
    if (!other) {
      notices.add(
        'returned',
        detail,
        !isAsked && inactive.some(({ reason }) => reason === 'left' || reason === 'disabled'),
      );
      continue;
    }
    [person.isLive, person.isHeldBack] = [false, true];
    // Left out of a plan, they leave a step unpinned. Under the same headings, they may be a rehire.
    notices.add(
      'heldBack',
      detail,
      choices.fields.includes('pin') || inactive.every(({ table }) => table === own.table),
    );
  }
}

/** Whoever the table shows as switched off goes; whoever it merely lacks goes only on request. */
export function applyLeavers(
  workflow: Workflow,
  context: Context,
  people: readonly Person[],
  regranter: Regranter,
): Workflow {
  const { workflow: before, choices, notices } = context;
  if (people.length === 0 || choices.fields.includes('pin')) return workflow;
  const listed = new Map(
    people.filter(({ existing }) => existing).map((person) => [person.existing, person]),
  );
  const isStaffList = hasAny(choices.fields, ['status', 'disabled', 'account-ends', 'level', 'path']);
  const gone = before.users.filter((user) => {
    const person = listed.get(user);
    const off = person && !person.isLive && person.switchedOff;
    const cause = person
      ? off && `row ${off.row}, ${off.cause}`
      : choices.removeLeavers && 'not in the table';
    if (cause) notices.add('removed', `${describePerson(user)}: ${cause}`);
    else if (!person)
      notices.add('absent', describePerson(user), isStaffList && !!(user.roles ?? user.steps));
    return cause;
  });
  const deletion = deletePeople(
    workflow,
    gone.map(({ id }) => id),
  );
  for (const step of deletion.unpinned) notices.add('unpinned', labelOf(step));
  for (const rule of deletion.teamRules) notices.add('teams', labelOf(rule));
  for (const { id } of deletion.unmanaged) {
    const user = byId(workflow.users).get(id)!;
    // A column of managers has its own say.
    if (choices.fields.includes('manager') && listed.has(byId(before.users).get(id))) continue;
    notices.add('leftManagers', `${describePerson(user)}: ${labelIn(workflow.users, user.manager!)}`);
  }
  // A list that shares nobody with the workflow replaces its people, who were never this organisation's.
  const unlisted = people.some(({ existing }) => existing) ? gone.filter((user) => !listed.has(user)) : [];
  const merged = remember(barAgain(deletion.workflow, people), context, people, unlisted, regranter);
  for (const leaver of leaversWithAccess(merged)) notices.add('leaversWithAccess', leaverLine(leaver));
  return merged;
}

/** Whoever comes back is barred from the steps that they were barred from when they went. */
function barAgain(workflow: Workflow, people: readonly Person[]): Workflow {
  const back = people.filter(({ isLive, leaver }) => isLive && leaver?.barredFrom);
  const steps = mapChanged(workflow.steps, (step) => {
    const ids = back.filter(({ leaver }) => leaver!.barredFrom!.includes(step.id)).map(({ id }) => id);
    return withField(step, 'barred', withMembers(step.barred, new Set(ids), true));
  });
  return withField(workflow, 'steps', steps);
}

function remember(
  workflow: Workflow,
  context: Context,
  people: readonly Person[],
  unlisted: User[],
  regranter: Regranter,
): Workflow {
  const { workflow: before, choices, grants } = context;
  const { own, isOwn } = editionTest(context);
  const hasGrants = hasAny(choices.fields, GRANT_FIELDS);
  const old = leaversOf(before);
  const records = new Map(old.map((leaver) => [leaver.id, leaver]));
  const namesOf = ({ roles = [], steps = [] }: Pick<User, 'roles' | 'steps'>) => [
    ...roles.map((id) => labelIn(workflow.roles, id)),
    ...steps.map((id) => labelIn(workflow.steps, id)),
  ];
  // A role that came with a unit or a job title goes with it.
  const { rolesOf } = matchedRoles(context);
  const heldBy = (user: User) =>
    namesOf({ ...user, roles: user.roles?.filter((id) => !rolesOf(user).includes(id)) });
  // Of what the table never mentions, or another gives, it cannot say that it was taken away.
  const untouched = (id: string, holds: string[] = []) =>
    holds.filter(
      (name) =>
        choices.keepGrants || !grants.cells.mentions(name) || regranter.givenByOthers(id).includes(name),
    );
  const bars = groupBy(
    before.steps.flatMap(({ id, barred = [] }) => barred.map((user) => ({ step: id, user }))),
    ({ user }) => user,
  );
  const put = (leaver: Leaver, aliases: readonly string[], holds: string[]) => {
    const record = withField(leaver, 'holds', holds.length > 0 ? [...new Set(holds)] : undefined);
    const barred = bars.get(leaver.id)?.map(({ step }) => step) ?? records.get(leaver.id)?.barredFrom;
    records.set(leaver.id, withAliases(withField(record, 'barredFrom', barred), [...new Set(aliases)]));
  };

  if (choices.removeLeavers && hasGrants)
    for (const leaver of old) put(leaver, aliasesOf(leaver), untouched(leaver.id, leaver.holds));
  for (const person of people) {
    const { id, existing, leaver, switchedOff } = person;
    if (person.isLive && records.size > 0) records.delete(id);
    if (person.isLive || !(switchedOff ?? leaver)) continue;
    const others =
      leaver?.inactive.filter((said) => !isOwn(said) || !(switchedOff ?? person.isHeldBack)) ?? [];
    const said =
      switchedOff && !person.isHeldBack
        ? [{ ...own, reason: switchedOff.reason, cause: switchedOff.cause }]
        : [];
    const known = existing ?? leaver;
    const name = known?.name ?? person.name;
    put(
      {
        id,
        ...(name && fold(name) !== fold(id) && { name }),
        inactive: [...others, ...said].sort(byDigests),
      },
      [...(known ? aliasesOf(known) : []), ...person.aliases],
      [
        ...untouched(id, existing ? heldBy(existing) : leaver?.holds),
        ...namesOf(person),
        ...(person.heldAfterLeaving ?? []),
      ],
    );
  }
  for (const user of unlisted) {
    const inactive = [{ ...own, reason: 'left' as const, cause: 'the staff list does not have them' }];
    put(
      { id: user.id, ...(user.name && { name: user.name }), inactive },
      aliasesOf(user),
      hasGrants ? [] : heldBy(user),
    );
  }
  const leavers = [...records.values()];
  return JSON.stringify(leavers) === JSON.stringify(old) ? workflow : withLeavers(workflow, leavers);
}
