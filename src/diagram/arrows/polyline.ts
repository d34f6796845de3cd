// Lines of upright and level stretches.
import type { Position } from '../../model/workflow.ts';
import { boundsOf, grown, type Box } from '../boxes.ts';
import { written } from '../curves.ts';

export type Polyline = readonly Position[];

const CORNER = 10;

const distance = (a: Position, b: Position) => Math.abs(a.x - b.x) + Math.abs(a.y - b.y);

export function towards(from: Position, to: Position, length: number): Position {
  return { x: from.x + Math.sign(to.x - from.x) * length, y: from.y + Math.sign(to.y - from.y) * length };
}

/** Only the ends and the corners. */
export const straightened = (points: Polyline): Polyline =>
  points.filter((point, i) => {
    const [before, after] = [points[i - 1], points[i + 1]];
    return !before || !after || (before.x !== after.x && before.y !== after.y);
  });

/** A box round each stretch. */
export const stretchesOf = (points: Polyline, margin = 1): Box[] =>
  points
    .slice(1)
    .map((end, i) => grown(boundsOf([points[i], end].map((at) => ({ ...at, width: 0, height: 0 }))), margin));

/** Points a `stride` apart from the start of the line, as far as `most` along it. */
export function along(points: Polyline, stride: number, most: number): Position[] {
  const stops: Position[] = [];
  for (let i = 1, passed = 0; i < points.length; passed += distance(points[i - 1], points[i++])) {
    const end = Math.min(passed + distance(points[i - 1], points[i]), most);
    while (stops.length * stride <= end)
      stops.push(towards(points[i - 1], points[i], stops.length * stride - passed));
  }
  return stops;
}

export const lengthOf = (points: Polyline): number =>
  points.slice(1).reduce((sum, point, i) => sum + distance(points[i], point), 0);

export function roundedPath(points: Polyline): string {
  const corners = points.slice(1, -1).map((corner, i) => {
    const [before, after] = [points[i], points[i + 2]];
    const radius = Math.min(CORNER, distance(before, corner) / 2, distance(corner, after) / 2);
    const [start, end] = [towards(corner, before, radius), towards(corner, after, radius)];
    return `L${written(start)}Q${written(corner)} ${written(end)}`;
  });
  return `M${written(points[0])}${corners.join('')}L${written(points.at(-1)!)}`;
}
