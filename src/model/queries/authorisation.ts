// Who may perform each step, for display. The costly count does not read the steps themselves, so
// moving or renaming one recomputes nothing.
import { stepsByRole } from './roles.ts';
import type { Role, Step, User, Workflow } from '../workflow.ts';
import { byId } from './lookup.ts';

type Staff = Pick<Workflow, 'users' | 'roles'>;

/** How a person or a role holds a step. Both ways can apply at once. */
export interface Grant {
  direct: boolean;
  /** The ids of the holder's roles (for a role, those it inherits from) that bring the step. */
  through: string[];
}

export function grantOf(roles: readonly Role[], holder: User | Role, stepId: string): Grant {
  const granted = stepsByRole(roles);
  const held = (holder as User).roles ?? (holder as Role).inherits ?? [];
  return {
    direct: holder.steps?.includes(stepId) ?? false,
    through: held.filter((id, i) => granted.get(id)?.has(stepId) && held.indexOf(id) === i),
  };
}

/** Whether a person holds a step. They may yet be barred from it: see `mayPerform`. */
export function isAuthorised(roles: readonly Role[], user: User, stepId: string): boolean {
  if (user.steps?.includes(stepId)) return true;
  const granted = stepsByRole(roles);
  return user.roles?.some((id) => granted.get(id)?.has(stepId)) ?? false;
}

const bars = new WeakMap<readonly string[], ReadonlySet<string>>();

export function isBarred({ barred }: Pick<Step, 'barred'>, userId: string): boolean {
  if (!barred) return false;
  if (!bars.has(barred)) bars.set(barred, new Set(barred));
  return bars.get(barred)!.has(userId);
}

/** Whether a person holds a step and is not barred from it. */
export const mayPerform = (
  workflow: Pick<Workflow, 'roles' | 'steps'>,
  user: User,
  stepId: string,
): boolean =>
  isAuthorised(workflow.roles, user, stepId) && !isBarred(byId(workflow.steps).get(stepId) ?? {}, user.id);

/** Those who hold a step and are barred from it. */
export function barredHolders(workflow: Staff & Pick<Workflow, 'steps'>, stepId: string): User[] {
  const barred = new Set(byId(workflow.steps).get(stepId)!.barred);
  return Array.from(barred, (id) => byId(workflow.users).get(id)!).filter((user) =>
    isAuthorised(workflow.roles, user, stepId),
  );
}

/** Every step that a person holds, directly or through a role. */
export function stepsOf(roles: readonly Role[], user: User): Set<string> {
  const granted = stepsByRole(roles);
  const steps = new Set(user.steps);
  for (const id of user.roles ?? []) granted.get(id)?.forEach((step) => steps.add(step));
  return steps;
}

type Counts = ReadonlyMap<string, number>;
const counted = new WeakMap<readonly Role[], { users: readonly User[]; counts: Counts }>();

const lessBarred = new WeakMap<Counts, { bars: unknown[]; counts: Counts }>();

/**
 * Step id to the number of people who may perform it; a step with nobody may be missing. The same Map
 * comes back until people, roles or bars change. Without `steps`, the barred are counted too.
 */
export function authorisedCounts(workflow: Staff & Partial<Pick<Workflow, 'steps'>>): Counts {
  const holders = holderCounts(workflow);
  const barring = workflow.steps?.filter(({ barred }) => barred) ?? [];
  if (barring.length === 0) return holders;
  const bars = barring.flatMap(({ id, barred }) => [id, barred]);
  const last = lessBarred.get(holders);
  if (last?.bars.length === bars.length && last.bars.every((each, i) => each === bars[i])) return last.counts;
  const counts = new Map(holders);
  for (const { id } of barring)
    counts.set(id, (holders.get(id) ?? 0) - barredHolders({ ...workflow, steps: barring }, id).length);
  lessBarred.set(holders, { bars, counts });
  return counts;
}

/** An edit of a few people recounts only those. */
function holderCounts({ users, roles }: Staff): Counts {
  const last = counted.get(roles);
  if (last?.users === users) return last.counts;
  const changes = last && difference(last.users, users);
  const counts = new Map(changes && last.counts);
  tally(counts, roles, changes?.gone ?? [], -1);
  tally(counts, roles, changes?.come ?? users, 1);
  counted.set(roles, { users, counts });
  return counts;
}

/** What turns one list into the other; undefined when counting afresh is less work. */
function difference(before: readonly User[], after: readonly User[]) {
  const gone = before.filter((user, i) => user !== after[i]);
  const come = after.filter((user, i) => user !== before[i]);
  return gone.length + come.length < after.length ? { gone, come } : undefined;
}

/** The people who hold the same list of roles, as a node of a trie over role ids. */
interface Cohort {
  size: number;
  steps?: ReadonlySet<string>;
  next: Map<string, Cohort>;
}

function tally(counts: Map<string, number>, roles: readonly Role[], users: readonly User[], sign: 1 | -1) {
  const cohorts: Cohort[] = [{ size: 0, next: new Map() }];
  // `last` keeps a step that someone lists twice from counting twice.
  const direct = new Map<string, { size: number; last?: User }>();
  for (const user of users) {
    let cohort = cohorts[0];
    for (const id of user.roles ?? []) {
      if (!cohort.next.has(id)) cohort.next.set(id, (cohorts[cohorts.length] = { size: 0, next: new Map() }));
      cohort = cohort.next.get(id)!;
    }
    cohort.size++;
    cohort.steps ??= stepsOf(roles, { id: user.id, roles: user.roles });
    for (const step of user.steps ?? []) {
      if (cohort.steps.has(step)) continue;
      const holders = direct.get(step);
      if (!holders) direct.set(step, { size: 1, last: user });
      else if (holders.last !== user) {
        holders.size++;
        holders.last = user;
      }
    }
  }
  const add = (step: string, size: number) => counts.set(step, (counts.get(step) ?? 0) + sign * size);
  for (const { size, steps } of cohorts) steps?.forEach((step) => add(step, size));
  for (const [step, { size }] of direct) add(step, size);
}
