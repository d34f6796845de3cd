// Whether a table holds rules. A staff list with "Role 1" and "Role 2" must not pass for one.
import { LIMITS } from '../../model/schema/limits.ts';
import type { Workflow } from '../../model/workflow.ts';
import { readMark } from '../table/cells/marks.ts';
import { guessLayout } from '../table/choices.ts';
import { listsPeople } from '../table/fields.ts';
import { sampleOf } from '../table/guess/columns.ts';
import { type Known, knownIn, share } from '../table/guess/known.ts';
import { conceptsIn } from '../table/guess/lexicon.ts';
import { type Book, type Sheet, type Table, tableOf, withColumnFirst } from '../table/sheet.ts';
import { bare, fold } from '../table/words.ts';
import type { PairField, RuleLayout, RuleShape } from './layout.ts';

const HEADER_ROWS = 12;
const LABEL_COLUMNS = 4;
const WIDEST_LIST = 60;
const SAMPLE_ROWS = 2 * LIMITS.steps;

export const namesRoles = (heading: string): boolean =>
  /role|rolle|^rol|group|gruppe|profil/.test(bare(heading));

const DUTY =
  /dut(y|ies)|step|task|activit|function|funktion|fonction|funcion|permission|privilege|entitlement|transa[ck]tion|tcode|action|process|aufgabe|tatigkeit|schritt|tache|tarea/;
const OF_RULES =
  /risk|risiko|risque|riesgo|conflict|konflikt|conflit|incompatib|exclusive|sod|control|kontrolle|rule|regel|reason|rationale|dut(y|ies)/;
const OF_ORDER = /^(from|to|source|target|next|nextstep|predecessor|successor|parent|inherits|von|nach)$/;
const FIRST = /^(first|left|erste[rs]?)|(1|a|one)$/;
const SECOND = /^(second|right|zweite[rs]?|other|conflicting|incompatible)|(2|b|two)$/;
const OPPOSED =
  /^(conflicts?(with|ing|$)|conflict(role|dut|task|step)|incompatible|excludes|mutuallyexclusive|cannot|mustnot|unvereinbar)/;

const OTHER_COLUMNS: [PairField, RegExp][] = [
  [
    'id',
    /^(rule|risk|control|conflict|sod|regel|risiko)?(id|no|nr|number|ref|reference|code|key)$|^(rule|control|sod)$/,
  ],
  ['name', /^(rule|risk|control|conflict)?(name|title)$/],
  ['level', /^level$/],
  ['static', /^(static|nobodymayholdboth)$/],
  ['enabled', /^(inforce|enabled|active|aktiv)$/],
  ['reason', /reason|rationale|why|justification|grund|motif|motivo/],
  [
    'reason',
    /^(rule|risk|control|conflict|risiko)?(description|beschreibung|notes?|comments?)$|^(risk|risiko)$/,
  ],
];

export interface RuleHints {
  sheet?: number;
  headerRow?: number;
  /** The user says that it has this shape, so less is asked of it. */
  shape?: RuleShape;
}

/** Undefined for a file that seems to hold people, or anything else. */
export function guessRuleLayout(
  workflow: Workflow,
  book: Book,
  hints: RuleHints = {},
): RuleLayout | undefined {
  const known = knownIn(workflow);
  for (const sheet of hints.sheet === undefined ? book.sheets.keys() : [hints.sheet]) {
    const layout = layoutIn(topOf(book.sheets[sheet]), known, { ...hints, sheet });
    if (!layout) continue;
    if (hints.shape || hints.sheet !== undefined || book.sheets.length === 1) return layout;
    // A workbook of people may keep its rules on a further sheet.
    const people = guessLayout(workflow, book);
    return people.sheet !== sheet && !people.notPeople && listsPeople(people.fields) ? undefined : layout;
  }
  return hints.shape && plainLayout(book, hints.shape, hints);
}

function layoutIn(top: Sheet, known: Known, hints: RuleHints & { sheet: number }): RuleLayout | undefined {
  const { sheet, shape } = hints;
  const candidates = hints.headerRow === undefined ? top.numbers.slice(0, HEADER_ROWS) : [hints.headerRow];
  for (const headerRow of shape === 'rule-pairs' ? [] : candidates) {
    const table = tableOf(top, headerRow);
    const labelColumn = labelsAmongMarks(table);
    const firstMark = matrixIn(withColumnFirst(table, labelColumn), known);
    if (firstMark !== undefined) return { sheet, headerRow, shape: 'rule-matrix', firstMark, labelColumn };
  }
  // A list has its headings in the first row that is not a mere title.
  const widths = top.rows.slice(0, HEADER_ROWS).map((row) => row.filter(Boolean).length);
  const headerRow =
    hints.headerRow ?? top.numbers[widths.findIndex((width) => 2 * width > Math.max(...widths))];
  const table = tableOf(top, headerRow);
  const fields = shape === 'rule-matrix' ? undefined : pairsIn(table, known, shape !== undefined);
  if (!fields) return undefined;
  const isHeadless = table.headings.every(known.step);
  const rowAbove = top.numbers[top.numbers.indexOf(headerRow) - 1] ?? 0;
  return { sheet, headerRow: isHeadless ? rowAbove : headerRow, shape: 'rule-pairs', fields };
}

function plainLayout(
  book: Book,
  shape: RuleShape,
  { sheet = 0, headerRow = book.sheets[sheet].numbers[0] }: RuleHints,
): RuleLayout {
  if (shape === 'rule-matrix') return { sheet, headerRow, shape, firstMark: 1 };
  const table = tableOf(book.sheets[sheet], headerRow);
  const [first, second] = fieldsAround(table, []).flatMap((field, i) => (field === 'ignore' ? i : []));
  return { sheet, headerRow, shape, fields: fieldsAround(table, [first, second]) };
}

const topOf = (sheet: Sheet): Sheet => ({
  ...sheet,
  rows: sheet.rows.slice(0, SAMPLE_ROWS),
  numbers: sheet.numbers.slice(0, SAMPLE_ROWS),
});

/** The one column that repeats the headings, if it stands to the right of some that it names. */
function labelsAmongMarks(table: Table): number | undefined {
  const [headings, rows] = [table.headings, table.rows.slice(0, HEADER_ROWS)];
  const places = new Map(
    headings.flatMap((heading, i) => (/\p{L}/u.test(heading) ? [[fold(heading), i]] : [])),
  );
  const named = (column: number) => new Set(rows.flatMap((row) => places.get(fold(row[column] ?? '')) ?? []));
  const [column, other] = [...headings.keys()].filter(
    (each) => named(each).size > Math.max(1, rows.length / 2),
  );
  return column > 0 && other === undefined && Math.min(...named(column)) < column ? column : undefined;
}

/** The same duties stand down the side and along the top. Gives the first column of marks. */
function matrixIn(table: Table, known: Known): number | undefined {
  const { headings, rows } = table;
  for (let labels = 0; labels < Math.min(LABEL_COLUMNS, headings.length - 2); labels++) {
    const side = rows.flatMap((row) => row[labels] || []);
    const inSide = new Set(side.map(fold));
    const likeSide = [known.step, known.role].find((knows) => share(side, knows) > 0.5);
    const isDuty = (heading: string) =>
      heading !== '' && (inSide.has(fold(heading)) || Boolean(likeSide?.(heading)));
    const firstMark = headings.findIndex((heading, i) => i > labels && isDuty(heading));
    const across = headings.slice(firstMark).filter(Boolean);
    if (firstMark < 0 || firstMark > LABEL_COLUMNS || across.length < 2 || share(across, isDuty) <= 0.5)
      continue;
    const isOnTop = (label: string) => across.some((heading) => fold(heading) === fold(label));
    if ((!likeSide && share(side, isOnTop) < 0.5) || share(side, known.person) > 0.5) continue;
    // In a list of pairs the cells are duties too.
    if (
      share(
        rows.flatMap((row) => row.slice(firstMark).filter(Boolean)),
        isDuty,
      ) > 0.5 &&
      !across.every((heading) => /^\d+$/.test(heading))
    )
      continue;
    // Roles that are named after their steps, and granted them.
    const ownCells = rows.map(
      (row) => row[headings.findIndex((h, i) => i >= firstMark && fold(h) === fold(row[labels] ?? ''))] ?? '',
    );
    if (
      namesRoles(headings[labels]) &&
      share(across, known.step) > 0.5 &&
      ownCells.some((cell) => readMark(cell))
    )
      continue;
    return firstMark;
  }
  return undefined;
}

function pairsIn(table: Table, known: Known, isAsked: boolean): PairField[] | undefined {
  const words = table.headings.map(bare);
  const saysRules = words.length === 2 || words.some((word) => OF_RULES.test(word));
  if (!isAsked && (!saysRules || words.some((word) => OF_ORDER.test(word)))) return undefined;
  const columns = table.headings.slice(0, WIDEST_LIST).map((heading, place): Column => ({
    place,
    heading,
    word: words[place],
    sample: sampleOf(table, place),
  }));
  if (!isAsked && columns.some((column) => holdsPeople(column, known))) return undefined;
  const pair = pairByHeadings(columns, known) ?? pairByValues(columns, known);
  return (
    pair &&
    fieldsAround(
      table,
      pair.map(({ place }) => place),
    )
  );
}

interface Column {
  place: number;
  heading: string;
  /** The heading's letters and digits. */
  word: string;
  sample: string[];
}

function holdsPeople({ heading, word, sample }: Column, known: Known): boolean {
  if (share(sample, (cell) => known.person(cell) && !known.step(cell)) > 0.5) return true;
  const concepts = conceptsIn(heading);
  const namesPeople = (['person', 'user', 'account', 'email'] as const).some((each) => concepts.has(each));
  return namesPeople && !DUTY.test(word) && !word.includes('owner');
}

/** "Function 1" and "Function 2", "Role" and "Other role", or "Task" and "Conflicts with". */
function pairByHeadings(columns: Column[], known: Known): Column[] | undefined {
  const named = columns.filter(({ sample }) => share(sample, (cell) => readMark(cell) === undefined) > 0.5);
  const pairs = named.flatMap((first) => {
    const stem = first.word.replace(FIRST, '');
    const isSecond = ({ word }: Column) =>
      OPPOSED.test(word) || (SECOND.test(word) && [stem, first.word].includes(word.replace(SECOND, '')));
    const second = named.find((other) => other !== first && isSecond(other));
    const isDuty = (DUTY.test(first.word) || namesRoles(first.word)) && !OPPOSED.test(first.word);
    return second && isDuty && !columns.some(({ word }) => word === `${stem}3`) ? [[first, second]] : [];
  });
  const isKnown = (cell: string) => known.step(cell) || known.role(cell);
  const knownShare = (pair: Column[]) =>
    share(
      pair.flatMap(({ sample }) => sample),
      isKnown,
    );
  return pairs.sort((a, b) => knownShare(b) - knownShare(a))[0];
}

function pairByValues(columns: Column[], known: Known): Column[] | undefined {
  const ofSteps = columns.filter(({ sample }) => share(sample, known.step) > 0.5);
  // An id and a name side by side are one step, and a role may be named after its step.
  const isOther = ({ heading, word }: Column) =>
    (/(id|name)$/.test(word) || namesRoles(word)) && !known.step(heading);
  return ofSteps.length === 2 && !ofSteps.some(isOther) ? ofSteps : undefined;
}

/** The meaning of each column, given those of the two duties. */
function fieldsAround(table: Table, [first, second]: number[]): PairField[] {
  const fields = table.headings.map((_, column): PairField => {
    if (column === first || column === second) return column === first ? 'first' : 'second';
    const values = sampleOf(table, column);
    return values.length > 0 && values.every((cell) => /^(different|same)$/i.test(cell)) ? 'kind' : 'ignore';
  });
  for (const [field, pattern] of OTHER_COLUMNS) {
    const column = table.headings.findIndex(
      (heading, i) => fields[i] === 'ignore' && pattern.test(bare(heading)),
    );
    // Elsewhere a level is that of the risk.
    const fits = field !== 'level' || fields.includes('kind');
    if (column >= 0 && fits && !fields.includes(field)) fields[column] = field;
  }
  return fields;
}
