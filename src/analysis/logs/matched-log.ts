import { MISSING, timeOf, type EventLog } from '../../model/logs/event-log.ts';
import { isWholeRoute } from '../../model/routes/whole-route.ts';
import { hasDecisions, type Step, type Workflow } from '../../model/workflow.ts';
import type { Case } from './case-rules.ts';
import { matchPeople, matchSteps, type Corrections, type Performer } from './matching.ts';

export interface CaseEvent {
  activity: string;
  step?: string;
  /** As the log names them; empty for nobody. */
  person: string;
  user?: string;
  isSystem: boolean;
  time: string;
}

const MOST_REMEMBERED_ROUTES = 20_000;

/** A log in a workflow's terms. Cases are known by their index in the log. */
export class MatchedLog {
  /** For each of the log's activities, and each of its people. */
  readonly steps: (Step | undefined)[];
  readonly people: Performer[];
  private readonly wholeRoutes = new Map<string, boolean>();

  constructor(
    readonly workflow: Workflow,
    readonly log: EventLog,
    corrections: Corrections = {},
  ) {
    this.steps = matchSteps(workflow, log, corrections);
    this.people = matchPeople(workflow, log, corrections);
  }

  caseAt(index: number): Case {
    const { starts, events } = this.log;
    const doneBy = new Map<string, Set<Performer>>();
    const anonymous = new Set<string>();
    for (let event = starts[index]; event < starts[index + 1]; event++) {
      const step = this.steps[events.activity[event]]?.id;
      if (step === undefined) continue;
      if (events.person[event] === MISSING) {
        anonymous.add(step);
        continue;
      }
      const person = this.people[events.person[event]];
      if (!doneBy.has(step)) doneBy.set(step, new Set());
      if (!person.isSystem) doneBy.get(step)!.add(person);
    }
    const performers = new Map<string, Performer[]>();
    for (const [step, people] of doneBy) performers.set(step, [...people]);
    let isWhole: boolean | undefined;
    return { performers, anonymous, isWhole: () => (isWhole ??= this.isWhole([...performers.keys()])) };
  }

  /** In the order in which they happened, if the log tells. */
  eventsOf(index: number): CaseEvent[] {
    const { log } = this;
    const events = Array.from({ length: log.starts[index + 1] - log.starts[index] }, (_, i): CaseEvent => {
      const event = log.starts[index] + i;
      const [activity, person] = [log.events.activity[event], log.events.person[event]];
      return {
        activity: log.activities[activity],
        step: this.steps[activity]?.id,
        person: log.people[person] ?? '',
        user: this.people[person]?.user?.id,
        isSystem: this.people[person]?.isSystem ?? false,
        time: timeOf(log, event),
      };
    });
    if (log.isInOrder || !log.hasSortableDays) return events;
    return events.sort((a, b) => Number(a.time > b.time) - Number(a.time < b.time));
  }

  private isWhole(steps: string[]): boolean {
    if (!hasDecisions(this.workflow)) return steps.length === this.workflow.steps.length;
    const key = JSON.stringify(steps.sort());
    const isWhole = this.wholeRoutes.get(key) ?? isWholeRoute(this.workflow, new Set(steps));
    if (this.wholeRoutes.size < MOST_REMEMBERED_ROUTES) this.wholeRoutes.set(key, isWhole);
    return isWhole;
  }
}
