// Which step each of a log's activities is, and which user each of its people.
import { groupBy } from '../../model/group-by.ts';
import { InputError, quote } from '../../model/input-error.ts';
import type { EventLog } from '../../model/logs/event-log.ts';
import { byId } from '../../model/queries/lookup.ts';
import type { Step, User, Workflow } from '../../model/workflow.ts';

export interface Corrections {
  /** An activity to the id or name of its step, or to null for no step. */
  activities?: ReadonlyMap<string, string | null>;
  /** People of the log who are programs. Their events are counted, but no rule or permission applies. */
  systemAccounts?: readonly string[];
}

/** Someone in the log. Two spellings of one user are the same object. */
export interface Performer {
  name: string;
  user?: User;
  isSystem: boolean;
}

// A numeric id comes out of some tools as 112.0.
const loosely = (text: string) =>
  text
    .normalize('NFKC')
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/^(\d+)\.0$/, '$1')
    .toLowerCase();

/** Finds by id, then by name, then by either in any letter case. What fits two items finds neither. */
function finderOf<Item extends { id: string; name?: string }>(items: readonly Item[]) {
  const keys: [(item: Item) => string | undefined, (text: string) => string][] = [
    [({ name }) => name, String],
    [({ id }) => loosely(id), loosely],
    [({ name }) => name && loosely(name), loosely],
  ];
  const indexes: Map<string | undefined, Item[]>[] = [];
  return (text: string): Item | undefined => {
    if (byId(items).has(text) || !text) return byId(items).get(text);
    for (const [i, [keyOf, spell]] of keys.entries()) {
      const found = (indexes[i] ??= groupBy(items, keyOf)).get(spell(text));
      if (found) return found.length === 1 ? found[0] : undefined;
    }
    return undefined;
  };
}

/** For each of the log's activities. */
export function matchSteps(
  workflow: Workflow,
  log: EventLog,
  { activities }: Corrections,
): (Step | undefined)[] {
  const find = finderOf(workflow.steps);
  for (const [activity, step] of activities ?? []) {
    if (step === null || find(step)) continue;
    throw new InputError(`activity ${quote(activity)}`, `no one step has the id or name ${quote(step)}`);
  }
  return log.activities.map((name) => find(activities?.has(name) ? (activities.get(name) ?? '') : name));
}

/** For each of the log's people. */
export function matchPeople(workflow: Workflow, log: EventLog, corrections: Corrections): Performer[] {
  const find = finderOf(workflow.users);
  const system = new Set(corrections.systemAccounts);
  const known = new Map<User, Performer>();
  return log.people.map((name) => {
    const user = system.has(name) ? undefined : find(name);
    if (!user) return { name, isSystem: system.has(name) };
    if (!known.has(user)) known.set(user, { name: user.id, user, isSystem: false });
    return known.get(user)!;
  });
}
