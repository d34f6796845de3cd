// A column that is not read may still say who may work, who is who, or who holds what.
import { quote } from '../../../model/input-error.ts';
import { describePerson } from '../../../model/text/leavers.ts';
import { isBlank } from '../cells/marks.ts';
import { cached, getOrAdd } from '../collections.ts';
import { columnsOf, GRANT_FIELDS, hasAny } from '../fields.ts';
import { SAMPLE_VALUES, sampleOf } from '../guess/columns.ts';
import { areListRanks } from '../guess/guess-roles.ts';
import { meaningOf, usualDepth } from '../guess/headings.ts';
import { type Known, knownIn, share } from '../guess/known.ts';
import { type Concept, conceptsIn } from '../guess/lexicon.ts';
import { columnLabel } from '../sheet.ts';
import { fold, listSome } from '../words.ts';
import type { Context, Entries, Person } from './entries.ts';
import { goesByName } from './identity.ts';
import { limitTests, type Test, type Unread } from './limit-tests.ts';

const MAY_NAME_SYSTEMS = /source|service|domain|scope|target|product|directory|quelle/i;
const COST_CENTRE = /cost[\W_]*cent|kostenstelle|kostl/i;

export function reportUnreadColumns(context: Context, { personOfRow }: Entries): void {
  const { workflow, table, choices, notices } = context;
  const known = knownIn(workflow);
  const rows = table.rows.flatMap((cells, i) =>
    personOfRow[i]?.isLive ? { cells, person: personOfRow[i] } : [],
  );
  if (rows.length === 0 || choices.fields.includes('pin')) return;
  for (const column of columnsOf(choices.fields, 'ignore')) {
    const label = columnLabel(table.headings, column);
    const concepts = conceptsIn(label);
    const values = sampleOf(table, column).filter((value) => !isBlank(value));
    // A password that is locked limits nobody for long, but an account that is does.
    const locksAccount = concepts.has('account') && concepts.has('off') && !concepts.has('detail');
    const isHarmless = (concepts.has('aside') && !locksAccount) || meaningOf(label)?.field === 'ignore';
    if (values.length === 0 || isHarmless || choices.ignoredOnPurpose?.includes(column)) continue;
    const unread = {
      column,
      label,
      values,
      has: (...some: Concept[]) => some.some((one) => concepts.has(one)),
    };
    const cells = rows.map((row) => row.cells[column] ?? '');

    const tests = limitTests(unread, cells, choices.today);
    const whoHas = (holds: Test) => {
      const matches = cached(holds);
      const found = rows.filter((_, i) => matches(cells[i]));
      const shown = [...new Set(found.map((row) => row.cells[column] || 'empty'))];
      const people = [...new Set(found.map(({ person }) => person))].map(describePerson);
      return found.length > 0 && `${listSome(people, 6)} by ${listSome(shown.map(quote), 3)}`;
    };
    if (!tests) reportUnreadNames(context, unread, known, rows);
    const sides = (tests ?? []).map(whoHas).filter(Boolean);
    if (sides.length > 0) notices.add('unreadLimit', `${label} might exclude ${sides.join(', or ')}`);
  }
}

function reportUnreadNames(
  { workflow, table, choices: { fields }, notices }: Context,
  { column, label, values, has }: Unread,
  known: Known,
  rows: { cells: string[]; person: Person }[],
): void {
  if (has('manager', 'detail', 'date')) return;
  const example = `${label}, such as ${quote(values[0])}`;
  /** The first key for which the column has two values. */
  const splits = <Key>(keyOf: (row: (typeof rows)[number]) => Key) => {
    const seen = new Map<Key, string>();
    return rows.find((row) => {
      const cell = fold(row.cells[column] ?? '');
      return cell && getOrAdd(seen, keyOf(row), () => cell) !== cell;
    });
  };
  const meaning = meaningOf(label);
  if (meaning?.field === 'roles' && areListRanks(values)) {
    notices.add(
      'listRanks',
      `${label}: ${listSome(values)}`,
      !fields.includes('roles') || values.some(known.role),
    );
  } else if (has('role', 'group', 'step') || share(values, known.role) >= 0.5) {
    const mayGrant = has('role', 'step') || values.some(known.role);
    if (mayGrant && !hasAny(fields, GRANT_FIELDS)) notices.add('unreadRoles', example);
  } else if (
    (has('system') || MAY_NAME_SYSTEMS.test(label)) &&
    fields.includes('roles') &&
    !fields.includes('system')
  ) {
    const twin = splits(({ cells }) => fold(cells[fields.indexOf('roles')] ?? ''));
    if (twin) notices.add('unreadRoles', `${label} may tell apart roles of one name in several systems`);
  } else if (has('level') || (COST_CENTRE.test(label) && workflow.levels.length > 0)) {
    const named = columnsOf(fields, 'level');
    const isItsCode = named.some((other) => usualDepth(table.headings[other]) === (usualDepth(label) ?? -1));
    const twin = isItsCode && splits(({ cells }) => named.map((other) => cells[other]).join('\n'));
    if (twin)
      notices.add(
        'unreadUnits',
        `${label} tells apart units of one name, such as that of ${describePerson(twin.person)}`,
      );
    else if (!hasAny(fields, ['level', 'path']) && values.length > 1) notices.add('unreadUnits', example);
  } else if (
    goesByName(table.headings, fields) &&
    (has('id') || values.length === Math.min(rows.length, SAMPLE_VALUES))
  ) {
    const twin = splits(({ person }) => person);
    if (twin) notices.add('unreadIds', `${label} differs between the rows of ${describePerson(twin.person)}`);
  }
}
