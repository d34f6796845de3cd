// Holds every case of a log against the workflow's rules and permissions.
import { InputError } from '../../model/input-error.ts';
import type { AuditSummary, LogAudit, LogFindings, UnauthorisedPerson } from '../../model/logs/log-audit.ts';
import { isAuthorised, stepsOf } from '../../model/queries/authorisation.ts';
import { byId } from '../../model/queries/lookup.ts';
import { isEnabled, type Step, type User, type Workflow } from '../../model/workflow.ts';
import { judgeCase } from './case-rules.ts';
import { countEvents } from './count-events.ts';
import type { MatchedLog } from './matched-log.ts';
import type { Performer } from './matching.ts';
import { SkippedSteps } from './skipped-steps.ts';

const MOST_FINDINGS = 2_000_000;
const MOST_UNUSED_NAMED = 10_000;
const MOST_EXAMPLES = 10;

/** The lists are of cases, and go with `summary.rules` and `summary.unauthorisedPeople` item by item. */
export interface Audit {
  summary: AuditSummary;
  violating: number[][];
  unauthorised: number[][];
}

export function auditLog(matched: MatchedLog): Audit {
  const { workflow, log } = matched;
  const rules = workflow.constraints
    .filter(isEnabled)
    .map((rule) => ({ rule, cases: 0, undecided: 0, violating: [] as number[], lastCase: -1 }));
  const steps = new Map(
    workflow.steps.map(({ id }) => [
      id,
      { rules: [] as typeof rules, doneBy: new Map<User, Refusal | undefined>() },
    ]),
  );
  for (const tally of rules) for (const step of tally.rule.steps) steps.get(step)!.rules.push(tally);
  const withoutUnit = new Set<Performer>();
  const onNoUnit = (person: Performer) => void withoutUnit.add(person);
  const skipped = new SkippedSteps(workflow);
  let findings = 0;

  for (let index = 0; index < log.cases.length; index++) {
    const done = matched.caseAt(index);
    skipped.add(log.cases[index], done);
    for (const id of [...done.performers.keys(), ...done.anonymous]) {
      for (const tally of steps.get(id)!.rules) {
        if (tally.lastCase === index) continue;
        tally.lastCase = index;
        const result = judgeCase(workflow, tally.rule, done, onNoUnit);
        if (result) tally.cases++;
        if (result === 'undecided') tally.undecided++;
        if (result !== 'broken') continue;
        tally.violating.push(index);
        findings++;
      }
    }
    for (const [id, people] of done.performers) {
      const { doneBy } = steps.get(id)!;
      for (const { user } of people) {
        if (!user) continue;
        if (!doneBy.has(user)) doneBy.set(user, refusalOf(workflow, byId(workflow.steps).get(id)!, user));
        if (doneBy.get(user)?.cases.push(index)) findings++;
      }
    }
    if (findings > MOST_FINDINGS) {
      throw new InputError(
        '',
        `the log is past the limit of ${MOST_FINDINGS.toLocaleString('en')} findings; check it in parts`,
      );
    }
  }

  const refusals = [...steps.values()]
    .flatMap(({ doneBy }) => [...doneBy.values()].filter((refusal) => refusal !== undefined))
    .sort((a, b) => b.cases.length - a.cases.length);
  return {
    summary: {
      ...countEvents(matched, withoutUnit, skipped.found),
      rules: rules.map(({ rule, cases, violating, undecided }) => ({
        constraint: rule.id,
        cases,
        violations: violating.length,
        undecided,
      })),
      unauthorisedPeople: refusals.map((refusal) => ({ ...refusal, cases: refusal.cases.length })),
      unusedPermissions: unusedPermissions(workflow, (step, user) => steps.get(step)!.doneBy.has(user)),
    },
    violating: rules.map(({ violating }) => violating),
    unauthorised: refusals.map(({ cases }) => cases),
  };
}

type Refusal = Omit<UnauthorisedPerson, 'cases'> & { cases: number[] };

function refusalOf({ roles }: Workflow, step: Step, user: User): Refusal | undefined {
  const reason = step.barred?.includes(user.id)
    ? 'barred'
    : !isAuthorised(roles, user, step.id)
      ? 'no-permission'
      : step.pinned !== undefined && step.pinned !== user.id && 'pinned';
  return reason ? { step: step.id, user: user.id, reason, cases: [] } : undefined;
}

function unusedPermissions(workflow: Workflow, wasUsed: (step: string, user: User) => boolean) {
  const unused = new Map(workflow.steps.map(({ id }) => [id, { step: id, count: 0, users: [] as string[] }]));
  for (const user of workflow.users) {
    for (const step of stepsOf(workflow.roles, user)) {
      const holders = unused.get(step)!;
      if (!wasUsed(step, user) && ++holders.count <= MOST_UNUSED_NAMED) holders.users.push(user.id);
    }
  }
  return [...unused.values()].filter(({ count }) => count > 0);
}

/** With every finding spelt out, as the command line and the API give it. */
export function withCaseNames({ log }: MatchedLog, { summary, violating, unauthorised }: Audit): LogAudit {
  return {
    ...summary,
    violations: summary.rules.flatMap(({ constraint }, i) =>
      violating[i].map((index) => ({ case: log.cases[index], constraint })),
    ),
    unauthorised: summary.unauthorisedPeople.flatMap(({ step, user }, i) =>
      unauthorised[i].map((index) => ({ case: log.cases[index], step, user })),
    ),
  };
}

export function logFindings(file: string, { log }: MatchedLog, { summary, violating }: Audit): LogFindings {
  const examplesOf = (cases: number[]) => cases.slice(0, MOST_EXAMPLES).map((index) => log.cases[index]);
  return {
    ...summary,
    file,
    examples: new Map(summary.rules.map(({ constraint }, i) => [constraint, examplesOf(violating[i])])),
  };
}
