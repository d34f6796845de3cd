// What becomes of the breaches and the other access conflicts. These need no search.
import {
  accessConflicts,
  isBreach,
  staticRulesOf,
  type AccessConflict,
} from '../../model/access/conflicts.ts';
import { stepsHeldBy } from '../../model/access/holders.ts';
import { groupBy } from '../../model/group-by.ts';
import { byId } from '../../model/queries/lookup.ts';
import { someNames, togetherPhrase } from '../../model/text/access.ts';
import { counted } from '../../model/text/sentences.ts';
import type { Workflow } from '../../model/workflow.ts';
import { about, type Consequence, type Said } from './consequences.ts';
import type { Versions } from './difference.ts';

export function accessConsequences({ before, after }: Versions): Consequence[] {
  const [old, now] = [before, after].map((workflow) => accessConflicts(workflow));
  const breaches = said(after, 'breach', old.filter(isBreach), now.filter(isBreach));
  // Where every conflict is a breach, a second sentence would say the same.
  const conflicts = [...old, ...now].every(isBreach) ? [] : said(after, 'access conflict', old, now);
  const standing = now.filter(isBreach).length;
  const none =
    staticRulesOf(after).length > 0
      ? 'Still no breach.'
      : 'No rule forbids holding two steps, so nothing counts as a breach.';
  const unchanged: Said = ['same', standing === 0 ? none : `Still ${counted(standing, 'breach')}.`];
  return [
    ...(breaches.length > 0 ? breaches : [unchanged]).map((each) => about('breaches', each)),
    ...conflicts.map((each) => about('accessConflicts', each)),
  ];
}

function said(after: Workflow, noun: string, old: AccessConflict[], now: AccessConflict[]): Said[] {
  const [fresh, gone] = [notWithin(old, now), notWithin(now, old)];
  // Dropping a rule ends its breaches too, and that must not read as good news.
  const uncounted = gone.filter(({ user, steps }) => {
    const person = byId(after.users).get(user);
    const held = person && stepsHeldBy(after, person);
    return steps.every((step) => held?.has(step));
  });
  const ended = Math.min(gone.length - uncounted.length, old.length + fresh.length - now.length);
  const total = now.length.toLocaleString('en');
  const all: (Said | false)[] = [
    fresh.length > 0 && [
      'worse',
      `${counted(fresh.length, `new ${noun}`)}, making ${total}: ${holdings(after, fresh)}.`,
    ],
    uncounted.length > 0 && [
      'same',
      `No longer counted as ${noun === 'breach' ? 'a' : 'an'} ${noun}, though the access remains: ${holdings(after, uncounted)}.`,
    ],
    ended > 0 && ['better', `${counted(ended, noun)} ended, leaving ${total}.`],
  ];
  return all.filter((each) => each !== false);
}

/** Those of `conflicts` in which someone holds steps that are not all part of one of their `others`. The rule's id plays no part. */
function notWithin(others: AccessConflict[], conflicts: AccessConflict[]): AccessConflict[] {
  const theirs = groupBy(others, ({ user }) => user);
  return conflicts.filter(
    ({ user, steps }) =>
      !theirs.get(user)?.some((other) => steps.every((step) => other.steps.includes(step))),
  );
}

function holdings(workflow: Workflow, conflicts: AccessConflict[]): string {
  const groups = [...groupBy(conflicts, ({ steps }) => JSON.stringify(steps)).values()].map((group) => {
    const users = [...new Set(group.map(({ user }) => user))];
    return `${someNames(workflow, users)} ${users.length === 1 ? 'holds' : 'hold'} ${togetherPhrase(workflow, group[0].steps)}`;
  });
  return groups.length > 3
    ? `${groups.slice(0, 2).join('; ')}; and ${groups.length - 2} other cases`
    : groups.join('; ');
}
