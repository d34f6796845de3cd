// What one person in breach could keep. People with the same roles, grants and breaches share the work.
import { breachesOf } from '../../model/access/conflicts.ts';
import { stepsHeldBy } from '../../model/access/holders.ts';
import type { Entitlement } from '../../model/access/revocations.ts';
import { groupBy } from '../../model/group-by.ts';
import { byId } from '../../model/queries/lookup.ts';
import { stepsByRole } from '../../model/queries/roles.ts';
import type { User, Workflow } from '../../model/workflow.ts';

interface Source {
  entitlement: Entitlement;
  steps: ReadonlySet<string>;
}

/** A way to end one person's breaches, in which every entitlement taken has to go. */
export interface Cut {
  taken: Entitlement[];
  /** The steps that the person still holds. */
  kept: ReadonlySet<string>;
}

/** Up to nine entitlements in dispute, every way to cut them is weighed. */
const MOST_WEIGHED = 512;

export class Entitlements {
  /** Those that bring a step of a breach, the widest first. */
  private readonly disputed: Source[];
  /** The steps that the other entitlements bring. */
  private readonly safe: ReadonlySet<string>;
  private gentlest?: Cut[];

  /** Each of `breaches` lists steps of which the person may keep one. */
  constructor(
    workflow: Workflow,
    user: User,
    private readonly breaches: readonly (readonly string[])[],
  ) {
    const held = stepsHeldBy(workflow, user);
    const source = (entitlement: Entitlement, steps: Iterable<string>): Source => ({
      entitlement,
      steps: new Set([...steps].filter((step) => held.has(step))),
    });
    const sources = [
      ...[...new Set(user.roles)].map((role) => source({ role }, stepsByRole(workflow.roles).get(role)!)),
      ...[...new Set(user.steps)].map((step) => source({ step }, [step])),
    ];
    const breached = [...new Set(breaches.flat())];
    const isDisputed = ({ steps }: Source) => breached.some((step) => steps.has(step));
    this.disputed = sources.filter(isDisputed).sort((a, b) => b.steps.size - a.steps.size);
    this.safe = new Set(sources.filter((each) => !isDisputed(each)).flatMap(({ steps }) => [...steps]));
  }

  /** Whether some cut leaves the person all these steps. */
  canKeep(steps: readonly string[]): boolean {
    return this.cover(steps, []) !== undefined;
  }

  /** The cuts that take the fewest steps away, and then the fewest entitlements. */
  gentlestCuts(): Cut[] {
    return (this.gentlest ??= this.cutsAround([]));
  }

  /** A gentle cut that leaves these steps, which `canKeep` must allow. */
  cutKeeping(steps: readonly string[]): Cut {
    const keepsAll = ({ kept }: Cut) => steps.every((step) => kept.has(step));
    return this.gentlestCuts().find(keepsAll) ?? this.cutsAround(this.cover(steps, [])!)[0];
  }

  private isClean(kept: readonly Source[]): boolean {
    const holds = (step: string) => kept.some(({ steps }) => steps.has(step));
    return this.breaches.every((steps) => steps.findIndex(holds) === steps.findLastIndex(holds));
  }

  private cover(wanted: readonly string[], kept: Source[]): Source[] | undefined {
    if (!this.isClean(kept)) return undefined;
    const missing = wanted.find((step) => !this.safe.has(step) && !kept.some(({ steps }) => steps.has(step)));
    if (missing === undefined) return kept;
    for (const source of this.disputed) {
      const found = source.steps.has(missing) && this.cover(wanted, [...kept, source]);
      if (found) return found;
    }
    return undefined;
  }

  /** Keeping is tried before taking, so a cut with a needless revocation always meets a better one first. */
  private cutsAround(fixed: Source[]): Cut[] {
    const free = this.disputed.filter((source) => !fixed.includes(source));
    const open = [{ kept: fixed, next: 0 }];
    let best: Cut[] = [];
    for (let weighed = 0; open.length > 0 && weighed < MOST_WEIGHED;) {
      const { kept, next } = open.pop()!;
      if (next < free.length) {
        open.push({ kept, next: next + 1 });
        const more = [...kept, free[next]];
        if (this.isClean(more)) open.push({ kept: more, next: next + 1 });
        continue;
      }
      weighed++;
      const cut = {
        taken: this.disputed.filter((source) => !kept.includes(source)).map(({ entitlement }) => entitlement),
        kept: new Set([...this.safe, ...kept.flatMap(({ steps }) => [...steps])]),
      };
      const gain = best.length === 0 ? 1 : gentlerBy(cut, best[0]);
      if (gain > 0) best = [cut];
      else if (gain === 0) best.push(cut);
    }
    return best;
  }
}

export const gentlerBy = (a: Cut, b: Cut): number =>
  a.kept.size - b.kept.size || b.taken.length - a.taken.length;

/** By user id. */
export type InBreach = ReadonlyMap<string, Entitlements>;

export function peopleInBreach(workflow: Workflow): InBreach {
  const shared = new Map<string, Entitlements>();
  const people = new Map<string, Entitlements>();
  for (const [id, own] of groupBy(breachesOf(workflow), ({ user }) => user)) {
    const user = byId(workflow.users).get(id)!;
    const breaches = own.map(({ steps }) => steps);
    const key = JSON.stringify([user.roles, user.steps, breaches, [...stepsHeldBy(workflow, user)]]);
    if (!shared.has(key)) shared.set(key, new Entitlements(workflow, user, breaches));
    people.set(id, shared.get(key)!);
  }
  return people;
}
