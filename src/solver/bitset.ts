/** A set of small whole numbers, 32 to a word. */
export type Bitset = Int32Array<ArrayBuffer>;

export const wordsFor = (size: number): number => (size + 31) >> 5;

export const emptySet = (size: number): Bitset => new Int32Array(wordsFor(size));

export const has = (set: Bitset, member: number): boolean => (set[member >> 5] & (1 << member)) !== 0;

export function add(set: Bitset, member: number): void {
  set[member >> 5] |= 1 << member;
}

export function remove(set: Bitset, member: number): void {
  set[member >> 5] &= ~(1 << member);
}

export function setOf(size: number, members: Iterable<number>): Bitset {
  const set = emptySet(size);
  for (const member of members) add(set, member);
  return set;
}

/** Adds `from` up to but not including `to`. */
export function addRange(set: Bitset, from: number, to: number): void {
  if (from >= to) return;
  const first = from >> 5;
  const last = (to - 1) >> 5;
  const head = -1 << from;
  const tail = -1 >>> (31 - ((to - 1) & 31));
  if (first === last) {
    set[first] |= head & tail;
    return;
  }
  set[first] |= head;
  for (let word = first + 1; word < last; word++) set[word] = -1;
  set[last] |= tail;
}

export function fullSet(size: number): Bitset {
  const set = emptySet(size);
  addRange(set, 0, size);
  return set;
}

/** The least member that is `from` or more, or -1. */
export function nextMember(set: Bitset, from: number): number {
  let word = from >> 5;
  if (word >= set.length) return -1;
  let bits = set[word] & (-1 << from);
  while (bits === 0) {
    if (++word === set.length) return -1;
    bits = set[word];
  }
  return (word << 5) + 31 - Math.clz32(bits & -bits);
}

export function membersOf(set: Bitset): number[] {
  const members: number[] = [];
  for (let member = nextMember(set, 0); member >= 0; member = nextMember(set, member + 1))
    members.push(member);
  return members;
}

function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function sizeOf(set: Bitset): number {
  let size = 0;
  for (let word = 0; word < set.length; word++) size += bitCount(set[word]);
  return size;
}

export const isEmpty = (set: Bitset): boolean => nextMember(set, 0) < 0;

export function intersects(a: Bitset, b: Bitset): boolean {
  for (let word = 0; word < a.length; word++) if ((a[word] & b[word]) !== 0) return true;
  return false;
}

/** Keeps in `set` only what is in `other`, and returns `set`. */
export function intersect(set: Bitset, other: Bitset): Bitset {
  for (let word = 0; word < set.length; word++) set[word] &= other[word];
  return set;
}

/** Takes `other` out of `set`, and returns `set`. */
export function subtract(set: Bitset, other: Bitset): Bitset {
  for (let word = 0; word < set.length; word++) set[word] &= ~other[word];
  return set;
}

/** Adds `other` to `set`, and returns `set`. */
export function unite(set: Bitset, other: Bitset): Bitset {
  for (let word = 0; word < set.length; word++) set[word] |= other[word];
  return set;
}

/** Sets `into` to what `a` and `b` share, and returns it. */
export function intersectInto(into: Bitset, a: Bitset, b: Bitset): Bitset {
  for (let word = 0; word < into.length; word++) into[word] = a[word] & b[word];
  return into;
}

export function isSubset(set: Bitset, of: Bitset): boolean {
  for (let word = 0; word < set.length; word++) if ((set[word] & ~of[word]) !== 0) return false;
  return true;
}
