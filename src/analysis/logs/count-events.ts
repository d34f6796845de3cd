// Accounts for every event of a log: judged, or counted under the reason why it was not.
import { MISSING, type EventLog } from '../../model/logs/event-log.ts';
import type { SkippedStep, Tally } from '../../model/logs/log-audit.ts';
import { byId } from '../../model/queries/lookup.ts';
import type { MatchedLog } from './matched-log.ts';
import type { Performer } from './matching.ts';

const sum = (counts: Iterable<number>) => [...counts].reduce((total, count) => total + count, 0);

/** The commonest first, without those that have no events. */
export function talliesOf(
  names: readonly string[],
  counts: ArrayLike<number>,
  isWanted: (index: number) => unknown = () => true,
): Tally[] {
  return names
    .flatMap((name, i) => (counts[i] > 0 && isWanted(i) ? { name, events: counts[i] } : []))
    .sort((a, b) => b.events - a.events);
}

export function countEvents(
  { workflow, log, steps, people }: MatchedLog,
  withoutUnit: ReadonlySet<Performer>,
  skipped: SkippedStep[],
) {
  const [unmatched, anonymous, attributed] = [0, 0, 0].map(() => new Int32Array(log.activities.length));
  const byPerson = new Int32Array(log.people.length);
  log.events.activity.forEach((activity, event) => {
    const person = log.events.person[event];
    if (!steps[activity]) unmatched[activity]++;
    else if (person === MISSING) anonymous[activity]++;
    else {
      attributed[activity]++;
      byPerson[person]++;
    }
  });
  const peopleWho = (test: (person: Performer) => boolean) =>
    talliesOf(log.people, byPerson, (i) => test(people[i]));
  const seen = new Set(steps.filter((_, i) => attributed[i] > 0));
  return {
    cases: log.cases.length,
    events: log.events.activity.length + log.caseless + sum(log.lifecycles.values()),
    judgedEvents: sum(byPerson.filter((_, i) => !people[i].isSystem)),
    period: periodOf(log),
    columns: log.columns,
    notes: log.notes,
    notJudged: {
      unmatchedActivities: talliesOf(log.activities, unmatched),
      eventsWithoutPerson: talliesOf(log.activities, anonymous),
      eventsWithoutCase: log.caseless,
      unknownPeople: peopleWho(({ user, isSystem }) => !user && !isSystem),
      peopleWithoutUnit: peopleWho((person) => withoutUnit.has(person)),
      systemAccounts: peopleWho(({ isSystem }) => isSystem),
      unseenSteps: workflow.steps.filter((step) => !seen.has(step)).map(({ id }) => id),
      skippedSteps: skipped.filter(({ step }) => seen.has(byId(workflow.steps).get(step))),
    },
    otherLifecycles: talliesOf([...log.lifecycles.keys()], [...log.lifecycles.values()]),
    looseMatches: log.people.flatMap((name, i) =>
      byPerson[i] > 0 && people[i].name !== name ? { name, user: people[i].name } : [],
    ),
  };
}

function periodOf({ days, hasSortableDays }: EventLog) {
  const sorted = days.toSorted();
  return hasSortableDays ? { from: sorted[0], to: sorted.at(-1)! } : undefined;
}
