// A table of rules as a list of pairs of words, which may or may not name steps.
import { InputError, quote } from '../../model/input-error.ts';
import { doubtOf, noticeOf, type Notice } from '../shared/imported.ts';
import { isError } from '../table/cells/damage.ts';
import { isBlank, readMark } from '../table/cells/marks.ts';
import { columnLabel, type Table, withColumnFirst } from '../table/sheet.ts';
import { fold } from '../table/words.ts';
import { namesRoles } from './guess-layout.ts';
import type { PairField, RuleLayout } from './layout.ts';
import { guessMarks, type Mark, qualifiersIn, saysMore, STATIC } from './marks.ts';

/** The words that a table has for one duty, such as its number and its name. */
export interface Duty {
  labels: string[];
  /** Its heading calls it a role. */
  isRole: boolean;
}

export interface Pair {
  row: number;
  duties: [Duty, Duty];
  type: 'different' | 'same';
  level?: string;
  id?: string;
  name?: string;
  reason?: string;
  /** Absent where the table does not say. */
  isStatic?: boolean;
  isEnabled?: boolean;
}

export interface Pairs {
  pairs: Pair[];
  /** Those with no pair too. */
  duties: Duty[];
  marks: Mark[];
  notices: Notice[];
}

const MARGINS = /^(totals?|sum|summe|count|notes?|comments?|remarks?|description|owner)$/i;

/** The matrix without the rows and columns of totals and remarks around it. */
function withoutMargins({ headings, rows, numbers }: Table, firstMark: number): Table {
  const isMargin = (label: string, opposite: string[]) => MARGINS.test(label) && !opposite.includes(label);
  const labels = rows.flatMap((row) => row.slice(0, firstMark));
  const isKept = headings.map((heading, column) => column < firstMark || !isMargin(heading, labels));
  const places = [...rows.keys()].filter((i) => !isMargin(rows[i].find(Boolean)!, headings));
  const cut = (cells: string[]) => cells.filter((_, column) => isKept[column]);
  return {
    headings: cut(headings),
    rows: places.map((i) => cut(rows[i])),
    numbers: places.map((i) => numbers[i]),
  };
}

export function readMatrix(
  table: Table,
  { firstMark, labelColumn }: RuleLayout & { shape: 'rule-matrix' },
  chosen?: string[],
): Pairs {
  const { headings, rows, numbers } = withoutMargins(withColumnFirst(table, labelColumn), firstMark);
  const isRole = headings.slice(0, firstMark).some(namesRoles);
  const side = rows.map((row): Duty => ({ labels: row.slice(0, firstMark).filter(Boolean), isRole }));
  const withLabel = new Map<string, Duty | undefined>();
  for (const duty of side) {
    for (const label of new Set(duty.labels)) {
      // A label that several rows have is a category, and stands for none of them.
      for (const key of new Set([label, `\n${fold(label)}`]))
        withLabel.set(key, withLabel.has(key) ? undefined : duty);
    }
  }
  const top = headings.map(
    (heading) =>
      withLabel.get(heading) ??
      withLabel.get(`\n${fold(heading)}`) ?? { labels: [heading].filter(Boolean), isRole },
  );
  const cells = rows.flatMap((row, i) =>
    row.flatMap((text, column) => {
      const isMark = column >= firstMark && text !== '' && top[column] !== side[i];
      return isMark ? { text, row: numbers[i], duties: [side[i], top[column]] as Pair['duties'] } : [];
    }),
  );
  const isLabelled = ({ duties }: (typeof cells)[number]) => duties.every(({ labels }) => labels.length > 0);
  const counts = new Map<string, number>();
  for (const { text } of cells.filter(isLabelled)) counts.set(text, (counts.get(text) ?? 0) + 1);
  const marks = guessMarks(counts).map((mark) =>
    chosen
      ? { ...mark, separates: chosen.some((text) => fold(text) === fold(mark.text)), isUnknown: false }
      : mark,
  );
  const separating = new Set(marks.flatMap(({ text, separates }) => (separates ? text : [])));
  const marked = cells.filter((cell) => isLabelled(cell) && separating.has(cell.text));
  const pairs = marked.flatMap(({ text, row, duties }) =>
    (qualifiersIn(text) ?? ['']).map((qualifier): Pair => ({
      row,
      duties,
      type: 'different',
      ...(fold(qualifier) === STATIC ? { isStatic: true } : qualifier && { level: qualifier }),
      ...(saysMore(text) && { reason: text }),
    })),
  );

  const keyOf = (duties: Duty[]) => JSON.stringify(duties.map(({ labels }) => labels));
  const apart = new Set(marked.map(({ duties }) => keyOf(duties)));
  const contradicted = cells.filter(
    ({ text, duties }) => !separating.has(text) && !isBlank(text) && apart.has(keyOf(duties.toReversed())),
  );
  const unknown = marks.filter(({ isUnknown }) => isUnknown);
  return {
    pairs,
    duties: [...new Set([...side, ...top.slice(firstMark)])].filter(({ labels }) => labels.length > 0),
    marks,
    notices: [
      ...doubtOf(
        'These marks are not known.',
        unknown.map(
          ({ text, separates }) =>
            `${quote(text)} is ${separates ? 'taken to keep the pair apart' : 'left out'}`,
        ),
      ),
      ...doubtOf(
        'The two halves of the matrix disagree on these pairs. They are kept apart.',
        contradicted.map(
          ({ row, duties }) => `row ${row}: ${duties.map(({ labels }) => labels.join(' ')).join(' and ')}`,
        ),
      ),
      ...doubtOf(
        'These marks stand in a row or column with no name, and are left out.',
        cells.filter((cell) => !isLabelled(cell)).map(({ row, text }) => `row ${row}: ${quote(text)}`),
      ),
    ],
  };
}

export function readPairList({ headings, rows, numbers }: Table, fields: readonly PairField[]): Pairs {
  const sides = [fields.indexOf('first'), fields.indexOf('second')];
  if (sides.includes(-1))
    throw new InputError('', 'a list of pairs needs a column for each of the two duties');
  // "Conflicts with" is of the same sort as the column before it.
  const areRoles = sides.map(
    (column, i) =>
      namesRoles(headings[column]) ||
      (i > 0 && /with|mit/i.test(headings[column]) && namesRoles(headings[sides[0]])),
  );
  const halves: string[] = [];
  const pairs = rows.flatMap((cells, i): Pair[] => {
    const row = numbers[i];
    const cell = (field: PairField) => cells[fields.indexOf(field)] || undefined;
    const flag = (field: PairField) => {
      const text = cell(field);
      // A placeholder such as "?" does not say no, and so must not switch a rule off.
      if (text === undefined || (isBlank(text) && !isError(text))) return undefined;
      if (!isError(text) && readMark(text) !== undefined) return readMark(text);
      throw new InputError(
        `row ${row}`,
        `${quote(text)} under ${quote(columnLabel(headings, fields.indexOf(field)))} is neither yes nor no`,
      );
    };
    const type = fold(cell('kind') ?? 'different');
    if (type !== 'different' && type !== 'same')
      throw new InputError(
        `row ${row}`,
        `the rule ${quote(cell('kind')!)} is neither "different" nor "same"`,
      );
    const [first, second] = sides.map((column, side) => ({
      labels: [cells[column] ?? ''],
      isRole: areRoles[side],
    }));
    if (!first.labels[0] || !second.labels[0]) {
      halves.push(`row ${row}: ${cells.filter(Boolean).join(', ').slice(0, 80)}`);
      return [];
    }
    const [id, name, reason, level] = (['id', 'name', 'reason', 'level'] as const).map(cell);
    return [
      {
        row,
        duties: [first, second],
        type,
        id,
        name,
        reason,
        level,
        isStatic: flag('static'),
        isEnabled: flag('enabled'),
      },
    ];
  });
  const unused = headings.filter((heading, i) => heading && fields[i] === 'ignore');
  const isOfState = (heading: string) => /status|state|valid|expir|disabled|inactive/i.test(heading);
  return {
    pairs,
    duties: pairs.flatMap(({ duties }) => duties),
    marks: [],
    notices: [
      ...doubtOf('These rows do not name two duties, and are left out.', halves),
      ...doubtOf(
        'These columns may say that a rule is not in force, and are not read.',
        unused.filter(isOfState),
      ),
      ...noticeOf(
        'info',
        'These columns are not used.',
        unused.filter((heading) => !isOfState(heading)),
      ),
    ],
  };
}
