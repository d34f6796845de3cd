// The layout for steps with an order: left to right, by dagre. A long process winds back and
// forth in bands, since one endless row could only be shown too small to read.
import { Graph, layout } from '@dagrejs/dagre';
import type { Flow, Position } from '../model/workflow.ts';
import { backbone } from './backbone.ts';
import { CARD, GAP } from './sizes.ts';

const PITCH = CARD.width + GAP.width;
const FEWEST_COLUMNS = 3;
const ASPECT = 1.5;

export function layeredLayout(ids: readonly string[], flows: readonly Flow[]): Map<string, Position> {
  const columns = dagreColumns(ids, flows);
  let width = Math.min(FEWEST_COLUMNS, columns.length);
  let wound = wind(columns, width);
  while (width < columns.length && (width + 1) * PITCH <= ASPECT * wound.height)
    wound = wind(columns, ++width);
  const bands = Math.ceil(columns.length / width);
  return wind(columns, Math.ceil(columns.length / bands)).positions;
}

type Column = { id: string; y: number }[];

function dagreColumns(ids: readonly string[], flows: readonly Flow[]): Column[] {
  // dagre keys plain objects by node, so it is given numbers rather than the users' ids.
  const keyOf = new Map(ids.map((id, i) => [id, `n${i}`]));
  const graph = new Graph().setGraph({ rankdir: 'LR', nodesep: GAP.height * 0.75, ranksep: GAP.width });
  for (const key of keyOf.values()) graph.setNode(key, { ...CARD });
  for (const { from, to } of backbone(ids, flows)) graph.setEdge(keyOf.get(from)!, keyOf.get(to)!, {});
  layout(graph);

  const columns = new Map<number, Column>();
  for (const [id, key] of keyOf) {
    const { x, y } = graph.node(key) as Position;
    columns.set(x, [...(columns.get(x) ?? []), { id, y }]);
  }
  return [...columns].sort(([a], [b]) => a - b).map(([, column]) => column);
}

function wind(columns: Column[], width: number): { positions: Map<string, Position>; height: number } {
  const positions = new Map<string, Position>();
  let height = 0;
  for (let start = 0; start < columns.length; start += width) {
    const band = columns.slice(start, start + width);
    const ys = band.flat().map(({ y }) => y);
    const top = Math.min(...ys);
    const isReturning = (start / width) % 2 === 1;
    band.forEach((column, i) => {
      const x = (isReturning ? width - 1 - i : i) * PITCH;
      for (const { id, y } of column) positions.set(id, { x, y: height + y - top });
    });
    height += Math.max(...ys) - top + CARD.height + GAP.height + 32;
  }
  return { positions, height };
}
