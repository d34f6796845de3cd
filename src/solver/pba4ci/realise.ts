// Realisability (section 4 and Appendix C): a block of steps fits a class when its sub-blocks can
// be matched to distinct sub-classes that they fit, down to single people.
import { has, type Bitset } from '../bitset.ts';
import type { Assignment } from '../problem.ts';
import type { Layer } from './pattern.ts';

type Placement = [step: number, user: number][];

export function realise(layers: Layer[], eligible: Bitset[], userCount: number): Assignment | undefined {
  /** Staffs `block` from the people numbered `from` up to `to`, who are one class of the layer above `depth`. */
  function fit(block: number[], depth: number, from: number, to: number): Placement | undefined {
    if (depth === layers.length) {
      return block.every((step) => has(eligible[step], from)) ? block.map((step) => [step, from]) : undefined;
    }
    const { labels, partition } = layers[depth];
    const { classOf, firstUser } = partition;
    const subBlocks = [...new Set(block.map((step) => labels[step]))].map((label) =>
      block.filter((step) => labels[step] === label),
    );
    const edges = subBlocks.map((subBlock) => {
      const options = new Map<number, Placement>();
      // A sub-block with as many options as there are sub-blocks can always be matched.
      for (let c = classOf[from]; firstUser[c] < to && options.size < subBlocks.length; c++) {
        const placement = fit(subBlock, depth + 1, firstUser[c], firstUser[c + 1]);
        if (placement) options.set(c, placement);
      }
      return options;
    });
    return coveringMatching(edges);
  }

  const placement = fit([...eligible.keys()], 0, 0, userCount);
  if (!placement) return undefined;
  const assignment = new Int32Array(eligible.length);
  for (const [step, user] of placement) assignment[step] = user;
  return assignment;
}

/** Gives each block its own class by augmenting paths, and joins the chosen placements. */
function coveringMatching(edges: Map<number, Placement>[]): Placement | undefined {
  const holderOf = new Map<number, number>();
  const augment = (block: number, visited: Set<number>): boolean => {
    for (const c of edges[block].keys()) {
      if (visited.has(c)) continue;
      visited.add(c);
      const holder = holderOf.get(c);
      if (holder !== undefined && !augment(holder, visited)) continue;
      holderOf.set(c, block);
      return true;
    }
    return false;
  };
  if (!edges.every((_, block) => augment(block, new Set()))) return undefined;
  return [...holderOf].flatMap(([c, block]) => edges[block].get(c)!);
}
