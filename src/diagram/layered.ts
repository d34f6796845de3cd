// The layout for steps with an order. The longest way through runs along the top lane, with branches
// below it. A long process winds back and forth in bands, since one endless row could not be read.
import type { Position } from '../model/workflow.ts';
import { pitchFor } from './sizes.ts';

export type Successors = ReadonlyMap<string, readonly string[]>;

/** How much more room than a card a step or decision needs. */
export interface Overhang {
  above: number;
  below: number;
}

interface Cell {
  id: string;
  column: number;
  row: number;
}

interface Block {
  cells: Cell[];
  columns: number;
  rows: number;
}

const FEWEST_COLUMNS = 3;
/** Five cards across can be read in the page's middle pane, so a modest process grows only downwards. */
const READABLE = { columns: 5, nodes: 60, size: 1100 };
/** The width of the page's middle pane over its height. */
const ASPECT = 1.2;
/** What an arrow from one band to the next costs, as a part of the diagram's size. */
const CUT_COST = 0.06;

/** The top left corner of a card's place for each key of `successors`. Cases start at its first keys. */
export function layeredLayout(
  successors: Successors,
  isDecision: (id: string) => boolean,
  overhangOf: (id: string) => Overhang,
): Map<string, Position> {
  const forward = withoutWaysBack(successors);
  const endsInWayBack = (id: string) => forward.get(id)!.length === 0 && successors.get(id)!.length > 0;
  const parts = connectedParts(forward).map((ids) => inLanes(ids, forward, endsInWayBack, isDecision));

  const most = successors.size <= READABLE.nodes ? READABLE.columns : 2 * Math.sqrt(successors.size);
  let best: { block: Block; cost: number } | undefined;
  for (let columns = FEWEST_COLUMNS; columns <= most; columns++) {
    const block = shelved(
      parts.map((cells) => wound(cells, columns)),
      columns,
    );
    const pitch = pitchFor(block.columns);
    const size = Math.max(block.columns * pitch.x, block.rows * pitch.y * ASPECT, READABLE.size);
    const cost = size * (1 + CUT_COST * Math.min(cuts(parts, forward, columns), 5));
    if (!best || cost < best.cost) best = { block, cost };
  }
  const { cells, columns, rows } = best!.block;
  const pitch = pitchFor(columns);
  const tops = [0];
  const overhang = (row: number, side: keyof Overhang) =>
    Math.max(0, ...cells.filter((cell) => cell.row === row).map(({ id }) => overhangOf(id)[side]));
  for (let row = 0; row < rows; row++)
    tops.push(tops[row] + overhang(row, 'below') + pitch.y + overhang(row + 1, 'above'));
  return new Map(cells.map(({ id, column, row }) => [id, { x: column * pitch.x, y: tops[row] }]));
}

/** Without the arrows that close a loop, and with each node before those that it leads to. */
function withoutWaysBack(successors: Successors): Successors {
  const open = new Set<string>();
  const finished = new Map<string, string[]>();
  const visit = (id: string) => {
    if (finished.has(id)) return;
    open.add(id);
    const onward = successors.get(id)!.filter((next) => !open.has(next));
    onward.toReversed().forEach(visit);
    open.delete(id);
    finished.set(id, onward);
  };
  [...successors.keys()].forEach(visit);
  return new Map([...finished].reverse());
}

/** The nodes that arrows join, each part in the order of `forward`, and the largest first. */
function connectedParts(forward: Successors): string[][] {
  const partOf = new Map([...forward.keys()].map((id) => [id, [id]]));
  for (const [id, nexts] of forward) {
    for (const next of nexts) {
      const [part, other] = [partOf.get(id)!, partOf.get(next)!];
      if (part === other) continue;
      for (const member of other) partOf.set(member, part);
      part.push(...other);
    }
  }
  const ids = [...forward.keys()];
  return [...new Set(partOf.values())]
    .reverse()
    .map((part) => ids.filter((id) => partOf.get(id) === part))
    .sort((a, b) => b.length - a.length);
}

/** A column for each node, after all that lead to it, and a lane that it shares with the rest of its branch. */
function inLanes(
  ids: string[],
  forward: Successors,
  endsInWayBack: (id: string) => boolean,
  isDecision: (id: string) => boolean,
): Cell[] {
  const columns = new Map(ids.map((id) => [id, 0]));
  const sources = new Map(ids.map((id) => [id, [] as string[]]));
  for (const id of ids) {
    for (const next of forward.get(id)!) {
      columns.set(next, Math.max(columns.get(next)!, columns.get(id)! + 1));
      sources.get(next)!.push(id);
    }
  }
  // How much lies ahead. Rework is a side branch, however long it is.
  const ahead = new Map<string, number>();
  for (const id of ids.toReversed()) {
    const nexts = forward.get(id)!;
    const beyond =
      nexts.length > 0
        ? Math.max(...nexts.map((next) => ahead.get(next)!))
        : endsInWayBack(id)
          ? -ids.length
          : 0;
    ahead.set(id, beyond + 1);
    if (sources.get(id)!.length === 0 && nexts.length > 0)
      columns.set(id, Math.min(...nexts.map((next) => columns.get(next)!)) - 1);
  }

  const cells = new Map<string, Cell>();
  const taken = new Set<string>();
  const isFree = (row: number, from: number, to: number) =>
    !span(from, to).some((column) => taken.has(`${column} ${row}`));
  const furthest = (candidates: readonly string[]) =>
    candidates.filter((id) => !cells.has(id)).toSorted((a, b) => ahead.get(b)! - ahead.get(a)!)[0];
  for (const first of [furthest(ids.filter((id) => sources.get(id)!.length === 0)), ...ids]) {
    if (cells.has(first)) continue;
    const branch = [first];
    for (let next; (next = furthest(forward.get(branch.at(-1)!)!)) !== undefined;) branch.push(next);
    const [source, ...otherSources] = sources.get(first)!.map((id) => cells.get(id)!);
    // A single step that goes no further hangs right below its decision.
    const hangs =
      source &&
      otherSources.length === 0 &&
      isDecision(source.id) &&
      !isDecision(first) &&
      forward.get(first)!.length === 0 &&
      isFree(source.row + 1, source.column, source.column);
    if (hangs) columns.set(first, source.column);
    const [from, to] = [columns.get(first)!, columns.get(branch.at(-1)!)!];
    let row = source?.row ?? 0;
    while (!isFree(row, from, to)) row++;
    for (const column of span(from, to)) taken.add(`${column} ${row}`);
    for (const id of branch) cells.set(id, { id, column: columns.get(id)!, row });
  }
  return [...cells.values()];
}

const span = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

/** The columns of each band, when as few bands as can be are about equally wide. */
function bandWidth(cells: Cell[], most: number): number {
  const columns = Math.max(...cells.map(({ column }) => column)) + 1;
  return Math.ceil(columns / Math.ceil(columns / most));
}

function wound(cells: Cell[], most: number): Block {
  const width = bandWidth(cells, most);
  const block: Block = { cells: [], columns: width, rows: 0 };
  for (let band = 0; block.cells.length < cells.length; band++) {
    const members = cells.filter(({ column }) => Math.floor(column / width) === band);
    const lanes = [...new Set(members.map(({ row }) => row))].sort((a, b) => a - b);
    const across = (column: number) => (band % 2 === 0 ? column % width : width - 1 - (column % width));
    // A short band may stand beside a side branch of the one before, if a column stays free between them.
    const last = block.cells.filter(({ row }) => row === block.rows - 1);
    const isBeside =
      band > 0 &&
      members.every((cell) => last.every(({ column }) => Math.abs(across(cell.column) - column) > 1));
    const top = block.rows - (isBeside ? 1 : 0);
    for (const { id, column, row } of members)
      block.cells.push({ id, column: across(column), row: top + lanes.indexOf(row) });
    block.rows = top + lanes.length;
  }
  return block;
}

/** How many arrows go from one band to another, beyond the one that must. */
function cuts(parts: Cell[][], forward: Successors, most: number): number {
  let count = 0;
  for (const cells of parts) {
    const width = bandWidth(cells, most);
    const bands = new Map(cells.map(({ id, column }) => [id, Math.floor(column / width)]));
    for (const [id, band] of bands)
      count += forward.get(id)!.filter((next) => bands.get(next) !== band).length;
    count -= Math.max(...bands.values());
  }
  return count;
}

/** Blocks side by side while they fit, then below. */
function shelved(blocks: Block[], columns: number): Block {
  const all: Block = { cells: [], columns: 0, rows: 0 };
  let [left, top] = [0, 0];
  for (const block of blocks) {
    if (left + block.columns > columns) [left, top] = [0, all.rows];
    for (const { id, column, row } of block.cells)
      all.cells.push({ id, column: left + column, row: top + row });
    left += block.columns;
    all.columns = Math.max(all.columns, left);
    all.rows = Math.max(all.rows, top + block.rows);
  }
  return all;
}
