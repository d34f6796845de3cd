// How two people stand in the reporting line. Both kinds of rule about it, and their opposites, are relations.
import { add, emptySet, intersect, subtract, type Bitset } from '../bitset.ts';
import type { Places, ReportingLine } from './line.ts';

/** The lower person is (or is not) from `least` to `most` links below the upper. They are 0 links below themselves. */
export interface Relation {
  isBelow: boolean;
  least: 0 | 1;
  most: number;
}

/** People for the two ends of a relation, each of whom has a partner at the other end. */
export interface Pairing {
  lowers: Places;
  uppers: Places;
  /** Whether any lower will do with any upper. */
  isComplete: boolean;
}

export const opposite = (relation: Relation): Relation => ({ ...relation, isBelow: !relation.isBelow });

export const holdsOfOnePerson = ({ isBelow, least }: Relation): boolean => isBelow === (least === 0);

export function relates(line: ReportingLine, relation: Relation, lower: number, upper: number): boolean {
  const links = line.linksUp(lower, upper);
  return (links >= relation.least && links <= relation.most) === relation.isBelow;
}

/** Keeps in `users` those who could be the lower person to `upper`. */
export function keepLowers(line: ReportingLine, relation: Relation, upper: number, users: Bitset): void {
  const { depthAt, endAt, userAt } = line;
  const below = emptySet(userAt.length);
  const top = line.placeOf[upper];
  for (let place = top + relation.least; place < endAt[top];) {
    add(below, userAt[place]);
    place = depthAt[place] - depthAt[top] < relation.most ? place + 1 : endAt[place];
  }
  (relation.isBelow ? intersect : subtract)(users, below);
}

/** Keeps in `users` those who could be the upper person to `lower`. */
export function keepUppers(line: ReportingLine, relation: Relation, lower: number, users: Bitset): void {
  const above = emptySet(line.userAt.length);
  for (let user = lower, links = 0; user >= 0 && links <= relation.most; user = line.managerOf[user], links++)
    if (links >= relation.least) add(above, user);
  (relation.isBelow ? intersect : subtract)(users, above);
}

/** Drops those who have no partner. */
export function pairUp(line: ReportingLine, relation: Relation, lowers: Places, uppers: Places): Pairing {
  const [ofLower, ofUpper] = countPartners(line, relation, lowers, uppers);
  const kept = { lowers: partnered(lowers, ofLower), uppers: partnered(uppers, ofUpper) };
  return { ...kept, isComplete: ofLower.every((count) => count === 0 || count === kept.uppers.length) };
}

// A typed array's own `filter` is many times slower.
function partnered(places: Places, counts: Int32Array): Places {
  if (!counts.includes(0)) return places;
  const kept = new Int32Array(places.length);
  let size = 0;
  for (let i = 0; i < places.length; i++) if (counts[i] > 0) kept[size++] = places[i];
  return kept.slice(0, size);
}

/** How many partners each lower has, and each upper. It takes one sweep, however many pairs there are. */
export function countPartners(
  line: ReportingLine,
  relation: Relation,
  lowers: Places,
  uppers: Places,
): [Int32Array, Int32Array] {
  const { above, below } = countInReach(line, relation, lowers, uppers);
  if (relation.isBelow) return [above, below];
  return [above.map((count) => uppers.length - count), below.map((count) => lowers.length - count)];
}

/** For each lower, how many uppers are from `least` to `most` links above; for each upper, how many lowers are so far below. */
function countInReach(
  { depthAt, endAt }: ReportingLine,
  { least, most }: Relation,
  lowers: Places,
  uppers: Places,
): { above: Int32Array; below: Int32Array } {
  const above = new Int32Array(lowers.length);
  const below = new Int32Array(uppers.length);
  // The uppers above the present place, from the top down. Each hands its count up as it is left.
  const path = new Int32Array(uppers.length);
  let size = 0;
  const moveTo = (place: number) => {
    for (; size > 0 && endAt[uppers[path[size - 1]]] <= place; size--)
      if (size > 1) below[path[size - 2]] += below[path[size - 1]];
  };
  for (let i = 0, next = 0; i < lowers.length; i++) {
    for (; next < uppers.length && uppers[next] + least <= lowers[i]; next++) {
      moveTo(uppers[next]);
      path[size++] = next;
    }
    moveTo(lowers[i]);
    let first = 0;
    for (let past = size; first < past;) {
      const middle = (first + past) >> 1;
      if (depthAt[lowers[i]] - depthAt[uppers[path[middle]]] > most) first = middle + 1;
      else past = middle;
    }
    if (first === size) continue;
    above[i] = size - first;
    below[path[size - 1]]++;
    if (first > 0) below[path[first - 1]]--;
  }
  moveTo(endAt.length);
  return { above, below };
}
