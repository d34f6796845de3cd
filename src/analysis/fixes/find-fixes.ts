import type { Plan } from '../../model/workflow.ts';
import { checked } from '../../solver/solve.ts';
import type { Task } from '../../solver/task.ts';
import type { Conflict } from '../conflict/conflict.ts';
import { withAbsent } from '../shared/absent.ts';
import type { IncrementalSolver } from '../shared/incremental-solver.ts';
import { easiestFirst, finding, type Finding, type Report } from '../shared/scheduling.ts';
import { applyFix, harmOf, toFix, type Change, type Fix } from './fix.ts';
import { findSet, type Mending } from './fix-sets.ts';
import { roleInstead } from './grants.ts';
import { attemptsAt, type SoughtKind } from './remedies.ts';
import type { Target } from './target.ts';
import { WayOut } from './way-out.ts';

type Kind = Change['kind'];

/** From the change that costs an organisation least to the one that costs most. */
const KINDS: Kind[] = ['unpin', 'grant', 'role', 'move', 'manager', 'add', 'unbar', 'loosen', 'disable'];
const mostOfKind = (kind: Kind) => (kind === 'add' || kind === 'role' ? 1 : 2);
/** A move or a new manager could undo what an earlier change of the set mended, so sets have none. */
const KEEPING: SoughtKind[] = ['unpin', 'grant', 'add'];
const LARGEST_KEEPING_SET = 4;
const LARGEST_SET = 12;
/** For each rule, when a first fix is wanted at once. */
const STOPGAP_PATIENCE_MS = 3;

const byMerit = (a: Fix, b: Fix) =>
  Number(a.weakens) - Number(b.weakens) ||
  harmOf(a.conflicts) - harmOf(b.conflicts) ||
  a.changes.length - b.changes.length ||
  KINDS.indexOf(a.changes[0].kind) - KINDS.indexOf(b.changes[0].kind);

const movesSamePerson = (a: Change, b: Change) => a.kind === 'move' && b.kind === 'move' && a.user === b.user;

/** Looks for a few changes, each proved to make the whole workflow satisfiable. Their plans stay `near`. */
export class FixSearch {
  private readonly target: Target;
  private found: Fix[] = [];
  private stopgap?: Fix;
  private lastResort?: WayOut;

  constructor(
    private readonly solver: IncrementalSolver,
    near?: Plan,
  ) {
    this.target = { workflow: solver.workflow, absent: solver.absent, near };
  }

  /** Best first. The stopgap stands in until there is another, and may hold changes that are not needed. */
  get fixes(): Fix[] {
    return this.found.length === 0 && this.stopgap ? [this.stopgap] : this.found;
  }

  /** Needs no conflict, and takes little time even where the search for one takes long. */
  *findStopgap(): Task<void> {
    // `find` may be paused in the middle of its own.
    const wayOut = this.lastResort ? new WayOut(this.solver) : this.wayOut;
    const mending = yield* wayOut.find(STOPGAP_PATIENCE_MS);
    this.stopgap = mending && this.proved(mending);
  }

  *find(conflict: Conflict, report: Report<Finding<Fix[]>>): Task<Fix[]> {
    const { target } = this;
    const attempts = attemptsAt(target, conflict);
    // Kinds take turns, so that a fix of each kind comes early.
    const queue = KINDS.filter((kind) => kind !== 'role')
      .flatMap((kind) => attempts[kind].map((attempt, turn) => ({ kind, attempt, turn })))
      .sort((a, b) => a.turn - b.turn);
    let tried = 0;
    const offer = (mending: Mending | undefined) => {
      if (mending) this.offer(mending);
      report(finding(this.fixes, Math.min(++tried, queue.length), queue.length + 1));
    };
    const singles = (kind: Kind) => this.singles(kind);
    yield* easiestFirst(queue, function* ({ kind, attempt }) {
      const isEnough =
        singles(kind).filter(({ conflicts }) => conflicts.length === 0).length >= mostOfKind(kind);
      const remedy = isEnough ? undefined : yield* attempt();
      const isNew =
        remedy && !singles(kind).some(({ changes }) => movesSamePerson(changes[0], remedy.change));
      offer(isNew ? { changes: [remedy.change], staffing: remedy.staffing } : undefined);
    });
    if (this.found.some(({ weakens }) => !weakens)) return this.found;

    const hasSingle = this.found.length > 0;
    if (!hasSingle && !this.wayOut.needsPeople) offer(yield* this.wayOut.find(Infinity));
    offer(yield* findSet(target, KEEPING, hasSingle ? LARGEST_KEEPING_SET : LARGEST_SET));
    if (this.found.length === 0)
      offer(yield* findSet(target, [...KEEPING, 'unbar', 'loosen', 'disable'], LARGEST_SET));
    if (this.found.length === 0) offer(yield* this.wayOut.find(Infinity));
    return this.found;
  }

  private get wayOut(): WayOut {
    return (this.lastResort ??= new WayOut(this.solver));
  }

  private singles(kind: Kind): Fix[] {
    return this.found.filter(({ changes }) => changes.length === 1 && changes[0].kind === kind);
  }

  private offer({ changes, staffing }: Mending): void {
    const role = roleInstead(this.solver.workflow, changes);
    for (const each of role ? [changes, [role]] : [changes]) {
      if (this.found.some((fix) => JSON.stringify(fix.changes) === JSON.stringify(each))) continue;
      this.found = [...this.found, this.proved({ changes: each, staffing })].sort(byMerit);
      const surplus = this.singles(each[0].kind).slice(mostOfKind(each[0].kind));
      this.found = this.found.filter((fix) => !surplus.includes(fix));
    }
  }

  private proved({ changes, staffing }: Mending): Fix {
    const { workflow, absent } = this.solver;
    const after = applyFix(workflow, { changes });
    return toFix(workflow, after, changes, checked(withAbsent(after, absent), staffing));
  }
}
