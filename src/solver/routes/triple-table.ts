const FIRST_SLOTS = 256;

/** From three integers to one that is not negative. A Map is several times slower, since three make too large a key. */
export class TripleTable {
  size = 0;
  /** Four numbers a slot: the key, and the value plus one. */
  private slots = new Int32Array(4 * FIRST_SLOTS);

  /** -1 if there is none. */
  get(a: number, b: number, c: number): number {
    return this.slots[this.slotOf(a, b, c) + 3] - 1;
  }

  set(a: number, b: number, c: number, value: number): void {
    if (8 * this.size >= this.slots.length) this.grow();
    const { slots } = this;
    const at = this.slotOf(a, b, c);
    if (slots[at + 3] === 0) this.size++;
    slots[at] = a;
    slots[at + 1] = b;
    slots[at + 2] = c;
    slots[at + 3] = value + 1;
  }

  private slotOf(a: number, b: number, c: number): number {
    const { slots } = this;
    const hash = Math.imul(Math.imul(Math.imul(a, 0x9e3779b1) + b, 0x85ebca6b) + c, 0xc2b2ae35);
    for (let at = (hash ^ (hash >>> 15)) << 2; ; at += 4) {
      at &= slots.length - 1;
      if (slots[at + 3] === 0 || (slots[at] === a && slots[at + 1] === b && slots[at + 2] === c)) return at;
    }
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    this.size = 0;
    for (let at = 0; at < old.length; at += 4) {
      if (old[at + 3] > 0) this.set(old[at], old[at + 1], old[at + 2], old[at + 3] - 1);
    }
  }
}
