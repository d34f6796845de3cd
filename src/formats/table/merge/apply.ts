import { isAuthorised } from '../../../model/queries/authorisation.ts';
import { mapChanged, withField } from '../../../model/edits/membership.ts';
import { aliasesOf, withAliases, withSystem, withTitle } from '../../../model/directory.ts';
import { InputError } from '../../../model/input-error.ts';
import { assertCount } from '../../../model/schema/limits.ts';
import { byId } from '../../../model/queries/lookup.ts';
import { inheritanceOrder } from '../../../model/queries/roles.ts';
import { labelOf, type Role, type User, type Workflow } from '../../../model/workflow.ts';
import { fold } from '../words.ts';
import { describePerson } from '../../../model/text/leavers.ts';
import type { Context, Entries, Person } from './entries.ts';
import { applyLeavers } from './leavers.ts';
import { applyManagers } from './managers.ts';
import { matchedRoles } from './matched-roles.ts';
import { Regranter } from './regranter.ts';
import { UnitTree } from './unit-tree.ts';

/** Makes the workflow say what the table's entries say, sharing all that stays as it was. */
export function applyEntries(context: Context, entries: Entries): Workflow {
  const { workflow: before, grants, notices } = context;
  for (const step of grants.steps.created) notices.add('newSteps', labelOf(step));
  for (const role of grants.roles.created) notices.add('newRoles', labelOf(role));
  let workflow: Workflow = {
    ...before,
    steps: extended(before.steps, grants.steps.created),
    roles: mapChanged(extended(before.roles, grants.roles.created), (role) =>
      grants.systems.ofRoles.has(role.id) ? withSystem(role, grants.systems.ofRoles.get(role.id)) : role,
    ),
  };
  const regranter = new Regranter(workflow, context);
  workflow = applyRoles(workflow, context, entries.roles, regranter);
  workflow = applyPeople(workflow, context, entries.people, regranter);
  workflow = regranter.remember(applyLeavers(workflow, context, entries.people, regranter));
  workflow = applyManagers(workflow, context, entries);
  assertCount('users', workflow.users.length, '');
  workflow = applyPins(workflow, context, entries.pins);
  const keys = Object.keys({ ...before, ...workflow }) as (keyof Workflow)[];
  return keys.every((key) => workflow[key] === before[key]) ? before : workflow;
}

const extended = <Item>(items: readonly Item[], more: readonly Item[]) =>
  more.length > 0 ? [...items, ...more] : items;

function applyRoles(
  workflow: Workflow,
  context: Context,
  listed: Entries['roles'],
  regranter: Regranter,
): Workflow {
  if (listed.size === 0) return workflow;
  const { fields } = context.choices;
  const listsInheritance =
    fields.includes('inherits') || (fields.includes('kind') && fields.includes('roles'));
  const roles = mapChanged(workflow.roles, (role): Role => {
    const entry = listed.get(role.id);
    if (!entry) return role;
    const describe = byId(context.workflow.roles).has(role.id) ? () => labelOf(role) : undefined;
    const held = { roles: role.inherits, steps: role.steps };
    const lists = regranter.regrant(
      { among: 'roles', id: role.id, held, describe, coversRole: () => listsInheritance },
      entry,
    );
    return withField(withField(role, 'steps', lists.steps), 'inherits', lists.roles);
  });
  try {
    inheritanceOrder(roles);
  } catch (error) {
    // Its place is one in a workflow file, which would mean nothing here.
    throw error instanceof InputError ? new InputError('', error.reason) : error;
  }
  return { ...workflow, roles };
}

function applyPeople(
  workflow: Workflow,
  context: Context,
  people: readonly Person[],
  regranter: Regranter,
): Workflow {
  const { notices, choices, units } = context;
  // A plan is no staff list: it adds whom it needs and leaves the others as they are.
  const isPlan = choices.fields.includes('pin');
  const isTaken = ({ existing, isLive, switchedOff }: Person) =>
    existing ? !isPlan && (isLive || !switchedOff) : isLive;
  const taken = people.filter(isTaken);
  for (const person of people) if (!isTaken(person)) regranter.claim('users', person.id, person);
  const tree = new UnitTree(workflow, isPlan && taken.length === 0 ? [] : units.levels, taken, notices);
  const updated = new Map<User, User>();
  const joiners: User[] = [];
  const placed: [Person, User][] = [];
  const matched = matchedRoles(context);

  for (const person of taken) {
    const { existing, name } = person;
    let user = existing ?? { id: person.id };
    if (name && (existing ? fold(name) !== fold(labelOf(user)) : name !== user.id)) {
      if (user.name && user.name !== user.id) notices.add('renamed', `${user.id}: ${user.name} → ${name}`);
      user = { ...user, name };
    }
    if (person.isLive) user = withField(user, 'unit', tree.place(person));
    if (person.isLive && choices.fields.includes('title')) user = withTitle(user, person.title);
    const known = aliasesOf(existing ?? person.leaver ?? user);
    const aliases = known.length > 0 ? [...new Set([...known, ...person.aliases])] : person.aliases;
    if (!isPlan && aliases.length > aliasesOf(user).length) user = withAliases(user, aliases);
    const coversRole = (id: string) =>
      context.grants.coversRole(id) && !(existing && matched.rolesOf(existing).includes(id));
    const held = { roles: user.roles, steps: user.steps };
    const describe = existing && (() => describePerson(user));
    const lists = regranter.regrant({ among: 'users', id: user.id, held, describe, coversRole }, person);
    user = withField(withField(user, 'roles', lists.roles), 'steps', lists.steps);
    placed.push([person, user]);
  }
  const grown = { units: tree.finish() };
  for (const [person, unmatched] of placed) {
    const user = matched.follow(grown, unmatched, person);
    if (person.existing) updated.set(person.existing, user);
    else joiners.push(user);
  }
  for (const user of joiners)
    notices.add('joiners', () => describePerson(user) + (user.unit ? `, ${tree.describe(user.unit)}` : ''));
  for (const [old, user] of updated) {
    if (old.unit !== user.unit)
      notices.add(
        'movers',
        () => `${describePerson(user)}: ${tree.describeOld(old.unit)} → ${tree.describe(user.unit)}`,
      );
  }
  const users = extended(
    mapChanged(workflow.users, (user) => updated.get(user) ?? user),
    joiners,
  );
  return { ...workflow, levels: tree.levels, units: grown.units, users };
}

function applyPins(workflow: Workflow, { notices }: Context, pins: Entries['pins']): Workflow {
  const steps = mapChanged(workflow.steps, (step) => {
    const person = pins.get(step.id);
    if (!person?.isLive) return step;
    const user = byId(workflow.users).get(person.id)!;
    const detail = `${labelOf(step)}: ${describePerson(user)}`;
    if (step.pinned !== user.id)
      notices.add('pinned', detail + (step.pinned ? `, in place of ${step.pinned}` : ''));
    if (!isAuthorised(workflow.roles, user, step.id)) notices.add('pinnedWithoutGrant', detail);
    return withField(step, 'pinned', user.id);
  });
  return { ...workflow, steps };
}
