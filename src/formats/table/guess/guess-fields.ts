import { hasLostLetters, isError } from '../cells/damage.ts';
import { isBlank, isTick, readKind, readMark } from '../cells/marks.ts';
import { isDistinguishedName } from '../cells/paths.ts';
import { type Field, isSingle, type TableLayout } from '../fields.ts';
import type { Table } from '../sheet.ts';
import { byRank, type Column, columnsIn, forget, having, ignore, unexplained } from './columns.ts';
import { settleLimits, settleScope } from './guess-limits.ts';
import { settleNames } from './guess-names.ts';
import { dropListRanks, findRolesByValues, settleRoleColumns } from './guess-roles.ts';
import { settleUnits } from './guess-units.ts';
import { isPlural, isPrefixed, namesCodes } from './headings.ts';
import { type Known, share } from './known.ts';

/** What each column means, going by its heading, its values and what the workflow already has. */
export function guessFields(table: Table, known: Known, tableLayout?: TableLayout): Field[] {
  const columns = columnsIn(table);
  dropMisleading(columns);
  dropUnproven(columns, known);
  settleLimits(columns);
  dropListRanks(columns);
  if (!table.headings.some(Boolean)) guessByValues(columns, known);
  findMarks(columns, known, tableLayout);
  settleNames(columns);
  findRolesByValues(columns, known);
  findKnownUnits(columns, known);
  settleUnits(columns);
  settleRivals(columns, known);
  findSubject(columns, known, tableLayout);
  if (tableLayout) fitLayout(columns, tableLayout);
  settleScope(columns);
  return columns.map(({ field }) => field);
}

const isEmail = (value: string) => /^[^@\s]+@[^@\s]+$/.test(value);
const holdsMarks = ({ values }: Column) => share(values, (value) => readMark(value) === undefined) <= 0.34;

function dropMisleading(columns: Column[]): void {
  // An empty column says nothing, and must not wipe what is known. Empty grants do mean "none".
  const mayBeEmpty = ({ field, heading }: Column) =>
    field === 'roles' || field === 'steps' || isPrefixed(heading);
  // A damaged column is kept so that the damage is reported, and "null" may be a login.
  const isEmpty = ({ field, values }: Column) =>
    values.every((v) => isBlank(v) && !isError(v) && !hasLostLetters(v) && !(field === 'id' && v === 'null'));
  ignore(columns.filter((column) => isEmpty(column) && !mayBeEmpty(column)));
  const isKind = ({ meaning, values }: Column) =>
    meaning?.word === 'objectclass' || values.every((value) => readKind(value));
  ignore(having(columns, 'kind').filter((column) => !isKind(column)));
  // Beside a role, "Members" may be how many it has.
  const isCount = ({ heading, values }: Column) =>
    isPlural(heading) && values.every((v) => /^\d{1,3}$/.test(v));
  if (having(columns, 'roles').length > 0) ignore(having(columns, 'id').filter(isCount));
}

const STAND_INS: Partial<Record<Field, Field[]>> = { id: ['email', 'name', 'last-name'], level: ['path'] };

/** The words of a heading only suggest a meaning. */
function dropUnproven(columns: Column[], known: Known): void {
  const naming = having(columns, 'id', 'name', 'roles', 'steps', 'manager', 'title', 'system');
  for (const column of columns) {
    const { meaning, heading, field } = column;
    const isWeak = meaning?.isDerived || ['manager', 'title', 'system'].includes(field);
    const isFlag = naming.includes(column) && asksYesOrNo(column, columns);
    const hasRival = () =>
      having(columns, field, ...(STAND_INS[field] ?? [])).some((other) => !other.meaning?.isTentative);
    const isGranted = (known.step(heading) || known.role(heading)) && holdsMarks(column);
    if (isWeak && (isFlag || isGranted || (meaning?.isTentative && hasRival()))) forget(column);
  }
}

/** "Role assigned" and "Manager" may ask yes or no. But 1 alone may be a code, and "x" somebody's login. */
function asksYesOrNo({ heading, values, field }: Column, columns: Column[]): boolean {
  const isId = (value: string) => having(columns, 'id').some(({ cells }) => cells.includes(value));
  if (namesCodes(heading) || values.some((value) => isError(value) || readMark(value) === undefined))
    return false;
  return (
    values.includes('0') || !values.some((value) => value === '1' || (field === 'manager' && isId(value)))
  );
}

function findKnownUnits(columns: Column[], known: Known): void {
  for (const column of having(columns, 'ignore')) {
    if (!column.meaning && known.level(column.heading) && !column.values.every(isBlank))
      column.field = 'level';
  }
  // In French a "Service" is a department.
  const isFrench = columns.some(({ meaning }) => /^(prenom|matricule)$/.test(meaning?.word ?? ''));
  for (const column of columns) if (isFrench && /^service$/i.test(column.heading)) column.field = 'level';
  if (having(columns, 'level', 'path').length > 0) return;
  const found = unexplained(columns).find(({ values }) => share(values, known.unit) > 0.5);
  if (found) found.field = 'level';
}

function guessByValues(columns: Column[], known: Known): void {
  const tests: [Field, (value: string) => boolean][] = [
    ['id', (value) => known.person(value) || isEmail(value)],
    ['steps', known.step],
    ['roles', known.role],
    ['path', (value) => isDistinguishedName(value) || value.startsWith('/')],
  ];
  for (const column of columns) {
    const fitting = tests.filter(([, holds]) => share(column.values, holds) > 0.5);
    if (fitting.length === 1) column.field = fitting[0][0];
  }
}

/** "Password" is often blanked with an x. */
const isSetting = (heading: string) => /^(password|passwd|pwd)$/i.test(heading);

function findMarks(columns: Column[], known: Known, tableLayout?: TableLayout): void {
  const candidates = columns.filter((column, i) => column.heading && (i > 0 || holdsMarks(column)));
  const unclaimed = (column: Column) => !column.meaning || column.values.some(isTick);
  for (const column of candidates) {
    const { heading, meaning } = column;
    if (known.step(heading) && (!meaning || (unclaimed(column) && holdsMarks(column))))
      column.field = 'step-mark';
    else if (known.role(heading) && unclaimed(column) && holdsMarks(column)) column.field = 'role-mark';
  }
  const rest = having(candidates, 'ignore').filter(({ meaning, heading }) => !meaning && !isSetting(heading));
  const marked = rest.filter(holdsMarks);
  const [steps, roles] = [having(columns, 'step-mark').length, having(columns, 'role-mark').length];
  // A staff list has yes-or-no columns too, such as "On leave", but they hold no ticks, and are few
  // unless they are the settings of an account.
  const ticked = marked.filter(({ values }) => values.some(isTick)).length;
  const used = marked.filter(({ values }) => values.length > 0).length;
  const listsAccounts = having(columns, 'status', 'disabled').length > 0;
  const looksLikeGrid =
    (ticked > 0 && marked.length > rest.length / 2) ||
    (used > 1 && used >= columns.length / 2 && !listsAccounts);
  const hasOwnGrants =
    having(columns, 'id', 'name').length > 0 && having(columns, 'roles', 'steps').length > 0;
  // A dated assignment's flags say how it came about.
  const isDated = having(columns, 'valid-to').length > 0;
  const isGrid =
    tableLayout?.endsWith('grid') ||
    steps + roles > 0 ||
    (looksLikeGrid && !(hasOwnGrants && (ticked < 2 || isDated)));
  if (isGrid) for (const column of marked) column.field = roles > steps ? 'role-mark' : 'step-mark';
}

function settleRivals(columns: Column[], known: Known): void {
  const byKnown = (knows: Known['step']) => (a: Column, b: Column) =>
    share(b.values, knows) - share(a.values, knows);

  const logins = having(columns, 'id').sort((a, b) => byKnown(known.person)(a, b) || byRank(a, b));
  ignore(logins.slice(1));
  for (const field of new Set(columns.map((column) => column.field))) {
    if (isSingle(field)) ignore(having(columns, field).sort(byRank).slice(1));
  }
  settleRoleColumns(columns, known);
}

/** Without a login, people go by their e-mail address or name, and a grid by its first column. */
function findSubject(columns: Column[], known: Known, tableLayout?: TableLayout): void {
  if (having(columns, 'kind').length > 0 && having(columns, 'id').length > 0) return;
  const hasSteps = having(columns, 'steps', 'step-mark', 'role-mark', 'pin').length > 0;
  const hasRoles = having(columns, 'roles').length > 0;
  const unnamed =
    hasSteps && !hasRoles ? having(columns, 'ignore').filter(({ values }) => values.length) : [];
  const isPair = columns.length === 2 && columns[0].heading;
  const fallback =
    having(columns, 'step-mark', 'role-mark').length > 0 || isPair || tableLayout ? unnamed : [];
  const subject = [
    ...having(columns, 'id'),
    ...having(columns, 'email'),
    ...having(columns, 'name'),
    ...unexplained(columns).filter(({ values }) => !hasSteps && share(values, known.person) > 0.5),
    ...fallback,
  ].at(0);
  if (!subject) return;
  const namesRoles = share(subject.values, known.role) > share(subject.values, known.person);
  if (!tableLayout && hasSteps && !hasRoles && namesRoles) subject.field = 'roles';
  else if (subject.field !== 'name') subject.field = 'id';
}

/** Bends the guess to the layout that the user named; columns without headings go in their order. */
function fitLayout(columns: Column[], tableLayout: TableLayout): void {
  const claim = (field: Field, ...from: Field[]) => {
    const column = having(columns, field)[0] ?? from.flatMap((other) => having(columns, other))[0];
    if (column) column.field = field;
  };
  if (!tableLayout.endsWith('grid')) ignore(having(columns, 'step-mark'));
  if (tableLayout.startsWith('role')) {
    claim('roles', 'id', 'name', 'ignore');
    ignore(columns.filter(({ field }) => !['roles', 'inherits', 'steps', 'step-mark'].includes(field)));
  } else if (having(columns, 'name', 'first-name', 'last-name').length === 0) claim('id', 'ignore', 'roles');
  if (tableLayout === 'plan') claim('pin', 'steps', 'ignore');
  else for (const column of having(columns, 'pin')) column.field = 'steps';
  if (tableLayout === 'roles' || (tableLayout === 'people' && columns.length === 2 && !columns[1].meaning))
    claim('steps', 'ignore');
}
