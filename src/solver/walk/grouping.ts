// Steps in groups that one person could take, and how far each rule is from the number of groups that it wants.
import { intersects, type Bitset } from '../bitset.ts';

/** These steps must lie in from `least` to `most` groups. */
export interface Limit {
  steps: readonly number[];
  least: number;
  most: number;
}

export class Grouping {
  /** By step. There are as many groups as steps, and some are empty. */
  readonly groupOf: Int32Array;
  /** By group. */
  readonly sizes: Int32Array;
  /** By limit: how many groups its steps lie in. */
  readonly spreads: Int32Array;
  /** The limits that are not kept, in no order. */
  readonly broken: number[] = [];
  private readonly limitsOn: Int32Array[];
  /** By `group * limits.length + limit`: how many of the limit's steps the group has. */
  private readonly loads: Uint16Array;
  /** By group: who could take all of it. */
  private readonly takers: Bitset[];
  /** By limit: its weight, and what one group more or fewer would add to the cost. */
  private readonly weights: Int32Array;
  private readonly costOfMore: Int32Array;
  private readonly costOfFewer: Int32Array;
  private readonly placeInBroken: Int32Array;
  /** For the lifted step: the cost of an empty group, and pairs of a limit and what it adds if the group has a step of it. */
  private costAlone = 0;
  private readonly stakes: Int32Array;
  private stakesSize = 0;

  /** Each step starts alone. */
  constructor(
    private readonly people: readonly Bitset[],
    readonly limits: readonly Limit[],
  ) {
    this.groupOf = Int32Array.from(people.keys());
    this.sizes = new Int32Array(people.length).fill(1);
    this.takers = people.map((users) => users.slice());
    this.spreads = Int32Array.from(limits, ({ steps }) => steps.length);
    this.loads = new Uint16Array(people.length * limits.length);
    this.weights = new Int32Array(limits.length).fill(1);
    this.costOfMore = new Int32Array(limits.length);
    this.costOfFewer = new Int32Array(limits.length);
    this.placeInBroken = new Int32Array(limits.length).fill(-1);
    this.stakes = new Int32Array(2 * limits.length);
    const limitsOn = people.map((): number[] => []);
    limits.forEach(({ steps }, limit) => {
      for (const step of steps) {
        limitsOn[step].push(limit);
        this.loads[step * limits.length + limit] = 1;
      }
      this.review(limit);
    });
    this.limitsOn = limitsOn.map((some) => Int32Array.from(some));
  }

  load(group: number, limit: number): number {
    return this.loads[group * this.limits.length + limit];
  }

  canJoin(step: number, group: number): boolean {
    return this.sizes[group] === 0 || intersects(this.takers[group], this.people[step]);
  }

  /** Prepares `costOfMove` for a step. */
  lift(step: number): void {
    const { loads, costOfMore, costOfFewer, stakes } = this;
    const limits = this.limitsOn[step];
    const from = this.groupOf[step] * this.limits.length;
    let size = 0;
    let costAlone = 0;
    for (let i = 0; i < limits.length; i++) {
      const limit = limits[i];
      // Masks rather than branches, which would be as good as random.
      const isAlone = (loads[from + limit] - 2) >> 31;
      const leaving = costOfMore[limit] & ~isAlone;
      const stake = (costOfFewer[limit] & isAlone) - leaving;
      costAlone += leaving;
      stakes[size] = limit;
      stakes[size + 1] = stake;
      size += ((stake | (0 - stake)) >>> 31) << 1;
    }
    this.stakesSize = size;
    this.costAlone = costAlone;
  }

  /** What moving the lifted step to another group would add to the weighted distance of all limits from being kept. */
  costOfMove(group: number): number {
    const { loads, stakes, stakesSize } = this;
    const to = group * this.limits.length;
    let cost = this.costAlone;
    for (let i = 0; i < stakesSize; i += 2) cost += stakes[i + 1] & ((0 - loads[to + stakes[i]]) >> 31);
    return cost;
  }

  move(step: number, group: number): void {
    const { loads, groupOf, sizes } = this;
    const former = groupOf[step];
    const limits = this.limitsOn[step];
    for (let i = 0; i < limits.length; i++) {
      const limit = limits[i];
      const closes = --loads[former * this.limits.length + limit] === 0;
      const opens = loads[group * this.limits.length + limit]++ === 0;
      if (opens === closes) continue;
      this.spreads[limit] += opens ? 1 : -1;
      this.review(limit);
    }
    groupOf[step] = group;
    this.admit(step, group);
    let left = sizes[former] - 1;
    sizes[former] = 0;
    for (let other = 0; left > 0; other++) {
      if (groupOf[other] !== former) continue;
      this.admit(other, former);
      left--;
    }
  }

  stress(limit: number): void {
    this.weights[limit]++;
    this.review(limit);
  }

  /** Takes one off each weight that was raised. */
  relax(): void {
    for (let limit = 0; limit < this.weights.length; limit++) {
      if (this.weights[limit] === 1) continue;
      this.weights[limit]--;
      this.review(limit);
    }
  }

  private admit(step: number, group: number): void {
    const takers = this.takers[group];
    const users = this.people[step];
    const everyone = this.sizes[group]++ === 0 ? -1 : 0;
    for (let word = 0; word < takers.length; word++) takers[word] = (takers[word] | everyone) & users[word];
  }

  private review(limit: number): void {
    const { broken, placeInBroken } = this;
    const { least, most } = this.limits[limit];
    const spread = this.spreads[limit];
    const weight = this.weights[limit];
    this.costOfMore[limit] = spread >= most ? weight : spread < least ? -weight : 0;
    this.costOfFewer[limit] = spread <= least ? weight : spread > most ? -weight : 0;
    const place = placeInBroken[limit];
    if (place >= 0 === (spread < least || spread > most)) return;
    if (place < 0) return void (placeInBroken[limit] = broken.push(limit) - 1);
    broken[place] = broken[broken.length - 1];
    placeInBroken[broken[place]] = place;
    placeInBroken[limit] = -1;
    broken.pop();
  }
}
