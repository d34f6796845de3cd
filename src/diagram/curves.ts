// The lines between boxes, as cubic Bézier curves that start and end on the boxes' borders.
import type { Position } from '../model/workflow.ts';
import { centreOf, contains, type Box } from './boxes.ts';

export type Curve = readonly [Position, Position, Position, Position];

const between = (a: Position, b: Position, t: number): Position => ({
  x: a.x + (b.x - a.x) * t,
  y: a.y + (b.y - a.y) * t,
});

export function pointOn([a, b, c, d]: Curve, t: number): Position {
  const s = 1 - t;
  const wa = s * s * s;
  const wb = 3 * s * s * t;
  const wc = 3 * s * t * t;
  const wd = t * t * t;
  return { x: wa * a.x + wb * b.x + wc * c.x + wd * d.x, y: wa * a.y + wb * b.y + wc * c.y + wd * d.y };
}

/** The part of a curve from `start` to `end`, by its blossom. */
function partOf([a, b, c, d]: Curve, start: number, end: number): Curve {
  const at = (t: number, u: number, v: number) => {
    const middle = between(b, c, t);
    return between(between(between(a, b, t), middle, u), between(middle, between(c, d, t), u), v);
  };
  return [at(start, start, start), at(start, start, end), at(start, end, end), at(end, end, end)];
}

function crossing(curve: Curve, box: Box, inside: number, outside: number): number {
  for (let i = 0; i < 12; i++) {
    const middle = (inside + outside) / 2;
    if (contains(box, pointOn(curve, middle))) inside = middle;
    else outside = middle;
  }
  return outside;
}

/** The unit vector at right angles to the line between two boxes, pointing down or else right. */
export function across(from: Box, to: Box): Position {
  const [a, b] = [centreOf(from), centreOf(to)];
  const length = Math.hypot(b.x - a.x, b.y - a.y);
  if (length === 0) return { x: 0, y: 1 };
  const sign = Math.sign(b.x - a.x) || Math.sign(a.y - b.y);
  return { x: (sign * (a.y - b.y)) / length, y: (sign * (b.x - a.x)) / length };
}

/** An arc from centre to centre whose middle is `bend` off the straight line, cut at both borders. */
export function arc(from: Box, to: Box, bend: number): Curve {
  const [a, d] = [centreOf(from), centreOf(to)];
  const normal = across(from, to);
  const lifted = ({ x, y }: Position) => ({
    x: x + (normal.x * bend * 4) / 3,
    y: y + (normal.y * bend * 4) / 3,
  });
  const whole: Curve = [a, lifted(between(a, d, 0.25)), lifted(between(a, d, 0.75)), d];
  return partOf(whole, crossing(whole, from, 0, 1), crossing(whole, to, 1, 0));
}

export const written = ({ x, y }: Position) => `${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`;

export const pathOf = ([a, b, c, d]: Curve): string =>
  `M${written(a)}C${written(b)} ${written(c)} ${written(d)}`;

/** The outline of an arrowhead that comes from `before`. */
export function arrowheadAt(tip: Position, before: Position, length = 10): string {
  const angle = Math.atan2(before.y - tip.y, before.x - tip.x);
  const barb = (turn: number) => ({
    x: tip.x + length * Math.cos(angle + turn),
    y: tip.y + length * Math.sin(angle + turn),
  });
  return `M${written(tip)}L${written(barb(0.45))}L${written(barb(-0.45))}Z`;
}
