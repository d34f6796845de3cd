// The risks as a final answer for programs and reports: what did not finish is left out and named.
import type { Plan, Workflow } from '../../model/workflow.ts';
import { decide } from '../../solver/solve.ts';
import type { Task } from '../../solver/task.ts';
import { withAbsent } from '../shared/absent.ts';
import type { ImpliedRule } from './implied-rules.ts';
import { findRisks, type RiskName, type RiskOptions, type Risks, type UnusableGrant } from './risks.ts';
import { bestWithin, type Report } from '../shared/scheduling.ts';

export interface Analysis {
  verdict: 'satisfiable' | 'unsatisfiable' | 'unknown';
  plan?: Plan;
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
  unusableGrants?: UnusableGrant[];
  impliedRules?: ImpliedRule[];
  /** The keys left out because time ran out. */
  unfinished: RiskName[];
}

const RISK_NAMES: readonly RiskName[] = [
  'candidates',
  'criticalUsers',
  'blockingAbsence',
  'fewestUsers',
  'unusableGrants',
  'impliedRules',
];

export function toAnalysis(plan: Plan, risks: Risks, names = RISK_NAMES): Analysis {
  const known = (name: RiskName) => names.includes(name) && risks[name].finished;
  const { count, plan: fewestUsersPlan } = risks.fewestUsers.value;
  return {
    verdict: 'satisfiable',
    plan,
    ...(known('candidates') && { candidates: risks.candidates.value }),
    ...(known('criticalUsers') && { criticalUsers: risks.criticalUsers.value }),
    ...(known('blockingAbsence') && { blockingAbsence: risks.blockingAbsence.value.users }),
    ...(known('fewestUsers') && { fewestUsers: count, fewestUsersPlan }),
    ...(known('unusableGrants') && { unusableGrants: risks.unusableGrants.value }),
    ...(known('impliedRules') && { impliedRules: risks.impliedRules.value }),
    unfinished: names.filter((name) => !known(name)),
  };
}

function* analysing(workflow: Workflow, options: RiskOptions, report: Report<Analysis>): Task<Analysis> {
  const decision = yield* decide(withAbsent(workflow, options.absent ?? []));
  if (decision.verdict === 'unsatisfiable') return { verdict: 'unsatisfiable', unfinished: [] };
  const summarise = (risks: Risks) => toAnalysis(decision.plan, risks, options.only);
  return summarise(yield* findRisks(workflow, decision.plan, options, (risks) => report(summarise(risks))));
}

export function analyse(workflow: Workflow, options: RiskOptions & { timeoutMs?: number } = {}): Analysis {
  const undecided: Analysis = { verdict: 'unknown', unfinished: [...(options.only ?? RISK_NAMES)] };
  return bestWithin(options.timeoutMs ?? Infinity, undecided, (report) =>
    analysing(workflow, options, report),
  );
}
