// Where a satisfiable workflow is fragile. The analyses run side by side and report as they go.
import type { Staffing, Workflow } from '../../model/workflow.ts';
import { isEmpty, subtract, type Bitset } from '../../solver/bitset.ts';
import type { Solution } from '../../solver/solution.ts';
import type { Task } from '../../solver/task.ts';
import { candidatesOnRoutes } from '../routes/candidates.ts';
import type { EndingCrew } from '../routes/collusion.ts';
import { collusionsByEnding } from '../routes/endings.ts';
import { ProblemSolver } from '../shared/problem-solver.ts';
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
  /** Empty for a workflow without decisions. */
  fewestUsersByEnding: Finding<EndingCrew[]>;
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

/** `staffing` is any valid one. */
export function* findRisks(
  workflow: Workflow,
  staffing: Staffing,
  { absent, only }: RiskOptions = {},
  report: Report<Risks> = () => {},
): Task<Risks> {
  const newSolver = () => new IncrementalSolver(workflow, absent);
  const solver = newSolver();
  const { solution } = yield* solver.staff(staffing);
  if (!solution) throw new Error('Only a satisfiable workflow has risks to find');
  let risks: Risks = {
    candidates: pending(new Map()),
    unusableGrants: pending([]),
    criticalUsers: pending([]),
    blockingAbsence: pending({ users: null, survives: 0 }),
    fewestUsers: pending({ count: new Set(staffing.plan.values()).size, atLeast: 0, plan: staffing.plan }),
    fewestUsersByEnding: finished([]),
    impliedRules: pending([]),
  };
  const update: Update = (found) => report((risks = { ...risks, ...found }));
  const wants = (name: RiskName) => only?.includes(name) ?? true;
  const collusions = solver.routes
    ? collusionsByEnding(solver, staffing, !wants('fewestUsersByEnding'), update)
    : fewest(solver, solution, update);
  // With decisions the usual plan may be valid on no route, so the first report waits for one that is.
  if (solver.routes) collusions.next();
  else update({});

  // Fewest people is by far the likeliest never to finish, so it gets the least time while others run.
  const jobs = [
    (wants('candidates') || wants('unusableGrants')) && {
      task: grants(newSolver(), solution, update),
      share: 4,
    },
    (wants('criticalUsers') || wants('blockingAbsence')) && {
      task: absences(newSolver(), solution, wants('blockingAbsence'), update),
      share: 4,
    },
    wants('impliedRules') && { task: implied(newSolver(), solution, update), share: 2 },
    (wants('fewestUsers') || wants('fewestUsersByEnding')) && { task: collusions, share: 1 },
  ];
  yield* sideBySide(jobs.filter((job) => job !== false));
  return risks;
}

function* grants(solver: IncrementalSolver, first: Solution, update: Update): Task<void> {
  const { stepIds, authorised } = solver.problem;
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
  const settled = (step: number, confirmed: Bitset) => {
    const idle = subtract(authorised[step].slice(), confirmed);
    candidates[step] = [stepIds[step], solver.userIds(confirmed)];
    if (!isEmpty(idle)) unusable[step] = { step: stepIds[step], users: solver.userIds(idle) };
    publish();
  };
  if (solver.routes) return yield* candidatesOnRoutes(solver, first, settled);
  const search = new CandidateSearch(solver, first.assignment);
  yield* search.settle([...stepIds.keys()], { settled: (step) => settled(step, search.confirmed[step]) });
}

function* absences(
  solver: IncrementalSolver,
  first: Solution,
  inGroups: boolean,
  update: Update,
): Task<void> {
  function* crewWithout(absent: number[]) {
    return (yield* solver.routes!.find({ absent, hint: first.assignment }))?.assignment;
  }
  const search = new AbsenceSearch(
    new ProblemSolver(first.problem),
    first.assignment,
    solver.routes && crewWithout,
  );
  const keyPeople = yield* search.keyPeople((criticalUsers) => update({ criticalUsers }));
  update({ criticalUsers: finished(keyPeople) });
  if (!inGroups) return;
  const smallest = yield* search.smallestAbsence(keyPeople, (blockingAbsence) => update({ blockingAbsence }));
  update({ blockingAbsence: finished(smallest) });
}

function* implied(solver: IncrementalSolver, first: Solution, update: Update): Task<void> {
  const rules = yield* impliedRules(solver, first, (soFar) => update({ impliedRules: soFar }));
  update({ impliedRules: finished(rules) });
}

function* fewest(solver: IncrementalSolver, first: Solution, update: Update): Task<void> {
  const crew = yield* fewestPeople(solver, first, (fewestUsers) => update({ fewestUsers }));
  update({ fewestUsers: finished(crew) });
}
