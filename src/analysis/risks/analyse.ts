// The risks as a final answer for programs and reports: what did not finish is left out and named.
import { accessConflicts, type AccessConflict } from '../../model/access/conflicts.ts';
import type { Review, StuckUsers } from '../../model/findings.ts';
import {
  hasDecisions,
  type Exception,
  type Plan,
  type Route,
  type Staffing,
  type Workflow,
} from '../../model/workflow.ts';
import { decide } from '../../solver/solve.ts';
import type { Task } from '../../solver/task.ts';
import { reviewAccess, reviewNamesFor, type ReviewName, type ReviewSoFar } from '../access/review.ts';
import type { EndingCrew } from '../routes/collusion.ts';
import { withAbsent } from '../shared/absent.ts';
import type { ImpliedRule } from './implied-rules.ts';
import { findRisks, type RiskName, type RiskOptions, type Risks, type UnusableGrant } from './risks.ts';
import { bestWithin, sideBySide, type Budget, type Report } from '../shared/scheduling.ts';

export type AnalysisName = RiskName | ReviewName | 'accessConflicts';

export interface AnalysisOptions extends Omit<RiskOptions, 'only'> {
  only?: readonly AnalysisName[];
}

export interface Analysis extends Review {
  verdict: 'satisfiable' | 'unsatisfiable' | 'unknown';
  plan?: Plan;
  exceptions?: readonly Exception[];
  /** For each step, the users who perform it in at least one valid plan. */
  candidates?: ReadonlyMap<string, string[]>;
  /** The users whose absence alone leaves no valid plan. */
  criticalUsers?: string[];
  /** A smallest set of users whose absence leaves no valid plan; null if it takes more than three. */
  blockingAbsence?: string[] | null;
  /** The least number of distinct users in a valid plan. */
  fewestUsers?: number;
  /** A valid plan with `fewestUsers` users. */
  fewestUsersPlan?: Plan;
  /** With decisions, the route that `fewestUsersPlan` is for. */
  fewestUsersRoute?: Route;
  /** With decisions, the same for each way in which a case can end. */
  fewestUsersByEnding?: EndingCrew[];
  unusableGrants?: UnusableGrant[];
  impliedRules?: ImpliedRule[];
  /** Given whatever the verdict, and however short the time. */
  accessConflicts?: AccessConflict[];
  /** The keys left out because time ran out. */
  unfinished: AnalysisName[];
  /** What had been proved of them by then. */
  partial?: PartialRisks;
}

/** The lists are true as far as they go, and may lack entries. */
export type PartialRisks = { [Name in Exclude<RiskName, 'blockingAbsence'>]?: Risks[Name]['value'] } & {
  blockingAbsence?: { survives: number };
  stuckUsers?: StuckUsers[];
};

const RISK_NAMES: readonly RiskName[] = [
  'candidates',
  'criticalUsers',
  'blockingAbsence',
  'fewestUsers',
  'fewestUsersByEnding',
  'unusableGrants',
  'impliedRules',
];

const riskNamesFor = (workflow: Workflow) =>
  RISK_NAMES.filter((name) => name !== 'fewestUsersByEnding' || hasDecisions(workflow));

function toAnalysis({ plan, exceptions }: Staffing, risks: Risks, names: readonly RiskName[]): Analysis {
  const known = (name: RiskName) => names.includes(name) && risks[name].finished;
  const unfinished = names.filter((name) => !known(name));
  const { count, plan: fewestUsersPlan, route } = risks.fewestUsers.value;
  return {
    verdict: 'satisfiable',
    plan,
    ...(exceptions && { exceptions }),
    ...(known('candidates') && { candidates: risks.candidates.value }),
    ...(known('criticalUsers') && { criticalUsers: risks.criticalUsers.value }),
    ...(known('blockingAbsence') && { blockingAbsence: risks.blockingAbsence.value.users }),
    ...(known('fewestUsers') && {
      fewestUsers: count,
      fewestUsersPlan,
      ...(route && { fewestUsersRoute: route }),
    }),
    ...(known('fewestUsersByEnding') && { fewestUsersByEnding: risks.fewestUsersByEnding.value }),
    ...(known('unusableGrants') && { unusableGrants: risks.unusableGrants.value }),
    ...(known('impliedRules') && { impliedRules: risks.impliedRules.value }),
    unfinished,
    ...(unfinished.length > 0 && { partial: partOf(risks, unfinished) }),
  };
}

function partOf(risks: Risks, names: readonly RiskName[]): PartialRisks {
  const partial: PartialRisks = Object.fromEntries(names.map((name) => [name, risks[name].value]));
  // Its `users` would be null, which in a finished answer says that no three people stop the process.
  if (partial.blockingAbsence) partial.blockingAbsence = { survives: partial.blockingAbsence.survives };
  return partial;
}

/** `staffing` is any valid one. */
export function* analyseStaffed(
  workflow: Workflow,
  staffing: Staffing,
  { absent, only }: AnalysisOptions,
  report: Report<Analysis>,
): Task<Analysis> {
  const wants = (name: AnalysisName) => only?.includes(name) ?? true;
  const riskNames = riskNamesFor(workflow).filter(wants);
  const reviewNames = reviewNamesFor(workflow).filter(wants);
  let risks: Analysis = { ...staffing, verdict: 'satisfiable', unfinished: riskNames };
  let review: ReviewSoFar = {};
  const merged = (): Analysis => {
    const { stuckSoFar, ...reviewed } = review;
    return {
      ...risks,
      ...reviewed,
      unfinished: [...risks.unfinished, ...reviewNames.filter((name) => review[name] === undefined)],
      ...(stuckSoFar && !review.stuckUsers && { partial: { ...risks.partial, stuckUsers: stuckSoFar } }),
    };
  };
  const risking = findRisks(workflow, staffing, { absent, only: riskNames }, (soFar) => {
    risks = toAnalysis(staffing, soFar, riskNames);
    report(merged());
  });
  const reviewing = reviewAccess(workflow, staffing, reviewNames, (soFar) => {
    review = { ...review, ...soFar };
    report(merged());
  });
  report(merged());
  yield* sideBySide([
    { task: risking, share: 2 },
    { task: reviewing, share: 1 },
  ]);
  return merged();
}

export function* analysing(
  workflow: Workflow,
  options: AnalysisOptions,
  report: Report<Analysis>,
): Task<Analysis> {
  const decision = yield* decide(withAbsent(workflow, options.absent ?? []));
  if (decision.verdict === 'unsatisfiable') return { verdict: 'unsatisfiable', unfinished: [] };
  return yield* analyseStaffed(workflow, decision, options, report);
}

export function analyse(workflow: Workflow, options: AnalysisOptions & Budget<Analysis> = {}): Analysis {
  const wants = (name: AnalysisName) => options.only?.includes(name) ?? true;
  const unfinished = [...riskNamesFor(workflow), ...reviewNamesFor(workflow)].filter(wants);
  const analysis = bestWithin<Analysis>(
    options.timeoutMs ?? Infinity,
    { verdict: 'unknown', unfinished },
    (report) => analysing(workflow, options, report),
    options.watch,
  );
  return wants('accessConflicts') ? { ...analysis, accessConflicts: accessConflicts(workflow) } : analysis;
}
