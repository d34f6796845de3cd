import { byId } from '../../model/queries/lookup.ts';
import { labelOf, type Workflow } from '../../model/workflow.ts';

export type Subject = 'workflow' | 'steps' | 'rules' | 'people' | 'rights';

/** One thing that is not as it was. */
export interface Difference {
  subject: Subject;
  /** The steps, decisions, rules, people, units or roles that it is about. */
  ids: string[];
  /** Whether it may allow what a control forbade. */
  weakens: boolean;
  sentence: string;
}

export interface Versions {
  before: Workflow;
  after: Workflow;
}

type Item = { id: string; name?: string; note?: string };

/** The items of two lists, matched by id. */
export function pairUp<Each extends Item>(before: readonly Each[], after: readonly Each[]) {
  const [old, now] = [byId(before), byId(after)];
  return {
    removed: before.filter(({ id }) => !now.has(id)),
    added: after.filter(({ id }) => !old.has(id)),
    kept: after.filter(({ id }) => old.has(id)).map((item) => [old.get(item.id)!, item] as const),
  };
}

/** Those of `items` that `others` lacks. */
export function missingFrom(
  others: Iterable<string> | undefined,
  items: Iterable<string> | undefined,
): string[] {
  const known = new Set(others);
  return [...new Set(items)].filter((item) => !known.has(item));
}

/** Collects the differences of one subject. */
export class Differences {
  readonly found: Difference[] = [];

  constructor(private readonly subject: Subject) {}

  add(ids: string[], sentence: string, weakens = false): void {
    this.found.push({ subject: this.subject, ids, weakens, sentence: `${sentence}.` });
  }

  /** `noun` is what the items are called, such as "step". */
  addRewordings(noun: string, kept: readonly (readonly [Item, Item])[]): void {
    for (const [old, now] of kept) {
      if (labelOf(old) !== labelOf(now))
        this.add([now.id], `The ${noun} ${labelOf(old)} is now called ${labelOf(now)}`);
      if ((old.note ?? '') === (now.note ?? '')) continue;
      const fate = now.note ? `now reads “${now.note}”` : 'was removed';
      this.add([now.id], `The note on the ${noun} ${labelOf(now)} ${fate}`);
    }
  }
}
