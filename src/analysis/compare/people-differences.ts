// People and the organisation. Those to whom the same happened share a sentence.
import { groupBy } from '../../model/group-by.ts';
import { labelIn, unitPath } from '../../model/queries/lookup.ts';
import { someNames } from '../../model/text/access.ts';
import { labelOf, type User, type Workflow } from '../../model/workflow.ts';
import { Differences, pairUp, type Difference, type Versions } from './difference.ts';

export const MOST_NAMES = 6;

const placeOf = (workflow: Workflow, unit: string | undefined) =>
  unitPath(workflow, unit).map(labelOf).join(' › ') || 'no unit';

export function peopleDifferences(versions: Versions): Difference[] {
  const { before, after } = versions;
  const differences = new Differences('people');
  const say = (workflow: Workflow, people: readonly User[], one: string, many = one) => {
    const ids = people.map(({ id }) => id);
    if (ids.length > 0)
      differences.add(ids, `${someNames(workflow, ids, MOST_NAMES)} ${ids.length === 1 ? one : many}`);
  };
  const { added, removed, kept } = pairUp(before.users, after.users);
  say(after, added, 'joined');
  say(before, removed, 'left');
  const changed = (key: 'unit' | 'manager') => {
    const pairs = kept.filter(([old, now]) => old[key] !== now[key]);
    const groups = groupBy(pairs, ([old, now]) => JSON.stringify([old[key], now[key]]));
    return [...groups.values()].map((group) => ({
      from: group[0][0][key],
      to: group[0][1][key],
      people: group.map(([, now]) => now),
    }));
  };
  for (const { from, to, people } of changed('unit'))
    say(after, people, `moved from ${placeOf(before, from)} to ${placeOf(after, to)}`);
  for (const { from, to, people } of changed('manager')) {
    const manager = to === undefined ? 'nobody' : labelIn(after.users, to);
    const rest = `to ${manager}${from === undefined ? '' : `, instead of ${labelIn(before.users, from)}`}`;
    say(after, people, `now reports ${rest}`, `now report ${rest}`);
  }
  differences.addRewordings('person', kept);
  compareOrganisation(differences, versions);
  return differences.found;
}

function compareOrganisation(differences: Differences, { before, after }: Versions): void {
  const [levels, units] = [pairUp(before.levels, after.levels), pairUp(before.units, after.units)];
  for (const [noun, { added, removed, kept }] of [
    ['level', levels],
    ['unit', units],
  ] as const) {
    for (const item of added) differences.add([item.id], `The ${noun} ${labelOf(item)} is new`);
    for (const item of removed) differences.add([item.id], `The ${noun} ${labelOf(item)} was removed`);
    differences.addRewordings(noun, kept);
  }
  for (const [old, now] of units.kept) {
    if (old.parent === now.parent && old.level === now.level) continue;
    const place = now.parent === undefined ? '' : ` in ${placeOf(after, now.parent)}`;
    differences.add(
      [now.id],
      `The unit ${labelOf(now)} is now at the level ${labelIn(after.levels, now.level)}${place}`,
    );
  }
}
