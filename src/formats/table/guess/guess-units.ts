import { groupBy } from '../../../model/group-by.ts';
import { arePaths, pathReader } from '../cells/paths.ts';
import { byRank, type Column, having, ignore } from './columns.ts';
import { isPrefixed, namesCodes, usualDepth } from './headings.ts';

/** Leaves either one path or a column for each level. */
export function settleUnits(columns: Column[]): void {
  const guessedLevels = () => having(columns, 'level').filter(({ heading }) => !isPrefixed(heading));
  // A code is a poor name for a unit, and serves only where the table has nothing else.
  for (const rivals of groupBy(guessedLevels(), ({ heading }) => usualDepth(heading)).values()) {
    const codes = rivals.filter(({ heading }) => namesCodes(heading));
    if (codes.length < rivals.length) ignore(codes);
  }
  // The company is rarely what a rule means, and is often the same for all.
  const companies = guessedLevels().filter(({ heading }) => usualDepth(heading) === 0);
  if (having(columns, 'level', 'path').length > companies.length) ignore(companies);
  for (const [depth, rivals] of groupBy(guessedLevels(), ({ heading }) => usualDepth(heading))) {
    if (depth !== undefined) ignore(doublesAmong(rivals));
  }
  const [only, ...others] = guessedLevels();
  if (only && others.length === 0 && arePaths(only.values)) only.field = 'path';

  // Of several ways to place people, take whichever tells most of them apart.
  const [path, ...poorer] = having(columns, 'path').sort(
    (a, b) => unitsOnPath(b) - unitsOnPath(a) || byRank(a, b),
  );
  ignore(poorer);
  const levels = having(columns, 'level');
  if (path && levels.length > 0) ignore(unitsOnPath(path) >= unitsAtLevels(levels) ? levels : [path]);
}

/** A department's code beside its name is the same level twice. The longer values are the names. */
function doublesAmong(rivals: Column[]): Column[] {
  const [kept, ...others] = rivals.toSorted((a, b) => b.values.join().length - a.values.join().length);
  return others.filter((other) =>
    [kept, other].every((column) => unitsAtLevels([column]) === unitsAtLevels([kept, other])),
  );
}

const countUnits = (paths: string[][]): number =>
  new Set(paths.filter((names) => names.some(Boolean)).map((names) => names.join('\n'))).size;

const unitsOnPath = ({ heading, values, cells }: Column): number =>
  countUnits(cells.map(pathReader(heading, values)));

const unitsAtLevels = (levels: Column[]): number =>
  countUnits(levels[0].cells.map((_, row) => levels.map(({ cells }) => cells[row])));
