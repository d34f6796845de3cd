// What holding a log against a workflow finds. docs/event-logs.md says what each key means.

/** Something that the log names, and how many events it has. */
export interface Tally {
  name: string;
  events: number;
}

export interface RuleTally {
  constraint: string;
  /** The cases that the rule speaks of, of which `violations` broke it and `undecided` may have. */
  cases: number;
  violations: number;
  undecided: number;
}

/** A step that a rule names, and the cases that did a later one without it. */
export interface SkippedStep {
  step: string;
  cases: number;
  /** The first of them. */
  example: string;
}

export interface NotJudged {
  unmatchedActivities: Tally[];
  /** By activity. */
  eventsWithoutPerson: Tally[];
  eventsWithoutCase: number;
  unknownPeople: Tally[];
  peopleWithoutUnit: Tally[];
  systemAccounts: Tally[];
  /** The ids of steps that nobody in the log performed. */
  unseenSteps: string[];
  skippedSteps: SkippedStep[];
}

export interface UnauthorisedPerson {
  step: string;
  user: string;
  reason: 'no-permission' | 'barred' | 'pinned';
  cases: number;
}

/** All of an audit but its two lists of cases, which can run to millions. */
export interface AuditSummary {
  cases: number;
  events: number;
  judgedEvents: number;
  period?: { from: string; to: string };
  columns: Record<string, string>;
  notes: readonly string[];
  rules: RuleTally[];
  unauthorisedPeople: UnauthorisedPerson[];
  /** `users` are the first of `count`. */
  unusedPermissions: { step: string; count: number; users: string[] }[];
  notJudged: NotJudged;
  /** Events that are no completion, by lifecycle. */
  otherLifecycles: Tally[];
  /** People who were not found by their exact id, but by name or in another letter case. */
  looseMatches: { name: string; user: string }[];
}

export interface LogAudit extends AuditSummary {
  violations: { case: string; constraint: string }[];
  unauthorised: { case: string; step: string; user: string }[];
}

/** What the audit report takes. */
export interface LogFindings extends AuditSummary {
  file: string;
  /** The first few cases that broke each rule. */
  examples: ReadonlyMap<string, string[]>;
}
