import { InputError } from '../../../model/input-error.ts';
import { assertCount, LIMITS } from '../../../model/schema/limits.ts';
import { labelOf, type Workflow } from '../../../model/workflow.ts';
import { isBlank } from '../cells/marks.ts';
import { pathReader } from '../cells/paths.ts';
import { readReference } from '../cells/references.ts';
import { cached } from '../collections.ts';
import { columnsOf, type Field } from '../fields.ts';
import { isPrefixed, meaningOf, usualDepth, withoutOwner, withoutPrefix } from '../guess/headings.ts';
import { assertTableLimit } from '../read/collector.ts';
import { columnLabel, distinctValues, type Table } from '../sheet.ts';
import { fold, oneLine } from '../words.ts';

/** How the table says where people are. */
export interface UnitColumns {
  /** The names of its levels, widest first. */
  levels: string[];
  /** A name for each level, empty where the row has none. */
  pathIn: (row: string[], number: number) => string[];
}

export function unitColumns(workflow: Workflow, table: Table, fields: readonly Field[]): UnitColumns {
  if (fields.includes('path')) return pathColumn(workflow, table, fields.indexOf('path'));
  const columns = widestFirst(workflow, table, columnsOf(fields, 'level'));
  assertCount('levels', columns.length, '');
  const nameIn = cached((cell) => (isBlank(cell) ? '' : oneLine(cell)));
  return {
    levels: columns.map((column) => levelName(table, column)),
    pathIn: (row) => columns.map((column) => nameIn(row[column] ?? '')),
  };
}

/** "DEPARTMENT" and "departmentName" both give "Department". */
function levelName({ headings }: Table, column: number): string {
  const heading = oneLine(columnLabel(headings, column));
  if (isPrefixed(heading)) return readReference(withoutPrefix(heading)).name;
  const words = withoutOwner(heading)
    .replace(/ ?\[.*|\.name$/i, '')
    .replace(/(?<=\p{Ll})(?=\p{Lu})|_/gu, ' ');
  const name =
    words
      .toLowerCase()
      .replace(/ (name|id|code|no|number)$/, '')
      .trim() || heading;
  return name.replace(/^./u, (first) => first.toUpperCase());
}

/** By the first measure that tells all the columns apart, so that their order in the file does not matter. */
function widestFirst(workflow: Workflow, table: Table, columns: number[]): number[] {
  const { headings } = table;
  const existing = new Map(workflow.levels.map((level, depth) => [fold(labelOf(level)), depth]));
  const measures = [
    (column: number) => existing.get(fold(levelName(table, column))),
    (column: number) => (isPrefixed(headings[column]) ? column : undefined),
    (column: number) => usualDepth(headings[column]),
    (column: number) => Number(/\d$/.exec(meaningOf(headings[column])?.word ?? '')?.[0] ?? NaN),
  ];
  const depths =
    measures
      .map((measure) => columns.map(measure))
      .find((all) => new Set(all.filter(Number.isInteger)).size === columns.length) ??
    columns.map((column) => distinctValues(table, column).size);
  return columns.toSorted((a, b) => depths[columns.indexOf(a)]! - depths[columns.indexOf(b)]!);
}

const USUAL_NAMES = [[], ['Department'], ['Division', 'Department'], ['Division', 'Department', 'Team']];

function pathColumn(workflow: Workflow, table: Table, column: number): UnitColumns {
  const cells = [...distinctValues(table, column)].filter((cell) => !isBlank(cell));
  const namesIn = pathReader(table.headings[column], cells);
  const widest = new Set(
    workflow.units.filter((unit) => unit.parent === undefined).map((unit) => fold(labelOf(unit))),
  );
  let [depth, startsAtTop] = [0, false];
  // Counted here so that too many are refused before anyone is placed.
  const units = new Set<string>();
  for (const cell of cells) {
    const names = namesIn(cell);
    let path = '';
    for (const name of names.slice(0, LIMITS.levels)) units.add((path += `\n${fold(name)}`));
    assertTableLimit('units', units.size - workflow.units.length);
    depth = Math.max(depth, Math.min(names.length, LIMITS.levels));
    startsAtTop ||= names.length > 0 && widest.has(fold(names[0]));
  }
  // A path does not name its levels: it takes the workflow's where it fits them, or else the usual ones.
  const taken = startsAtTop || workflow.levels.length >= depth ? workflow.levels.map(labelOf) : [];
  const unused = (name?: string) =>
    taken.some((other) => fold(other) === fold(name ?? '')) ? undefined : name;
  const levels = Array.from(
    { length: depth },
    (_, i) => taken[i] ?? unused(USUAL_NAMES[depth]?.[i]) ?? `Level ${i + 1}`,
  );
  return {
    levels,
    pathIn(row, number) {
      const names = namesIn(row[column]);
      if (names.length <= LIMITS.levels) return levels.map((_, i) => names[i] ?? '');
      throw new InputError(
        `row ${number}`,
        `a path of ${names.length} units is past the limit of ${LIMITS.levels} levels`,
      );
    },
  };
}
