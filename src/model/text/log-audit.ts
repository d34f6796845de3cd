// A log's audit in words, for the page, the command line, the CSV and the report alike.
import type { AuditSummary, RuleTally, Tally, UnauthorisedPerson } from '../logs/log-audit.ts';
import { labelIn } from '../queries/lookup.ts';
import type { Workflow } from '../workflow.ts';
import { counted, listed, PERSON } from './sentences.ts';

/** One reason why part of a log was not judged. */
export interface Gap {
  kind: keyof AuditSummary['notJudged'];
  /** Without its full stop. */
  sentence: string;
  items: { name: string; events?: number }[];
}

const total = <Key extends string>(items: readonly Record<Key, number>[], key: Key) =>
  items.reduce((sum, item) => sum + item[key], 0);

export function gapsOf(workflow: Workflow, { notJudged }: AuditSummary): Gap[] {
  const { unmatchedActivities, eventsWithoutPerson, unknownPeople, peopleWithoutUnit, systemAccounts } =
    notJudged;
  const events = (tallies: Tally[]) => counted(total(tallies, 'events'), 'event');
  const sentences = {
    unmatchedActivities: `No step for ${counted(unmatchedActivities.length, 'activity')}, with ${events(unmatchedActivities)}`,
    eventsWithoutPerson: `No person for ${events(eventsWithoutPerson)}`,
    unknownPeople: `${counted(unknownPeople.length, PERSON)} not in the workflow, with ${events(unknownPeople)}: their permissions, units and managers are unknown`,
    peopleWithoutUnit: `${counted(peopleWithoutUnit.length, PERSON)} with no unit at a level that a rule compares`,
    systemAccounts: `${counted(systemAccounts.length, 'system account')} left out, with ${events(systemAccounts)}`,
  };
  const gaps: Gap[] = (Object.keys(sentences) as (keyof typeof sentences)[]).map((kind) => ({
    kind,
    sentence: sentences[kind],
    items: notJudged[kind].map(({ name, events }) => ({ name: name || '(no activity)', events })),
  }));
  gaps.push({
    kind: 'unseenSteps',
    sentence: `${counted(notJudged.unseenSteps.length, 'step')} that nobody in the log performed`,
    items: notJudged.unseenSteps.map((id) => ({ name: labelIn(workflow.steps, id) })),
  });
  gaps.push({
    kind: 'skippedSteps',
    sentence: `Some cases went on without ${counted(notJudged.skippedSteps.length, 'step')} that a rule names`,
    items: notJudged.skippedSteps.map(({ step, cases, example }) => ({
      name: `${labelIn(workflow.steps, step)} in ${cases > 1 ? `${counted(cases, 'case')}, such as` : 'the case'} ${example}`,
    })),
  });
  const caseless: Gap = {
    kind: 'eventsWithoutCase',
    sentence: `No case for ${counted(notJudged.eventsWithoutCase, 'event')}`,
    items: [],
  };
  return [
    ...gaps.filter(({ items }) => items.length > 0),
    ...(notJudged.eventsWithoutCase > 0 ? [caseless] : []),
  ];
}

export const gapItem = ({ name, events }: Gap['items'][number]): string =>
  events === undefined ? name : `${name} (${events.toLocaleString('en')})`;

/** "No violations" is said only of a log that was judged in full, against rules that it put to the test. */
export function auditVerdict(
  workflow: Workflow,
  summary: AuditSummary,
): { tone: 'bad' | 'warn' | 'good'; text: string } {
  const { rules, unauthorisedPeople, judgedEvents } = summary;
  const [violations, unauthorised] = [total(rules, 'violations'), total(unauthorisedPeople, 'cases')];
  const found = [
    ...(violations > 0 ? [counted(violations, 'violation')] : []),
    ...(unauthorised > 0 ? [counted(unauthorised, 'unauthorised act')] : []),
  ];
  if (found.length > 0) return { tone: 'bad', text: listed(found) };
  if (judgedEvents === 0) return { tone: 'warn', text: 'Nothing in the log could be judged' };
  if (rules.length === 0) return { tone: 'warn', text: 'The workflow has no rules to hold the log against' };
  if (
    gapsOf(workflow, summary).length > 0 ||
    rules.some(({ cases, undecided }) => undecided > 0 || cases === 0)
  ) {
    return { tone: 'warn', text: 'Inconclusive: nothing was found, but not everything could be judged' };
  }
  return { tone: 'good', text: 'No violations and no unauthorised acts' };
}

/** What was read, and how much of it was judged. */
export function scopeSentences(summary: AuditSummary): string[] {
  const { cases, events, judgedEvents, period, otherLifecycles, looseMatches, notes } = summary;
  const when = period ? `, from ${period.from} to ${period.to}` : '';
  const sentences = [
    `${counted(cases, 'case')}${when}. ${judgedEvents.toLocaleString('en')} of ${counted(events, 'event')} judged.`,
  ];
  if (otherLifecycles.length > 0) {
    sentences.push(`Only completed events count, so not ${listed(otherLifecycles.map(gapItem), 6, 'or')}.`);
  }
  if (looseMatches.length > 0) {
    const pairs = looseMatches.map(({ name, user }) => `${name} as ${user}`);
    sentences.push(`Matched by name or in another letter case: ${listed(pairs, 4)}.`);
  }
  return [...sentences, ...notes];
}

export function ruleTallyText({ cases, violations, undecided }: RuleTally): string {
  if (cases === 0) return 'No case put it to the test';
  const open = undecided > 0 ? `; ${undecided.toLocaleString('en')} could not be judged` : '';
  const [verb, count] = violations > 0 ? ['Broken', violations] : ['Kept', cases - undecided];
  return `${verb} in ${count.toLocaleString('en')} of ${counted(cases, 'case')}${open}`;
}

export const REFUSALS: Record<UnauthorisedPerson['reason'], string> = {
  'no-permission': 'no permission',
  barred: 'barred from the step',
  pinned: 'the step is pinned to someone else',
};
