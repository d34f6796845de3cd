// The columns that may keep a row from counting: statuses, flags, types of account and dates.
import { isDate, readDate } from '../cells/dates.ts';
import { isBlank, isTick, readMark } from '../cells/marks.ts';
import { areCodes, isTechnical, readDisabled, readStatus, readStatusWord } from '../cells/statuses.ts';
import { DATE_FIELDS, type Field, GRANT_FIELDS } from '../fields.ts';
import { type Column, forget, having, ignore } from './columns.ts';
import { share } from './known.ts';
import { areListRanks } from './guess-roles.ts';
import { type Concept, conceptsIn } from './lexicon.ts';

const filled = ({ values }: Column) => values.filter((value) => !isBlank(value));
const mostly = (column: Column, holds: (value: string) => boolean) =>
  share(filled(column), (value) => !holds(value)) < 0.5;

/** Holds what the headings suggest against the values. */
export function settleLimits(columns: Column[]): void {
  for (const column of having(columns, ...DATE_FIELDS)) {
    if (!column.meaning?.isDerived) continue;
    const isFlag = filled(column).length > 0 && mostly(column, (value) => readMark(value) !== undefined);
    // "Termination" may ask whether, not when.
    if (isFlag && conceptsIn(column.heading).has('leaving') && !conceptsIn(column.heading).has('date'))
      column.field = 'disabled';
    else if (!mostly(column, (value) => isDate(value) || readDate(value, 'day-first') === null))
      forget(column);
  }
  // "Deactivated" may say when, not whether. A status knows better, as the account may be back.
  for (const column of having(columns, 'disabled', 'excluded')) {
    if (share(column.values, isDate) > 0.5)
      column.field = column.field === 'disabled' ? 'account-ends' : 'valid-to';
    else if (column.meaning?.isDerived && !mostly(column, (v) => readDisabled(v) !== undefined))
      forget(column);
  }
  settleStatuses(columns);
  findStatusByValues(columns);
  const isPastEvent = ({ heading, meaning }: Column) =>
    (meaning?.isDerived || meaning?.field === 'disabled') && conceptsIn(heading).has('off');
  if (having(columns, 'status').length > 0) ignore(having(columns, 'account-ends').filter(isPastEvent));

  settleAccountTypes(columns);
}

function settleAccountTypes(columns: Column[]): void {
  // B, C, L and S mean something only where A is SAP's "dialog".
  const isLetters = (column: Column) => filled(column).every((value) => /^[ABCLS]\b/.test(value));
  // SAP's reports shorten the heading to "Type".
  for (const column of having(columns, 'ignore')) {
    const isSaps = isLetters(column) && having(columns, 'disabled').length > 0;
    if (isSaps && /^type?$/i.test(column.heading) && filled(column).length > 0) column.field = 'account-type';
  }
  const tellsTechnical = (column: Column) =>
    isLetters(column) || column.values.some((value) => value.length > 1 && isTechnical(value));
  // In SAP's list of users, "User group" says who administers them.
  if (having(columns, 'account-type').some(isLetters))
    ignore(having(columns, 'roles').filter(({ heading }) => conceptsIn(heading).has('group')));
  ignore(having(columns, 'account-type').filter((column) => !tellsTechnical(column)));
}

const IS_OFF = /^(ina[ck]ti[vf][eoa]?|disabled|deactivated|suspended|terminated)$/i;
const OF_SOMETHING_ELSE: Concept[] = [
  'aside',
  'detail',
  'manager',
  'remark',
  'level',
  'email',
  'badge',
  'role',
  'group',
];

/** Active beside Terminated is a status under any heading, unless another column has that place. */
function findStatusByValues(columns: Column[]): void {
  const hasStatus = having(columns, 'status').length > 0;
  for (const column of having(columns, 'ignore')) {
    const concepts = conceptsIn(column.heading);
    const values = filled(column);
    const isWorded =
      values.some((value) => IS_OFF.test(value)) &&
      values.some((value) => readStatusWord(value)) &&
      values.every((value) => readStatusWord(value) !== undefined);
    if (!isWorded || column.meaning || OF_SOMETHING_ELSE.some((concept) => concepts.has(concept))) continue;
    if (concepts.has('grant')) column.field = 'grant-status';
    else if (!hasStatus) column.field = 'status';
  }
}

function settleStatuses(columns: Column[]): void {
  // "State" may be part of an address, and "Contract status" may say nothing of access.
  const statuses = having(columns, 'status', 'grant-status');
  const unread = statuses.filter(
    (column) => areCodes(column.values) || !mostly(column, (value) => readStatus(value) !== undefined),
  );
  const isPlace = ({ heading, meaning }: Column) =>
    /^(state|estado|stato|etat|stan)$/.test(meaning?.word ?? '') ||
    /^work\W*state$|state\W*(code|name|id)$/i.test(heading.replaceAll('_', ' '));
  const isMute = ({ values }: Column) =>
    areCodes(values) || values.every((value) => readStatus(value) === undefined);
  ignore(unread.filter((column) => isPlace(column) || (isMute(column) && unread.length < statuses.length)));
  // Google Groups calls a member's rank their "Group status".
  ignore(unread.filter(({ values }) => areListRanks(values)));
  // "Active since" may be no more than "Activated".
  for (const column of having(unread, 'status', 'grant-status')) if (mostly(column, isDate)) forget(column);
  // In a grid, "Can sign" and "Sign allowed" are steps.
  const ticked = columns.filter(({ values }) => values.some(isTick));
  const isGrid = ticked.some(({ meaning }) => !meaning);
  for (const column of ticked)
    if (isGrid && column.meaning?.isDerived && column.field === 'status') forget(column);
}

const WITHOUT_GRANTS: Partial<Record<Field, Field>> = {
  'valid-from': 'account-starts',
  'valid-to': 'account-ends',
  'grant-status': 'status',
  excluded: 'disabled',
  system: 'ignore',
};

/** In a table without grants, whatever limits a row limits the account. */
export function settleScope(columns: Column[]): void {
  if (having(columns, ...GRANT_FIELDS).length === 0) {
    for (const column of columns) column.field = WITHOUT_GRANTS[column.field] ?? column.field;
  }
  // A request that was turned down, or a grant that was taken back, says nothing of the person.
  const isOfGrants = ({ meaning, values }: Column) =>
    /^(status|state)$/.test(meaning?.word ?? '') &&
    values.some((value) => /^(revoked|approved|assigned|granted|requested|rejected|denied)$/i.test(value)) &&
    !values.some((value) => /^(terminated|disabled|suspended|inactive|left)$/i.test(value));
  if (having(columns, 'roles', 'steps').length > 0) {
    for (const column of having(columns, 'status').filter(isOfGrants)) column.field = 'grant-status';
  }
}
