// The heaviest set of jobs that one person could do without breaking a separation. The bound on a
// crew asks this of every profile thousands of times, so the sets are listed beforehand: not whole,
// which would be exponentially many, but for each cluster of jobs that separations tie together.
import { has, type Bitset } from '../bitset.ts';

/** A cluster is cut off at this size. The separations across the cut are ignored, which only weakens the bound. */
const MOST_JOBS = 31;
const MOST_CHOICES = 96;

class Cluster {
  /** The heaviest choice, as of the weighing numbered `weighed`. */
  best = 0;
  weight = 0;
  weighed = -1;

  /** Each choice is a maximal set of the jobs that one person may combine, with a bit for each index of `jobs`. */
  constructor(
    readonly jobs: readonly number[],
    readonly choices: readonly number[],
  ) {}
}

const lowestBit = (bits: number) => 31 - Math.clz32(bits & -bits);

export class Workloads {
  /** How many choices have been weighed. */
  work = 0;
  private readonly clustersOf: Cluster[][] = [];
  /** By a list of connected jobs. Profiles overlap, so they share most of their clusters. */
  private readonly known = new Map<string, Cluster[]>();
  private weights: readonly number[] = [];
  private weighing = 0;

  constructor(private readonly apart: readonly Bitset[]) {}

  /** Profiles are numbered in the order they are added. */
  addProfile(jobs: readonly number[]): void {
    const left = new Set(jobs);
    const clusters: Cluster[] = [];
    for (const first of left) {
      left.delete(first);
      const connected = [first];
      for (const job of connected)
        for (const other of left)
          if (has(this.apart[job], other) && left.delete(other)) connected.push(other);
      const key = connected.join();
      if (!this.known.has(key)) this.known.set(key, this.cut(connected));
      clusters.push(...this.known.get(key)!);
    }
    this.clustersOf.push(clusters);
  }

  /** Must be called again whenever the weights change. */
  useWeights(weights: readonly number[]): void {
    this.weights = weights;
    this.weighing++;
  }

  heaviest(profile: number): number {
    const clusters = this.clustersOf[profile];
    let weight = 0;
    for (let i = 0; i < clusters.length; i++) {
      if (clusters[i].weighed !== this.weighing) this.weigh(clusters[i]);
      weight += clusters[i].weight;
    }
    return weight;
  }

  /** Takes one off the entry of each job in the workload that `heaviest` has just weighed. */
  deduct(profile: number, byJob: Float64Array): void {
    for (const { jobs, best } of this.clustersOf[profile])
      for (let bits = best; bits !== 0; bits &= bits - 1) byJob[jobs[lowestBit(bits)]]--;
  }

  private weigh(cluster: Cluster): void {
    const { weights } = this;
    const { jobs, choices } = cluster;
    cluster.weighed = this.weighing;
    cluster.weight = -1;
    this.work += choices.length;
    for (let i = 0; i < choices.length; i++) {
      let weight = 0;
      for (let bits = choices[i]; bits !== 0; bits &= bits - 1) weight += weights[jobs[lowestBit(bits)]];
      if (weight <= cluster.weight) continue;
      cluster.weight = weight;
      cluster.best = choices[i];
    }
  }

  private cut(connected: readonly number[]): Cluster[] {
    const clusters: Cluster[] = [];
    let jobs: number[] = [];
    let choices = [0];
    for (const job of connected) {
      if (jobs.length === MOST_JOBS || choices.length > MOST_CHOICES) {
        clusters.push(new Cluster(jobs, choices));
        jobs = [];
        choices = [0];
      }
      const rivals = jobs.reduce(
        (bits, other, i) => (has(this.apart[job], other) ? bits | (1 << i) : bits),
        0,
      );
      const bit = 1 << (jobs.push(job) - 1);
      const taking = [...new Set(choices.map((choice) => (choice & ~rivals) | bit))];
      choices = [
        ...choices.filter((choice) => (choice & rivals) !== 0),
        ...taking.filter((choice) => !taking.some((other) => other !== choice && (choice & ~other) === 0)),
      ];
    }
    return [...clusters, new Cluster(jobs, choices)];
  }
}
