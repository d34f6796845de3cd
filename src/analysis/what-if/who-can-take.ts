// Who can really take a step, and for each other person who is authorised, why not.
import { pinStep } from '../../model/edits/steps.ts';
import type { Staffing, Workflow } from '../../model/workflow.ts';
import { has, membersOf, setOf, subtract } from '../../solver/bitset.ts';
import { compile } from '../../solver/compile.ts';
import type { Task } from '../../solver/task.ts';
import { CandidateSearch } from '../risks/candidates.ts';
import { findPinnable } from '../routes/pinnable.ts';
import { IncrementalSolver } from '../shared/incremental-solver.ts';
import { minimise, reasonOf, type Cause, type Reason } from '../shared/minimise.ts';
import { easiestFirst, type Report } from '../shared/scheduling.ts';

export type Obstacle =
  | { kind: 'absent' }
  | { kind: 'no-unit'; level: string }
  /** With this person on the step, these rules and pins cannot all be kept. */
  | ({ kind: 'rules' } & Reason)
  /** The workflow cannot be staffed whoever takes the step. */
  | { kind: 'unsatisfiable' }
  /** Proved unable; the reason is still being worked out. */
  | { kind: 'unexplained' };

/** The people authorised for a step. Its own pin is set aside, since the question is whom to pin. */
export interface Takers {
  able: string[];
  unable: { user: string; obstacle: Obstacle }[];
  undecided: string[];
  finished: boolean;
}

export function* whoCanTake(
  workflow: Workflow,
  stepId: string,
  { absent = [], previous }: { absent?: readonly string[]; previous?: Staffing } = {},
  report: Report<Takers> = () => {},
): Task<Takers> {
  const solver = new IncrementalSolver(pinStep(workflow, stepId, undefined), absent);
  const { problem } = solver;
  const step = problem.stepIds.indexOf(stepId);
  const granted = compile(workflow).authorised[step];
  const obstacles = plainObstacles(solver, step, membersOf(granted));
  const size = problem.userIds.length;
  let able = setOf(size, []);
  const open = () => subtract(subtract(granted.slice(), able), setOf(size, obstacles.keys()));
  const takers = (finished: boolean): Takers => ({
    able: solver.userIds(able),
    unable: [...obstacles].map(([user, obstacle]) => ({ user: problem.userIds[user], obstacle })),
    undecided: solver.userIds(open()),
    finished,
  });
  report(takers(false));

  const { solution } = yield* solver.staff(previous);
  if (!solution) {
    for (const user of membersOf(open())) obstacles.set(user, { kind: 'unsatisfiable' });
    return takers(true);
  }
  const asking = () => report(takers(false));
  if (solver.routes) yield* findPinnable(solver, solution, step, able, asking);
  else {
    const search = new CandidateSearch(solver, solution.assignment);
    able = search.confirmed[step];
    yield* search.settle([step], { asking });
  }
  const ruledOut = membersOf(open());
  for (const user of ruledOut) obstacles.set(user, { kind: 'unexplained' });
  report(takers(false));

  const component = solver.componentOf(step);
  let lastCause: Cause | undefined;
  let done = 0;
  yield* easiestFirst(ruledOut, function* (user) {
    const only = [{ step, users: setOf(size, [user]) }];
    // Most people are ruled out for the same reason as the one before.
    const core =
      (lastCause && (yield* solver.refute(component, { ...lastCause, only }))) ??
      (yield* solver.refute(component, { only }))!;
    lastCause = yield* minimise(solver, component, core, { only });
    obstacles.set(user, { kind: 'rules', ...reasonOf(solver, lastCause) });
    if (++done % Math.ceil(ruledOut.length / 50) === 0) report(takers(false));
  });
  return takers(true);
}

/** The obstacles that take no search to see. */
function plainObstacles(
  { workflow, problem }: IncrementalSolver,
  step: number,
  users: number[],
): Map<number, Obstacle> {
  const levels = [
    ...new Set(problem.rules.filter(({ steps }) => steps.includes(step)).map(({ level }) => level)),
  ];
  const obstacles = new Map<number, Obstacle>();
  for (const user of users) {
    const level = levels.find((each) => !has(problem.partitions[each].placed, user));
    if (!has(problem.authorised[step], user)) obstacles.set(user, { kind: 'absent' });
    else if (level !== undefined) obstacles.set(user, { kind: 'no-unit', level: workflow.levels[level].id });
  }
  return obstacles;
}
