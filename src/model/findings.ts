// What the analyses found, as the audit report takes it. A part that is missing ran out of time.
import type { Blocker, Revocation } from './access/revocations.ts';
import type { LogFindings } from './logs/log-audit.ts';
import type { Ending } from './routes/endings.ts';
import type { ImpliedKind } from './text/implied-rules.ts';
import type { Plan, Route, Staffing } from './workflow.ts';

export type Findings = (Staffed | Failed | { verdict: 'unknown' }) & { log?: LogFindings };

/** What is found about people's access in a workflow that can be staffed. */
export interface Review {
  /** If there are breaches: revocations that end them all and leave the work staffable, or null if none do. */
  cleanUp?: Revocation[] | null;
  /** Those who become key people by the clean-up. */
  cleanUpKeyPeople?: string[];
  /** Those who get stuck by it. */
  cleanUpStuckUsers?: string[];
  /** Why there is no clean-up. */
  cleanUpBlockers?: Blocker[];
  stuckUsers?: StuckUsers[];
}

/** They may start a case at this step, and it could then not finish. */
export interface StuckUsers {
  step: string;
  users: string[];
  /** About one of them, as in "Has no manager who may do Approve". */
  reason: string;
}

export interface Staffed extends Review, Staffing {
  verdict: 'satisfiable';
  candidates?: ReadonlyMap<string, string[]>;
  criticalUsers?: string[];
  /** Null if it takes more than three people. */
  blockingAbsence?: string[] | null;
  fewestUsersPlan?: Plan;
  /** With decisions. Each plan has only the steps of its route. */
  fewestUsersByEnding?: { ending: Ending; plan: Plan; route: Route }[];
  unusableGrants?: { step: string; users: string[] }[];
  impliedRules?: { constraint: string; kind: ImpliedKind; reason: string }[];
  /** What was proved of the parts that are missing. */
  partial?: Pick<
    Staffed,
    'candidates' | 'criticalUsers' | 'unusableGrants' | 'impliedRules' | 'stuckUsers'
  > & {
    blockingAbsence?: { survives: number };
    fewestUsers?: { plan: Plan; atLeast: number };
    fewestUsersByEnding?: { ending: Ending; plan: Plan; route: Route; atLeast: number }[];
  };
}

export interface Failed {
  verdict: 'unsatisfiable';
  conflict?: {
    constraints: string[];
    pins: string[];
    steps: string[];
    minimal: boolean;
    /** A route on which it fails, if it fails on a single one. */
    route?: Route;
    summary: string;
    notes: string[];
    /** `users` are the first few of `count`. */
    eligible: { step: string; count: number; users: string[] }[];
  };
  fixes?: { changes: string[]; conflicts: string[]; weakens: boolean }[];
  fixesFinished?: boolean;
}
