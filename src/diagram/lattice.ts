// The layout for steps without an order. Cards sit on a brick-like lattice, which is compact and
// cannot overlap, and swap places until steps that share a rule are near one another.
import type { Constraint, Position } from '../model/workflow.ts';
import { CARD, GAP } from './sizes.ts';

const PITCH = { x: CARD.width + GAP.width, y: CARD.height + GAP.height + 16 };
const ASPECT = 0.9;
/** Bounds the work, in ties looked at, whatever the number of rules. */
const EFFORT = 3_000_000;
const MOST_PARTNERS = 5;

interface Tie {
  step: number;
  weight: number;
}

export function latticeLayout(ids: readonly string[], rules: readonly Constraint[]): Map<string, Position> {
  const columns = Math.ceil(Math.sqrt((ids.length * ASPECT * PITCH.y) / PITCH.x));
  const spots = ids.map((_, i) => {
    const row = Math.floor(i / columns);
    return { x: ((i % columns) + (row % 2) / 2) * PITCH.x, y: row * PITCH.y };
  });
  shortenTies(spots, tiesOf(ids, rules));
  return new Map(ids.map((id, i) => [id, spots[i]]));
}

function tiesOf(ids: readonly string[], rules: readonly Constraint[]): Tie[][] {
  const indexOf = new Map(ids.map((id, i) => [id, i]));
  const weights = ids.map(() => new Map<number, number>());
  const add = (a: number, b: number, weight: number) => weights[a].set(b, (weights[a].get(b) ?? 0) + weight);
  for (const rule of rules) {
    const members = rule.steps.flatMap((id) => indexOf.get(id) ?? []);
    members.forEach((a, i) => {
      for (const b of members.slice(i + 1, i + 1 + MOST_PARTNERS)) {
        add(a, b, 1 / (members.length - 1));
        add(b, a, 1 / (members.length - 1));
      }
    });
  }
  return weights.map((partners) => [...partners].map(([step, weight]) => ({ step, weight })));
}

/** Threshold accepting: a swap that is a little worse passes at first, and none does at the end. */
function shortenTies(spots: Position[], ties: Tie[][]): void {
  const tieCount = ties.reduce((sum, { length }) => sum + length, 0);
  if (tieCount === 0) return;
  const lengthAt = (step: number) => {
    let sum = 0;
    for (const tie of ties[step]) {
      const dx = spots[step].x - spots[tie.step].x;
      const dy = spots[step].y - spots[tie.step].y;
      sum += tie.weight * Math.sqrt(dx * dx + dy * dy);
    }
    return sum;
  };
  const swap = (a: number, b: number) => ([spots[a], spots[b]] = [spots[b], spots[a]]);
  let seed = 1;
  const anyStep = () => (seed = (seed * 48271) % 2147483647) % spots.length;

  const rounds = Math.min(30 * spots.length ** 2, EFFORT / (4 + (4 * tieCount) / spots.length));
  for (let round = 0; round < rounds; round++) {
    const [a, b] = [anyStep(), anyStep()];
    const before = lengthAt(a) + lengthAt(b);
    swap(a, b);
    const tolerance = PITCH.x * Math.max(0, 1 - (1.2 * round) / rounds);
    if (lengthAt(a) + lengthAt(b) >= before + tolerance) swap(a, b);
  }
}
