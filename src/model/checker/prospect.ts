// Who will take a step, for all that a case has shown so far. Each outcome rules some exceptions out.
import type { Exception } from '../workflow.ts';
import type { Taking } from './route-machine.ts';

/** An exception that may yet apply. It does if each of these decisions takes just the outcomes that it still owes. */
interface Pending {
  user: string;
  owed: readonly (readonly [decision: string, outcomes: readonly string[]])[];
}

/** Equal prospects of one step are the same object. */
export class Prospect {
  private readonly following = new Map<Taking, Prospect>();

  private constructor(
    /** Tells it from the step's other prospects. */
    readonly number: number,
    private readonly pending: readonly Pending[],
    private readonly otherwise: string,
    private readonly known: Map<string, Prospect>,
  ) {}

  static atStart(usual: string, exceptions: readonly Exception[]): Prospect {
    const pending = exceptions.map(({ user, when }) => ({ user, owed: [...when] }));
    return Prospect.of(pending, usual, new Map());
  }

  private static of(pending: Pending[], otherwise: string, known: Map<string, Prospect>): Prospect {
    const certain = pending.findIndex(({ owed }) => owed.length === 0);
    if (certain >= 0) otherwise = pending.splice(certain)[0].user;
    while (pending.at(-1)?.user === otherwise) pending.pop();
    const key = JSON.stringify([pending, otherwise]);
    if (!known.has(key)) known.set(key, new Prospect(known.size, pending, otherwise, known));
    return known.get(key)!;
  }

  /** No outcome can change `person` any more. */
  get isCertain(): boolean {
    return this.pending.length === 0;
  }

  /** Who takes the step if no further outcome is taken. */
  get person(): string {
    const applies = ({ owed }: Pending) => owed.every(([, outcomes]) => outcomes.length === 0);
    return this.pending.find(applies)?.user ?? this.otherwise;
  }

  after(taking: Taking): Prospect {
    if (this.isCertain) return this;
    let next = this.following.get(taking);
    if (!next) {
      const pending = this.pending.flatMap((each) => pendingAfter(each, taking) ?? []);
      const isSame =
        pending.length === this.pending.length && pending.every((each, i) => each === this.pending[i]);
      this.following.set(taking, (next = isSame ? this : Prospect.of(pending, this.otherwise, this.known)));
    }
    return next;
  }
}

function pendingAfter(pending: Pending, { decision, outcome, isLast }: Taking): Pending | undefined {
  const { user, owed } = pending;
  const at = owed.findIndex(([id]) => id === decision);
  if (at < 0) return pending;
  if (!owed[at][1].includes(outcome)) return undefined;
  const left = owed[at][1].filter((each) => each !== outcome);
  if (!isLast) return { user, owed: owed.with(at, [decision, left]) };
  return left.length === 0 ? { user, owed: owed.toSpliced(at, 1) } : undefined;
}
