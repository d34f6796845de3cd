// When a block grows or loses classes, it can no longer join some of the others: a false pair now
// lies between them, or no class could take both. Saying so at once spares the search a conflict
// for each. This is where the search spends most of its time.
import { intersects } from '../bitset.ts';
import type { Trail } from '../cdcl/trail.ts';
import type { Blocks } from './blocks.ts';

/** In `verdicts`: no false pair is known between two blocks, and their classes do or do not meet. */
const UNTESTED = -1;
const COMPATIBLE = -2;
const DISJOINT = -3;

// A link is a step of the block and a neighbour of it, in one number.
const insideOf = (link: number) => link >> 16;
const outsideOf = (link: number) => link & 0xffff;

export class Separation {
  /** The block's links whose pair is open, and those whose pair is false. */
  private open = new Int32Array(16);
  private refused = new Int32Array(16);
  private openCount = 0;
  private refusedCount = 0;
  private linkCount = 0;
  /** By root of another block: a refused link to it, if there is one. */
  private readonly verdicts: Int32Array;

  /** Conclusions are drawn in the name of `source`, which must explain the lazy ones. */
  constructor(
    private readonly trail: Trail,
    private readonly blocks: Blocks,
    private readonly source: number,
  ) {
    this.verdicts = new Int32Array(blocks.stepCount);
  }

  addLink(): void {
    if (++this.linkCount < this.open.length) return;
    this.open = new Int32Array(4 * this.linkCount);
    this.refused = new Int32Array(4 * this.linkCount);
  }

  setApart(root: number): void {
    this.listLinks(root);
    const { trail, source, verdicts, open, refused, openCount } = this;
    if (openCount === 0) return;
    const { rootOf, classesOf, pairs, stepCount } = this.blocks;
    for (let i = 0; i < openCount; i++) verdicts[rootOf[outsideOf(open[i])]] = UNTESTED;
    for (let i = this.refusedCount - 1; i >= 0; i--) verdicts[rootOf[outsideOf(refused[i])]] = refused[i];
    for (let i = 0; i < openCount; i++) {
      const a = insideOf(open[i]);
      const b = outsideOf(open[i]);
      const other = rootOf[b];
      if (verdicts[other] === UNTESTED)
        verdicts[other] = intersects(classesOf[root], classesOf[other]) ? COMPATIBLE : DISJOINT;
      const verdict = verdicts[other];
      if (verdict === COMPATIBLE) continue;
      const apart = pairs[a * stepCount + b] ^ 1;
      if (verdict === DISJOINT) {
        trail.implyLazily(apart, source, a, b);
        continue;
      }
      const c = insideOf(verdict);
      const d = outsideOf(verdict);
      trail.imply(
        apart,
        source,
        pairs[c * stepCount + d] ^ 1,
        pairs[a * stepCount + c],
        pairs[b * stepCount + d],
      );
    }
  }

  private listLinks(root: number): void {
    const { open, refused } = this;
    const { pairs, stepCount, nextOf, neighbours } = this.blocks;
    const { value } = this.trail;
    let openCount = 0;
    let refusedCount = 0;
    let step = root;
    do {
      const others = neighbours[step];
      // Without branches, since a pair's value is as good as random.
      for (let i = 0; i < others.length; i++) {
        const known = value[pairs[step * stepCount + others[i]]];
        open[openCount] = refused[refusedCount] = (step << 16) | others[i];
        openCount += ~known & 1;
        refusedCount += known >>> 31;
      }
      step = nextOf[step];
    } while (step !== root);
    this.openCount = openCount;
    this.refusedCount = refusedCount;
  }
}
