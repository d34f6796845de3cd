import type { Plan, Staffing } from '../../model/workflow.ts';
import { checked } from '../../solver/solve.ts';
import type { Task } from '../../solver/task.ts';
import { withAbsent } from '../shared/absent.ts';
import type { Conflict } from '../conflict/conflict.ts';
import { applyFix, weakens, type Change, type Fix } from './fix.ts';
import { findSet, rulesToSwitchOff, type Mending } from './fix-sets.ts';
import type { IncrementalSolver } from '../shared/incremental-solver.ts';
import { attemptsAt, type Target } from './remedies.ts';
import { easiestFirst, finding, type Finding, type Report } from '../shared/scheduling.ts';

type Kind = Change['kind'];

/** From the change that costs an organisation least to the one that costs most. */
const KINDS: Kind[] = ['unpin', 'grant', 'move', 'manager', 'add', 'unbar', 'loosen', 'disable'];
const MOST_OF_KIND: Record<Kind, number> = {
  unpin: 2,
  grant: 2,
  move: 2,
  manager: 2,
  add: 1,
  unbar: 2,
  loosen: 2,
  disable: 2,
};
/** A move or a new manager could undo what an earlier change of the set mended, so sets have none. */
const KEEPING: Kind[] = ['unpin', 'grant', 'add'];
const LARGEST_KEEPING_SET = 4;
const LARGEST_SET = 12;

const byMerit = (a: Fix, b: Fix) =>
  Number(a.weakens) - Number(b.weakens) ||
  a.changes.length - b.changes.length ||
  KINDS.indexOf(a.changes[0].kind) - KINDS.indexOf(b.changes[0].kind);

/** A few changes, best first, each proved to make the whole workflow satisfiable. Their plans stay `near`. */
export function* findFixes(
  solver: IncrementalSolver,
  conflict: Conflict,
  near?: Plan,
  report?: Report<Finding<Fix[]>>,
): Task<Fix[]> {
  const { workflow, absent } = solver;
  const target: Target = { workflow, absent, near };
  const attempts = attemptsAt(target, conflict);
  // Kinds take turns, so that a fix of each kind comes early.
  const queue = KINDS.flatMap((kind) => attempts[kind].map((attempt, turn) => ({ kind, attempt, turn })));
  queue.sort((a, b) => a.turn - b.turn);

  let fixes: Fix[] = [];
  let tried = 0;
  const offer = (changes: Change[], staffing: Staffing) => {
    checked(withAbsent(applyFix(workflow, { changes }), absent), staffing);
    fixes = [...fixes, { changes, weakens: changes.some(weakens), ...staffing }].sort(byMerit);
  };
  yield* easiestFirst(queue, function* ({ kind, attempt }) {
    const offered = fixes.map(({ changes }) => changes[0]).filter((change) => change.kind === kind);
    const remedy = offered.length < MOST_OF_KIND[kind] && (yield* attempt());
    if (remedy && !offered.some((change) => movesSamePerson(change, remedy.change))) {
      offer([remedy.change], remedy.staffing);
    }
    report?.(finding(fixes, ++tried, queue.length + 1));
  });

  if (fixes.some((fix) => !fix.weakens)) return fixes;

  const hasSingle = fixes.length > 0;
  const offerSet = (found: Mending | undefined) => {
    if (found && found.changes.length <= LARGEST_SET) offer(found.changes, found.staffing);
    report?.(finding(fixes, queue.length, queue.length + 1));
  };
  if (!hasSingle)
    offerSet(yield* solver.routes ? findSet(target, ['disable'], LARGEST_SET) : rulesToSwitchOff(solver));
  offerSet(yield* findSet(target, KEEPING, hasSingle ? LARGEST_KEEPING_SET : LARGEST_SET));
  if (fixes.length === 0)
    offerSet(yield* findSet(target, [...KEEPING, 'unbar', 'loosen', 'disable'], LARGEST_SET));
  return fixes;
}

const movesSamePerson = (a: Change, b: Change) => a.kind === 'move' && b.kind === 'move' && a.user === b.user;
