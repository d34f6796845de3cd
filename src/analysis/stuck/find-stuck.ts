// Whoever starts a case is not chosen by us, so one valid plan is not enough: each who may start needs one.
import { holdersOf } from '../../model/access/holders.ts';
import { barPeople } from '../../model/edits/steps.ts';
import type { StuckUsers } from '../../model/findings.ts';
import { groupBy } from '../../model/group-by.ts';
import { byId } from '../../model/queries/lookup.ts';
import { firstSteps } from '../../model/routes/first-steps.ts';
import type { Staffing, Workflow } from '../../model/workflow.ts';
import { within, type Task } from '../../solver/task.ts';
import { withAbsent } from '../shared/absent.ts';
import { finding, sideBySide, type Finding, type Report } from '../shared/scheduling.ts';
import { whoCanTake, type Obstacle, type Takers } from '../what-if/who-can-take.ts';
import { managerGaps, type ManagerGap } from './manager-gaps.ts';

export type StuckReason = Obstacle | ManagerGap;

/** People who may do a first step, though no staffing gives it to them, for the same reason. */
export interface StuckGroup extends Omit<StuckUsers, 'reason'> {
  reason: StuckReason;
}

/**
 * `staffing` is any valid one. A report is `finished` once it has everyone who is stuck; a reason that is
 * still `unexplained` then comes later.
 */
export function* findStuck(
  workflow: Workflow,
  staffing: Staffing,
  absent: readonly string[] = [],
  report: Report<Finding<StuckGroup[]>> = () => {},
): Task<Finding<StuckGroup[]>> {
  const present = withAbsent(workflow, absent);
  // Nobody else may start at a pinned step, and the staffing shows that its person can finish.
  const steps = firstSteps(workflow).filter((id) => byId(workflow.steps).get(id)!.pinned === undefined);
  const groups = new Map<string, StuckGroup[]>();
  const settled = new Set<string>();
  const soFar = () =>
    finding(
      steps.flatMap((step) => groups.get(step) ?? []),
      settled.size,
      steps.length,
    );

  function* examine(step: string): Task<void> {
    const gaps = managerGaps(present, step, holdersOf(present, step));
    const update = ({ unable, undecided }: Takers) => {
      const stuck = [...gaps, ...unable.map(({ user, obstacle }) => [user, obstacle] as const)];
      groups.set(step, grouped(step, stuck));
      if (undecided.length === 0) settled.add(step);
      report(soFar());
    };
    // Those with a plain reason are kept from the solver, which would be asked about each in turn.
    const rest = gaps.size > 0 ? barPeople(present, step, [...gaps.keys()], true) : present;
    update(yield* whoCanTake(rest, step, { previous: staffing }, update));
  }
  yield* sideBySide(steps.map((step) => ({ task: examine(step), share: 1 })));
  return soFar();
}

/** Once it has everyone, it spends no more than `reasonsMs` on the reasons. */
export function* findStuckBriefly(
  workflow: Workflow,
  staffing: Staffing,
  reasonsMs: number,
  report: Report<Finding<StuckGroup[]>>,
): Task<void> {
  let isSettled = false;
  const update = (soFar: Finding<StuckGroup[]>) => {
    isSettled = soFar.finished;
    report(soFar);
  };
  const search = findStuck(workflow, staffing, [], update);
  while (!isSettled) {
    const next = search.next();
    if (next.done) return update(next.value);
    yield;
  }
  yield* within(search, reasonsMs);
}

function grouped(step: string, stuck: (readonly [string, StuckReason])[]): StuckGroup[] {
  return [...groupBy(stuck, ([, reason]) => JSON.stringify(reason)).values()]
    .map((group) => ({ step, users: group.map(([user]) => user), reason: group[0][1] }))
    .sort((a, b) => b.users.length - a.users.length);
}
