// Which vertices can hold tokens at the same time, by the fixed point of Kovalyov and Esparza for
// Petri nets. It may name a pair that no case has, and never misses one.
import type { TokenGraph } from './token-graph.ts';

const MOST_WORK = 2_000_000;

/** A vertex is concurrent with itself if two tokens can pass it. */
export class Concurrency {
  private readonly others = new Map<number, Set<number>>();
  private readonly pending: number[] = [];
  private readonly upstream = new Map<number, Set<number>>();
  private work = 0;

  constructor(private readonly graph: TokenGraph) {
    graph.vertices.forEach(({ next, repeats }, vertex) => {
      if (repeats) this.add(vertex, vertex);
      if (graph.choices.get(vertex)?.many === false) return;
      for (let i = 0; i < next.length && !this.gaveUp; i++) {
        for (let j = 0; j < i; j++) this.add(next[i], next[j]);
      }
    });
    while (this.pending.length > 0 && !this.gaveUp) {
      const [a, b] = [this.pending.pop()!, this.pending.pop()!];
      this.advance(a, b);
      this.advance(b, a);
    }
  }

  /** The model has too much going on at once, and the answers are incomplete. */
  get gaveUp(): boolean {
    return this.work > MOST_WORK;
  }

  with(vertex: number): ReadonlySet<number> {
    return this.others.get(vertex) ?? new Set();
  }

  /** The vertices from which a token can come to this way into a join, without passing the join. */
  leadingTo(input: number): ReadonlySet<number> {
    if (!this.upstream.has(input)) {
      this.upstream.set(input, this.graph.reach([input], 'previous', this.graph.vertices[input].next[0]));
      this.work += this.upstream.get(input)!.size;
    }
    return this.upstream.get(input)!;
  }

  /** Moves one token of a pair on, while the other stays. */
  private advance(moving: number, staying: number): void {
    for (const target of this.graph.vertices[moving].next) {
      if (!this.isUsedUp(staying, moving, target)) this.add(staying, target);
    }
  }

  private isUsedUp(token: number, input: number, join: number): boolean {
    const { waitsFor, ends, previous } = this.graph.vertices[join];
    // A token at a dead end stays, to show that it was there in an earlier round.
    if (ends !== undefined)
      return this.graph.isInside(token, ends) && this.graph.vertices[token].next.length > 0;
    if (!waitsFor) return false;
    this.work += previous.length;
    if (waitsFor === 'all') return previous.some((other) => !this.others.get(token)!.has(other));
    return !this.leadingTo(input).has(token) && previous.some((other) => this.leadingTo(other).has(token));
  }

  private add(a: number, b: number): void {
    this.work++;
    if (this.others.get(a)?.has(b)) return;
    this.others.set(a, (this.others.get(a) ?? new Set<number>()).add(b));
    this.others.set(b, (this.others.get(b) ?? new Set<number>()).add(a));
    this.pending.push(a, b);
  }
}
