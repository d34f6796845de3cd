// Local search: take a broken limit, and move the one of its steps that does most good. A limit that
// no move improves gains weight, which fades again, so the walk does not stay in one hollow.
import { Random } from '../../model/random.ts';
import type { Grouping } from './grouping.ts';

/** A step that has moved stays for this many moves. */
const REST = 3;
/** How often the best move is made though it adds to the cost. */
const UPHILL = 0.3;
/** Weights fade after this many have been raised. */
const STRESSES_TO_RELAX = 15;

/** The share of steps that a shake takes out of their groups. */
const SHAKEN = 0.25;

const NO_COST = 0x3fffffff;

export class Walk {
  private readonly random = new Random(1);
  private readonly movedAt: Int32Array;
  private clock = REST + 1;
  private stresses = 0;
  /** The best move so far for the limit in hand, and how many were as good. */
  private step = 0;
  private group = 0;
  private cost = NO_COST;
  private ties = 0;
  private work = 0;

  constructor(private readonly grouping: Grouping) {
    this.movedAt = new Int32Array(grouping.groupOf.length);
  }

  /** Weighs about `effort` moves. True once every limit is kept. */
  run(effort: number): boolean {
    const { broken } = this.grouping;
    for (this.work = 0; this.work < effort && broken.length > 0; this.work++)
      this.mend(this.random.pick(broken));
    return broken.length === 0;
  }

  /** Leaves a grouping that turned out not to do, or that leads nowhere. */
  shake(): void {
    for (const step of this.movedAt.keys()) if (this.random.fraction() < SHAKEN) this.isolate(step);
  }

  /** Takes a step out of its group. */
  private isolate(step: number): void {
    const { grouping } = this;
    if (grouping.sizes[grouping.groupOf[step]] > 1) grouping.move(step, grouping.sizes.indexOf(0));
  }

  private mend(limit: number): void {
    const { grouping, random } = this;
    const { steps, most } = grouping.limits[limit];
    const isTooSpread = grouping.spreads[limit] > most;
    this.clock++;
    this.cost = NO_COST;
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i];
      if (this.clock - this.movedAt[step] <= REST) continue;
      const isAlone = grouping.load(grouping.groupOf[step], limit) === 1;
      if (isAlone !== isTooSpread) continue;
      grouping.lift(step);
      if (isTooSpread) this.weighJoining(step, steps);
      else this.weighLeaving(step, limit);
    }
    if (this.cost === NO_COST) return this.isolate(random.pick(steps));
    if (this.cost >= 0) {
      grouping.stress(limit);
      if (++this.stresses % STRESSES_TO_RELAX === 0) grouping.relax();
    }
    if (this.cost > 0 && random.fraction() > UPHILL) return;
    grouping.move(this.step, this.group);
    this.movedAt[this.step] = this.clock;
  }

  private weighJoining(step: number, others: readonly number[]): void {
    const { groupOf } = this.grouping;
    for (let i = 0; i < others.length; i++) if (others[i] !== step) this.weigh(step, groupOf[others[i]]);
  }

  private weighLeaving(step: number, limit: number): void {
    const { grouping } = this;
    const { sizes } = grouping;
    let hasTriedAlone = false;
    for (let group = 0; group < sizes.length; group++) {
      if (sizes[group] === 0 ? hasTriedAlone : grouping.load(group, limit) > 0) continue;
      hasTriedAlone ||= sizes[group] === 0;
      this.weigh(step, group);
    }
  }

  private weigh(step: number, group: number): void {
    this.work++;
    const cost = this.grouping.costOfMove(group);
    if (cost > this.cost || !this.grouping.canJoin(step, group)) return;
    if (cost < this.cost) this.ties = 0;
    this.cost = cost;
    if (++this.ties > 1 && this.random.fraction() * this.ties >= 1) return;
    this.step = step;
    this.group = group;
  }
}
