// Who may do what. Rights are compared as they take effect, and then the roles and grants that bring them.
import { stepsHeldBy } from '../../model/access/holders.ts';
import { groupBy } from '../../model/group-by.ts';
import { byId, labelIn } from '../../model/queries/lookup.ts';
import { someNames, stepNames } from '../../model/text/access.ts';
import { listed } from '../../model/text/sentences.ts';
import { labelOf, type Role, type User, type Workflow } from '../../model/workflow.ts';
import { Differences, missingFrom, pairUp, type Difference, type Versions } from './difference.ts';
import { MOST_NAMES } from './people-differences.ts';

const MOST_STEPS = 8;

const roleNames = ({ roles }: Workflow, ids: string[]) =>
  `the ${ids.length === 1 ? 'role' : 'roles'} ${listed(
    ids.map((id) => labelIn(roles, id)),
    MOST_STEPS,
  )}`;

export function rightDifferences(versions: Versions): Difference[] {
  const { before, after } = versions;
  const differences = new Differences('rights');
  const changes = after.users.flatMap((now) => {
    const phrases = phrasesFor(versions, byId(before.users).get(now.id) ?? { id: now.id }, now);
    return phrases.length > 0 ? { id: now.id, phrase: listed(phrases) } : [];
  });
  const groups = [...groupBy(changes, ({ phrase }) => phrase)].sort(([, a], [, b]) => b.length - a.length);
  for (const [phrase, group] of groups) {
    const ids = group.map(({ id }) => id);
    differences.add(ids, `${someNames(after, ids, MOST_NAMES)} ${phrase}`);
  }

  const { added, removed, kept } = pairUp(before.roles, after.roles);
  for (const role of added) compareRole(differences, versions, undefined, role);
  for (const role of removed) differences.add([role.id], `The role ${labelOf(role)} was removed`);
  for (const [old, now] of kept) compareRole(differences, versions, old, now);
  differences.addRewordings('role', kept);
  return differences.found;
}

/** Each phrase fits one person or many. */
function phrasesFor({ before, after }: Versions, old: User, now: User): string[] {
  const stillThere = (steps: string[]) => steps.filter((id) => byId(after.steps).has(id));
  const [held, holds] = [stepsHeldBy(before, old), stepsHeldBy(after, now)];
  const [gained, lost] = [missingFrom(held, holds), stillThere(missingFrom(holds, held))];
  const [given, taken] = [missingFrom(old.roles, now.roles), missingFrom(now.roles, old.roles)];
  // A direct grant that changes nothing today still matters when a role goes.
  const doubled = missingFrom(old.steps, now.steps).filter((id) => !gained.includes(id));
  const undoubled = stillThere(missingFrom(now.steps, old.steps)).filter((id) => !lost.includes(id));
  const steps = (ids: string[]) => stepNames(after, ids, MOST_STEPS);
  return [
    given.length > 0 && `got ${roleNames(after, given)}`,
    taken.length > 0 && `lost ${roleNames(before, taken)}`,
    doubled.length > 0 && `got a direct grant of ${steps(doubled)}`,
    undoubled.length > 0 && `lost the direct grant of ${steps(undoubled)}`,
    gained.length > 0 && `may now do ${steps(gained)}`,
    lost.length > 0 && `may no longer do ${steps(lost)}`,
  ].filter((phrase) => phrase !== false);
}

function compareRole(
  differences: Differences,
  { before, after }: Versions,
  old: Role | undefined,
  now: Role,
): void {
  const gained = missingFrom(old?.steps, now.steps);
  const lost = missingFrom(now.steps, old?.steps).filter((id) => byId(after.steps).has(id));
  const [inherited, disowned] = [
    missingFrom(old?.inherits, now.inherits),
    missingFrom(now.inherits, old?.inherits),
  ];
  const phrases = [
    !old && 'is new',
    gained.length > 0 && `${old ? 'now ' : ''}brings ${stepNames(after, gained, MOST_STEPS)}`,
    lost.length > 0 && `no longer brings ${stepNames(after, lost, MOST_STEPS)}`,
    inherited.length > 0 && `${old ? 'now ' : ''}inherits from ${roleNames(after, inherited)}`,
    disowned.length > 0 && `no longer inherits from ${roleNames(before, disowned)}`,
  ].filter((phrase) => phrase !== false);
  if (phrases.length > 0) differences.add([now.id], `The role ${labelOf(now)} ${listed(phrases)}`);
}
