// The organisation by reporting line, as rows of the same tree. Lines may be very long, so nothing here recurses.
import { groupBy } from '../../../model/group-by.ts';
import { byId } from '../../../model/queries/lookup.ts';
import { directReports } from '../../../model/queries/reporting-lines.ts';
import type { User, Workflow } from '../../../model/workflow.ts';
import { NO_UNIT } from '../panel-state.ts';
import { findPeople } from '../search.ts';
import type { PersonRow } from './rows.ts';

export interface Lines {
  /** Those with no manager. The larger their line, the earlier they stand. */
  tops: readonly User[];
  reports: ReadonlyMap<string | undefined, readonly User[]>;
  /** For each manager, the people under them at any depth. */
  below: ReadonlyMap<string, number>;
}

/** A search keeps the managers above whoever it finds. */
export function linesOf(staff: Pick<Workflow, 'users' | 'units' | 'roles'>, query: string): Lines {
  const found = findPeople(staff, query);
  const reports =
    found === staff.users
      ? directReports(found)
      : groupBy(withManagers(staff.users, found), ({ manager }) => manager);
  const tops = reports.get(undefined) ?? [];
  const topDown = [...tops];
  for (const { id } of topDown) for (const report of reports.get(id) ?? []) topDown.push(report);
  const below = new Map<string, number>();
  const countOf = (id: string) => below.get(id) ?? 0;
  for (const { id, manager } of topDown.reverse())
    if (manager !== undefined) below.set(manager, countOf(manager) + countOf(id) + 1);
  return { tops: tops.toSorted((a, b) => countOf(b.id) - countOf(a.id)), reports, below };
}

function withManagers(users: readonly User[], found: readonly User[]): User[] {
  const people = byId(users);
  const kept = new Set(found);
  for (const { manager } of kept) if (manager !== undefined) kept.add(people.get(manager)!);
  return users.filter((user) => kept.has(user));
}

export function reportingRows(lines: Lines, isOpen: (id: string, depth: number) => boolean): PersonRow[] {
  const rows: PersonRow[] = [];
  const path = [{ people: lines.tops, listed: 0 }];
  while (path.length > 0) {
    const level = path.at(-1)!;
    const user = level.people.at(level.listed++);
    if (!user) {
      path.pop();
      continue;
    }
    const { id, unit: parent = NO_UNIT } = user;
    const [depth, below] = [path.length - 1, lines.below.get(id) ?? 0];
    const line = { below, open: below > 0 && isOpen(id, depth) };
    rows.push({
      kind: 'person',
      id,
      user,
      line,
      parent,
      depth,
      position: level.listed,
      siblings: level.people.length,
    });
    if (line.open) path.push({ people: lines.reports.get(id)!, listed: 0 });
  }
  return rows;
}
