import { localDay, readDate } from '../formats/table/cells/dates.ts';
import {
  defaultTableChoices,
  guessLayout,
  type Layout,
  remap,
  type TableChoices,
  tableIn,
} from '../formats/table/choices.ts';
import { FIELDS, TABLE_LAYOUTS } from '../formats/table/fields.ts';
import { mergeTable, UnmappedColumns } from '../formats/table/merge-table.ts';
import { IdClash } from '../formats/table/merge/identity.ts';
import { AmbiguousDates } from '../formats/table/merge/dated-lapses.ts';
import { UnknownEncoding } from '../formats/table/read/encodings.ts';
import { readTable } from '../formats/table/read-table.ts';
import { type Book, columnLabel, type Sheet } from '../formats/table/sheet.ts';
import { fold, listSome } from '../formats/table/words.ts';
import { type Imported, type Notice, noticeOf } from '../formats/shared/imported.ts';
import { InputError, quote } from '../model/input-error.ts';
import { counted, PERSON } from '../model/text/sentences.ts';
import type { Workflow } from '../model/workflow.ts';
import { oneOf, UsageError } from './command.ts';
import { importRules } from './convert-rules.ts';
import { columnFlags, findIndex, indexIn, placeFlags } from './table-flags.ts';
import type { TableFlags } from './table-options.ts';

export function importTable(
  workflow: Workflow,
  bytes: Uint8Array,
  flags: TableFlags,
  fileName?: string,
): Imported {
  try {
    const book = readTable(bytes, undefined, flags.encoding);
    const rules = importRules(workflow, book, flags);
    if (rules) return rules;
    const choices = { ...choicesOf(workflow, book, flags), fileName };
    const { workflow: merged, notices, matchOffers } = mergeTable(workflow, book, choices);
    const { headings } = tableIn(book, choices);
    const offers = matchOffers.map(
      ({ column, count }) =>
        `--match-by ${quote(headings[column] || String(column + 1))} finds ${counted(count, PERSON)}`,
    );
    const offer = noticeOf(
      'info',
      "Another column matches more of the workflow's people.",
      choices.matchBy === undefined ? offers : [],
    );
    return { workflow: merged, notices: [describeLayout(book, choices), ...notices.map(withFlag), ...offer] };
  } catch (error) {
    const remedy = REMEDIES.find(([kind]) => error instanceof kind)?.[1];
    throw remedy ? new InputError('', `${(error as Error).message} (${remedy})`) : error;
  }
}

function choicesOf(workflow: Workflow, book: Book, flags: TableFlags): TableChoices {
  const layout = layoutOf(workflow, book, flags);
  const defaults = defaultTableChoices(workflow, book, todayOf(flags.today), layout);
  const { headings } = tableIn(book, layout);
  const matchBy = flags['match-by'];
  return {
    ...defaults,
    dateOrder:
      flags.dates === undefined
        ? undefined
        : oneOf('--dates', flags.dates, { 'day-first': 0, 'month-first': 0 }),
    createSteps: flags['create-steps'] ?? defaults.createSteps,
    includeInactive: flags['include-inactive'] ?? false,
    removeLeavers: flags['remove-leavers'] ?? false,
    keepGrants: flags['keep-grants'] ?? false,
    replaceGrants: flags['replace-grants'],
    reinstate: flags.reinstate,
    skipHidden: flags['skip-hidden'],
    activeWords: flags.active,
    // Of several tables, not all need have the column.
    matchBy: matchBy === undefined ? undefined : findIndex(headings, matchBy),
  };
}

const REMEDIES = [
  [UnknownEncoding, 'as in --encoding windows-1251, gb18030, shift_jis or euc-kr'],
  [IdClash, '--id-column COLUMN'],
  [UnmappedColumns, 'as in --column id=1 --column steps=2'],
  [AmbiguousDates, '--dates day-first or --dates month-first'],
] as const;

const FLAGS_BY_TOPIC: Partial<Record<string, string>> = {
  absent: '--remove-leavers',
  unmatchedSteps: '--create-steps',
  revoked: '--keep-grants',
  keptFromOthers: '--replace-grants',
  withdrawnByOne: '--replace-grants',
  otherSheets: '--sheet',
  inactive: '--include-inactive',
  expired: '--include-inactive',
  noSharedId: '--match-by',
  heldBack: '--reinstate',
  unknownStatus: '--active',
  hiddenRows: '--skip-hidden',
  notPeopleAtAll: '--shape',
  unreadLimit: '--column',
  unreadIds: '--id-column',
  unreadRoles: '--column',
  unreadUnits: '--column',
};

function withFlag(notice: Notice & { topic?: string }): Notice {
  const flag = FLAGS_BY_TOPIC[notice.topic ?? ''];
  return flag ? { ...notice, hint: `See ${flag}.` } : notice;
}

function todayOf(text: string | undefined): string {
  if (text === undefined) return localDay(new Date());
  if (readDate(text, 'day-first') === text) return text;
  throw new UsageError(`--today needs a date as YYYY-MM-DD, not ${quote(text)}`);
}

function layoutOf(
  workflow: Workflow,
  book: Book,
  flags: TableFlags,
): Layout & Pick<TableChoices, 'ignoredOnPurpose'> {
  const mappings = columnFlags(flags).map(({ meaning, column }) => ({
    field: oneOf('the meaning in --column', meaning, FIELDS),
    column,
  }));
  const hints = {
    ...placeFlags(book, flags),
    tableLayout: flags.shape === undefined ? undefined : oneOf('--shape', flags.shape, TABLE_LAYOUTS),
  };
  let layout = guessLayout(workflow, book, hints);
  // Naming a column shows where the headings are, even in a language that is not known.
  const named = mappings.find(({ column }) => !/^\d+$/.test(column));
  if (named && layout.headerRow === 0 && hints.headerRow === undefined) {
    const headerRow = rowHolding(book.sheets[layout.sheet], named.column);
    layout = guessLayout(workflow, book, { ...hints, sheet: layout.sheet, headerRow });
  }
  const { headings } = tableIn(book, layout);
  let { fields } = layout;
  for (const { field, column } of mappings)
    fields = remap(fields, headings, indexIn(headings, column, 'column'), field);
  const ignoredOnPurpose = mappings
    .filter(({ field }) => field === 'ignore')
    .map(({ column }) => indexIn(headings, column, 'column'));
  const namesIds = mappings.some(({ field }) => field === 'id');
  return { ...layout, fields, ignoredOnPurpose, ...(namesIds && { notPeople: undefined }) };
}

const rowHolding = ({ rows, numbers }: Sheet, heading: string): number =>
  numbers[rows.slice(0, 40).findIndex((row) => row.some((cell) => fold(cell) === fold(heading)))] ?? 0;

function describeLayout(book: Book, layout: Layout): Notice {
  const { headings } = tableIn(book, layout);
  const labelsOf = (field: string) =>
    layout.fields.flatMap((other, i) => (other === field ? [columnLabel(headings, i)] : []));
  const used = Object.keys(FIELDS).filter((field) => labelsOf(field).length > 0);
  const sheet = book.sheets[layout.sheet].name;
  return {
    severity: 'info',
    text: `The columns${sheet && ` of sheet ${quote(sheet)}`} were read as follows.`,
    details: used.map((field) => `${field}: ${listSome(labelsOf(field), 30)}`),
  };
}
