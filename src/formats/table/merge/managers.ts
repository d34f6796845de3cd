import { mapChanged, withField } from '../../../model/edits/membership.ts';
import { quote } from '../../../model/input-error.ts';
import { byId, labelIn } from '../../../model/queries/lookup.ts';
import { describePerson } from '../../../model/text/leavers.ts';
import type { Workflow } from '../../../model/workflow.ts';
import { isError } from '../cells/damage.ts';
import { isBlank } from '../cells/marks.ts';
import { getOrAdd } from '../collections.ts';
import { columnsOf } from '../fields.ts';
import { listSome } from '../words.ts';
import type { Context, Entries } from './entries.ts';
import { managerFinders } from './manager-finders.ts';

/** Gives the table's people the managers that it names. It runs once everybody has joined or left. */
export function applyManagers(workflow: Workflow, context: Context, entries: Entries): Workflow {
  const { table, choices, notices } = context;
  const columns = columnsOf(choices.fields, 'manager');
  if (columns.length === 0 || choices.fields.includes('pin')) return workflow;
  const users = byId(workflow.users);
  const finders = managerFinders(workflow, context, entries, columns);
  const rowsOf = new Map<string, string[][]>();
  table.rows.forEach((row, i) => {
    const person = entries.personOfRow[i];
    if (person?.isLive && entries.counts[i]) getOrAdd(rowsOf, person.id, () => []).push(row);
  });

  const managers = new Map(workflow.users.map(({ id, manager }) => [id, manager]));
  for (const [id, rows] of rowsOf) {
    if (rows.some((row) => columns.some((column) => isError(row[column] ?? '')))) continue;
    const named: string[] = [];
    const fits: string[][] = [];
    for (const row of rows) {
      columns.forEach((column, i) => {
        const text = row[column] ?? '';
        if (isBlank(text)) return;
        const found = finders[i](text);
        if (found) fits.push(found);
        if (found ?? !/^0+$/.test(text)) named.push(text);
      });
    }
    // A name that fits two people is settled by the id beside it.
    const agreed = fits[0]?.filter((one) => fits.every((all) => all.includes(one))) ?? [];
    const isFound = agreed.length === 1 && agreed[0] !== id && users.has(agreed[0]);
    managers.set(id, isFound ? agreed[0] : undefined);
    if (isFound || named.length === 0) continue;
    const who = describePerson(users.get(id)!);
    if (fits.length === 0) notices.add('unknownManagers', `${who}: ${quote(named[0])}`);
    else if (agreed.length !== 1)
      notices.add('unclearManagers', `${who}: ${listSome([...new Set(fits.flat())])}`);
    else if (agreed[0] === id) notices.add('ownManagers', who);
    else notices.add('leftManagers', `${who}: ${named[0]}`);
  }
  for (const circle of circlesIn(managers)) {
    notices.add(
      'managerCircles',
      [...circle, circle[0]].map((id) => labelIn(workflow.users, id)).join(' → '),
    );
    for (const id of circle) if (rowsOf.has(id)) managers.set(id, undefined);
  }
  const updated = mapChanged(workflow.users, (user) => {
    const manager = managers.get(user.id);
    if (manager !== user.manager) {
      const label = (id?: string) => (id === undefined ? 'nobody' : labelIn(workflow.users, id));
      notices.add(
        'managers',
        () => `${describePerson(user)}: ${user.manager ? `${label(user.manager)} → ` : ''}${label(manager)}`,
      );
    }
    return withField(user, 'manager', manager);
  });
  return withField(workflow, 'users', updated);
}

function circlesIn(managers: ReadonlyMap<string, string | undefined>): string[][] {
  const seen = new Set<string>();
  const circles: string[][] = [];
  const leaders = new Set(managers.values());
  for (const start of managers.keys()) {
    if (!leaders.has(start)) continue;
    const line: string[] = [];
    let id: string | undefined = start;
    for (; id !== undefined && !seen.has(id); id = managers.get(id)) {
      seen.add(id);
      line.push(id);
    }
    if (id !== undefined && line.includes(id)) circles.push(line.slice(line.indexOf(id)));
  }
  return circles;
}
