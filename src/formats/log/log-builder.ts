import { InputError } from '../../model/input-error.ts';
import { MISSING, type EventLog } from '../../model/logs/event-log.ts';
import { assertLogLimit } from './limits.ts';
import { readDays, splitTime } from './times.ts';

const COLUMNS = ['case', 'activity', 'person', 'day', 'second'] as const;
/** More different days than this are not days. */
const MOST_DAYS = 50_000;

/** Numbers the different values of one field. */
class Names {
  readonly list: string[] = [];
  private readonly indexes = new Map<string, number>();

  constructor(private readonly admit: (name: string, count: number) => void) {}

  indexOf(name: string): number {
    let index = this.indexes.get(name);
    if (index === undefined) {
      index = this.add(name);
      this.indexes.set(this.list[index], index);
    }
    return index;
  }

  add(name: string): number {
    this.admit(name, this.list.length + 1);
    // A copy, since a slice of the file's text would keep all of that piece alive.
    return this.list.push(` ${name}`.slice(1)) - 1;
  }
}

/** Takes events in any order, and holds them to the limits. */
export class LogBuilder {
  readonly cases = this.names('cases');
  private readonly activities = this.names('activities');
  private readonly people = this.names('people');
  private readonly lifecycles = this.names('lifecycles');
  private readonly days = new Names(() => {});
  private readonly lifecycleCounts: number[] = [];
  /** One event after another, each as `COLUMNS`. */
  private cells = new Int32Array(1024 * COLUMNS.length);
  private used = 0;
  private seen = 0;
  private caseless = 0;
  private characters = 0;

  /** An empty `lifecycle` means that the event is a completion. */
  add(caseIndex: number, activity: string, person: string, time: string, lifecycle: string): void {
    assertLogLimit('events', ++this.seen);
    if (lifecycle) {
      const index = this.lifecycles.indexOf(lifecycle);
      this.lifecycleCounts[index] = (this.lifecycleCounts[index] ?? 0) + 1;
    } else if (caseIndex === MISSING) this.caseless++;
    else {
      if (this.used === this.cells.length) {
        const full = this.cells;
        (this.cells = new Int32Array(full.length * 2)).set(full);
      }
      const { day, second } = splitTime(time);
      this.cells[this.used++] = caseIndex;
      this.cells[this.used++] = this.activities.indexOf(activity);
      this.cells[this.used++] = person ? this.people.indexOf(person) : MISSING;
      this.cells[this.used++] = day && this.days.list.length < MOST_DAYS ? this.days.indexOf(day) : MISSING;
      this.cells[this.used++] = second;
    }
  }

  finish(rest: Pick<EventLog, 'columns' | 'notes' | 'isInOrder'>): EventLog {
    const { cells, used } = this;
    if (this.seen === 0) throw new InputError('', 'the log has no events');
    const starts = new Int32Array(this.cases.list.length + 1);
    for (let at = 0; at < used; at += COLUMNS.length) starts[cells[at] + 1]++;
    for (let i = 1; i < starts.length; i++) starts[i] += starts[i - 1];
    const next = starts.slice();
    const columns = COLUMNS.slice(1).map(() => new Int32Array(used / COLUMNS.length));
    for (let at = 0; at < used; at += COLUMNS.length) {
      const event = next[cells[at]]++;
      for (let i = 0; i < columns.length; i++) columns[i][event] = cells[at + 1 + i];
    }
    const [activity, person, day, second] = columns;
    return {
      ...rest,
      ...readDays(this.days.list),
      cases: this.cases.list,
      activities: this.activities.list,
      people: this.people.list,
      starts,
      events: { activity, person, day, second },
      lifecycles: new Map(this.lifecycles.list.map((name, i) => [name, this.lifecycleCounts[i]])),
      caseless: this.caseless,
    };
  }

  private names(what: 'cases' | 'activities' | 'people' | 'lifecycles'): Names {
    return new Names(({ length }, count) => {
      assertLogLimit(what, count);
      assertLogLimit('characters in a name', length);
      assertLogLimit('characters in all different names', (this.characters += length));
    });
  }
}
