import { Differences, type Difference, type Versions } from './difference.ts';
import { peopleDifferences } from './people-differences.ts';
import { rightDifferences } from './right-differences.ts';
import { ruleDifferences } from './rule-differences.ts';
import { stepDifferences } from './step-differences.ts';

/** All that differs, other than the layout. What weakens a control comes first. */
export function differencesOf(versions: Versions): Difference[] {
  const head = new Differences('workflow');
  const [old, now] = [versions.before, versions.after].map(({ name, note }) => ({
    id: 'without a name',
    name,
    note,
  }));
  head.addRewordings('workflow', [[old, now]]);
  const all = [
    ...ruleDifferences(versions),
    ...stepDifferences(versions),
    ...peopleDifferences(versions),
    ...rightDifferences(versions),
    ...head.found.map((difference) => ({ ...difference, ids: [] })),
  ];
  return [...all.filter(({ weakens }) => weakens), ...all.filter(({ weakens }) => !weakens)];
}
