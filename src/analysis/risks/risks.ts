// Where a satisfiable workflow is fragile. The analyses run side by side and report as they go.
import type { Plan, Workflow } from '../../model/workflow.ts';
import { isEmpty, subtract } from '../../solver/bitset.ts';
import type { Assignment } from '../../solver/problem.ts';
import type { Task } from '../../solver/task.ts';
import { AbsenceSearch, type BlockingAbsence } from './absences.ts';
import { CandidateSearch } from './candidates.ts';
import { fewestPeople, type SmallestCrew } from './fewest-people.ts';
import { impliedRules, type ImpliedRule } from './implied-rules.ts';
import { IncrementalSolver } from '../shared/incremental-solver.ts';
import { finding, sideBySide, type Finding, type Report } from '../shared/scheduling.ts';

export interface UnusableGrant {
  step: string;
  /** They are authorised for the step, and perform it in no valid plan. */
  users: string[];
}

/** Until `candidates` and `unusableGrants` finish, they hold only the steps that are fully known. */
export interface Risks {
  candidates: Finding<ReadonlyMap<string, string[]>>;
  unusableGrants: Finding<UnusableGrant[]>;
  criticalUsers: Finding<string[]>;
  blockingAbsence: Finding<BlockingAbsence>;
  fewestUsers: Finding<SmallestCrew>;
  impliedRules: Finding<ImpliedRule[]>;
}

export type RiskName = keyof Risks;

export interface RiskOptions {
  absent?: readonly string[];
  /** The analyses to run; by default all. Some bring another with them. */
  only?: readonly RiskName[];
}

type Update = (found: Partial<Risks>) => void;

const finished = <Value>(value: Value) => finding(value, 1, 1);
const pending = <Value>(value: Value) => finding(value, 0, 1);

/** `plan` is any valid plan of the workflow. */
export function* findRisks(
  workflow: Workflow,
  plan: Plan,
  { absent, only }: RiskOptions = {},
  report: Report<Risks> = () => {},
): Task<Risks> {
  const newSolver = () => new IncrementalSolver(workflow, absent);
  const { assignment } = yield* newSolver().staff(plan);
  if (!assignment) throw new Error('Only a satisfiable workflow has risks to find');
  let risks: Risks = {
    candidates: pending(new Map()),
    unusableGrants: pending([]),
    criticalUsers: pending([]),
    blockingAbsence: pending({ users: null, survives: 0 }),
    fewestUsers: pending({ count: new Set(assignment).size, atLeast: 0, plan }),
    impliedRules: pending([]),
  };
  const update: Update = (found) => report((risks = { ...risks, ...found }));
  update({});

  const wants = (name: RiskName) => only?.includes(name) ?? true;
  // Fewest people is by far the likeliest never to finish, so it gets the least time while others run.
  const jobs = [
    (wants('candidates') || wants('unusableGrants')) && {
      task: grants(newSolver(), assignment, update),
      share: 4,
    },
    (wants('criticalUsers') || wants('blockingAbsence')) && {
      task: absences(newSolver(), assignment, wants('blockingAbsence'), update),
      share: 4,
    },
    wants('impliedRules') && { task: implied(newSolver(), assignment, update), share: 2 },
    wants('fewestUsers') && { task: fewest(newSolver(), assignment, update), share: 1 },
  ];
  yield* sideBySide(jobs.filter((job) => job !== false));
  return risks;
}

function* grants(solver: IncrementalSolver, first: Assignment, update: Update): Task<void> {
  const { stepIds, authorised } = solver.problem;
  const search = new CandidateSearch(solver, first);
  const candidates: [string, string[]][] = [];
  const unusable: UnusableGrant[] = [];
  const publish = () => {
    // Both lists are sparse: `filter` skips the steps that are not settled yet.
    const known = new Map(candidates.filter(Boolean));
    update({
      candidates: finding(known, known.size, stepIds.length),
      unusableGrants: finding(unusable.filter(Boolean), known.size, stepIds.length),
    });
  };
  publish();
  const settled = (step: number) => {
    const confirmed = search.confirmed[step];
    const idle = subtract(authorised[step].slice(), confirmed);
    candidates[step] = [stepIds[step], solver.userIds(confirmed)];
    if (!isEmpty(idle)) unusable[step] = { step: stepIds[step], users: solver.userIds(idle) };
    publish();
  };
  yield* search.settle([...stepIds.keys()], { settled });
}

function* absences(
  solver: IncrementalSolver,
  first: Assignment,
  inGroups: boolean,
  update: Update,
): Task<void> {
  const search = new AbsenceSearch(solver, first);
  const keyPeople = yield* search.keyPeople((criticalUsers) => update({ criticalUsers }));
  update({ criticalUsers: finished(keyPeople) });
  if (!inGroups) return;
  const smallest = yield* search.smallestAbsence(keyPeople, (blockingAbsence) => update({ blockingAbsence }));
  update({ blockingAbsence: finished(smallest) });
}

function* implied(solver: IncrementalSolver, first: Assignment, update: Update): Task<void> {
  const rules = yield* impliedRules(solver, first, (soFar) => update({ impliedRules: soFar }));
  update({ impliedRules: finished(rules) });
}

function* fewest(solver: IncrementalSolver, first: Assignment, update: Update): Task<void> {
  const crew = yield* fewestPeople(solver, first, (fewestUsers) => update({ fewestUsers }));
  update({ fewestUsers: finished(crew) });
}
