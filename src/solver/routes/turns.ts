// Loosening makes few exceptions and is quick where each failure has a small cause. The regions are quick
// where the rules are tight all over. This shares the time between them.
import { isUnavoidable, type Instance } from './instances.ts';

/** Slices of loosening before the regions take turns with it: in all, or since it last divided a step. */
const HEAD_START = 150;
const STALL = 20;
const MOST_TURNS = 8;
/** A core with more instances that only some routes have is a sign of tight rules. */
const LARGE_CORE = 10;
/** For this many slices after that sign, the regions come first. */
const TRIAL = 25;

export class Turns {
  private hasFailed = false;
  private slices = 0;
  private stalled = 0;
  private trialEnd: number | undefined;

  /** True for the first core that shows the rules to be tight. */
  noteCore(core: readonly Instance[]): boolean {
    this.hasFailed = true;
    if (this.trialEnd || core.filter((each) => !isUnavoidable(each)).length <= LARGE_CORE) return false;
    this.trialEnd = this.slices + TRIAL;
    return true;
  }

  /** How many slices the regions get after one of loosening. */
  afterSlice(hasDivided: boolean): number {
    // Only once one plan is known not to serve, so that no exception is made without need.
    if (!this.hasFailed) return 0;
    this.slices++;
    this.stalled = hasDivided ? 0 : this.stalled + 1;
    if (this.slices <= (this.trialEnd ?? 0)) return MOST_TURNS;
    if (this.stalled > STALL) return Math.min(this.stalled - STALL, MOST_TURNS);
    return this.slices > HEAD_START ? 1 : 0;
  }
}
