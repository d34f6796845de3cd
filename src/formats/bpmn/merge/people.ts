// The individuals whom the model names: they get its steps directly, or are barred from them.
import { mapChanged, withField, withMembers } from '../../../model/edits/membership.ts';
import { groupBy } from '../../../model/group-by.ts';
import { leaversOf } from '../../../model/leavers.ts';
import { byId, labelIn } from '../../../model/queries/lookup.ts';
import { assertCount } from '../../../model/schema/limits.ts';
import { listed } from '../../../model/text/sentences.ts';
import { UNLISTED } from '../../../model/unlisted.ts';
import { labelOf, type Step, type User, type Workflow } from '../../../model/workflow.ts';
import { doubtOf, noticeOf, type Imported } from '../../shared/imported.ts';
import { keyOf } from './roles.ts';
import { stamped, stampOf } from './stamps.ts';
import type { Chosen } from './steps.ts';

export function mergePeople(workflow: Workflow, chosen: Chosen[]): Imported {
  const names = new Set(chosen.flatMap(({ activity }) => [...activity.people, ...activity.excluded]));
  const { idOf, added, left } = findPeople(workflow, names);
  assertCount('users', workflow.users.length + added.length, '');
  const idsOf = (people: string[]) => people.flatMap((name) => idOf.get(name) ?? []);

  const grants = chosen.flatMap(({ activity, steps }) =>
    idsOf(activity.people).map((user) => ({ user, steps })),
  );
  const granted = groupBy(grants, ({ user }) => user);
  const grant = (user: User) => {
    const own = granted.get(user.id)?.flatMap(({ steps }) => steps);
    return own ? withField(user, 'steps', withMembers(user.steps, new Set(own), true)) : user;
  };
  const users = mapChanged(added.length > 0 ? [...workflow.users, ...added] : workflow.users, grant);

  const activityOf = new Map(chosen.flatMap(({ activity, steps }) => steps.map((id) => [id, activity])));
  const repinned: string[] = [];
  const restrict = (step: Step) => {
    const activity = activityOf.get(step.id);
    if (!activity) return step;
    const stamp = stampOf(step)!;
    const assignee = activity.assignee && idOf.get(activity.assignee);
    const byHand = step.pinned === stamp.assignee ? undefined : step.pinned;
    if (assignee && byHand && byHand !== assignee)
      repinned.push(`${labelOf(step)}: ${labelIn(users, assignee)}, not ${labelIn(users, byHand)}`);
    const barred = withMembers(step.barred, new Set(idsOf(activity.excluded)), true);
    return stamped(withField(withField(step, 'pinned', assignee ?? byHand), 'barred', barred), {
      ...stamp,
      assignee,
    });
  };
  const steps = workflow.steps.map(restrict);

  const linesOf = (list: 'people' | 'excluded', among: (name: string) => boolean) =>
    chosen.flatMap(({ activity }) => {
      const people = activity[list].filter(among);
      const suffix = list === 'people' && activity.assignee ? ' (pinned)' : '';
      return people.length > 0 ? `${labelOf(activity)}: ${listed(people, 6)}${suffix}` : [];
    });
  const isFound = (name: string) => idOf.has(name);
  return {
    workflow: { ...workflow, steps, users },
    notices: [
      ...noticeOf(
        'info',
        'These steps are granted to the people whom the model names.',
        linesOf('people', isFound),
      ),
      ...noticeOf('info', 'The model bars these people from steps.', linesOf('excluded', isFound)),
      ...noticeOf('warning', 'These steps are now pinned to the assignee whom the model names.', repinned),
      ...doubtOf(
        UNLISTED,
        added.map(({ id }) => id),
      ),
      ...doubtOf(
        'The model gives these steps to people who have left.',
        linesOf('people', (name) => left.has(name)),
      ),
    ],
  };
}

/** By id in any letter case, or else by a name that only one person has. */
function findPeople(workflow: Workflow, names: ReadonlySet<string>) {
  const found = { idOf: new Map<string, string>(), added: [] as User[], left: new Set<string>() };
  if (names.size === 0) return found;
  const withId = groupBy(workflow.users, ({ id }) => keyOf(id));
  const withName = groupBy(workflow.users, ({ name = '' }) => keyOf(name));
  const leavers = new Set(leaversOf(workflow).map(({ id }) => keyOf(id)));
  for (const name of names) {
    const key = keyOf(name);
    const matches = withId.get(key) ?? (leavers.has(key) ? [] : withName.get(key));
    const known = byId(workflow.users).get(name) ?? (matches?.length === 1 ? matches[0] : undefined);
    if (!known && leavers.has(key)) {
      found.left.add(name);
      continue;
    }
    if (!known) {
      found.added.push({ id: name });
      withId.set(key, [{ id: name }]);
    }
    found.idOf.set(name, known?.id ?? name);
  }
  return found;
}
