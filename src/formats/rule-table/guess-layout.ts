// Whether a table holds rules. A staff list with "Role 1" and "Role 2" must not pass for one.
import { LIMITS } from '../../model/schema/limits.ts';
import type { Workflow } from '../../model/workflow.ts';
import { readMark } from '../table/cells/marks.ts';
import { guessLayout } from '../table/choices.ts';
import { listsPeople } from '../table/fields.ts';
import { sampleOf } from '../table/guess/columns.ts';
import { type Known, knownIn, share } from '../table/guess/known.ts';
import { conceptsIn } from '../table/guess/lexicon.ts';
import { type Book, type Sheet, type Table, tableOf } from '../table/sheet.ts';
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
  /^(conflicts?|conflicting|incompatible|excludes|mutuallyexclusive|cannot|mustnot|unvereinbar)/;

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
    const firstMark = matrixIn(tableOf(top, headerRow), known);
    if (firstMark !== undefined) return { sheet, headerRow, shape: 'rule-matrix', firstMark };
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
  if (!isAsked && (!saysRules || words.length > WIDEST_LIST)) return undefined;
  const samples = words.map((_, column) => sampleOf(table, column));
  const isOfPeople = (heading: string, column: number) =>
    share(samples[column], (cell) => known.person(cell) && !known.step(cell)) > 0.5 ||
    (['person', 'user', 'account', 'email'] as const).some(
      (concept) =>
        conceptsIn(heading).has(concept) && !DUTY.test(words[column]) && !/owner/.test(words[column]),
    );
  if (!isAsked && (table.headings.some(isOfPeople) || words.some((word) => OF_ORDER.test(word))))
    return undefined;

  const ofSteps = [...words.keys()].filter((column) => share(samples[column], known.step) > 0.5);
  const headed = [...words.keys()].flatMap((a) => {
    const stem = words[a].replace(FIRST, '');
    const b = words.findIndex(
      (word, i) =>
        i > a &&
        (OPPOSED.test(word) ||
          (stem !== words[a] && word !== stem && word.replace(SECOND, '') === stem) ||
          (SECOND.test(word) && word.replace(SECOND, '') === words[a])),
    );
    const isDuty = DUTY.test(words[a]) || namesRoles(words[a]);
    const holdsNames = (column: number) =>
      share(samples[column], (cell) => readMark(cell) === undefined) > 0.5;
    return b >= 0 && isDuty && holdsNames(a) && holdsNames(b) && !words.includes(`${stem}3`) ? [[a, b]] : [];
  });
  const knownShare = (pair: number[]) =>
    share(
      pair.flatMap((column) => samples[column]),
      (cell) => known.step(cell) || known.role(cell),
    );
  const [named] = headed.sort((a, b) => knownShare(b) - knownShare(a));
  if (named) return fieldsAround(table, named);
  // An id and a name side by side are one step, and not a pair.
  const isPair =
    ofSteps.length === 2 &&
    !ofSteps.some((column) => /(id|name)$/.test(words[column]) && !known.step(table.headings[column]));
  return isPair ? fieldsAround(table, ofSteps) : undefined;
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
