// The revocations that end every breach and leave the work staffable, or the reason why there are none.
import { breachesOf } from '../../model/access/conflicts.ts';
import { holderPositions } from '../../model/access/holders.ts';
import { revoke, type Blocker, type CleanUp, type Revocation } from '../../model/access/revocations.ts';
import type { Staffing, Workflow } from '../../model/workflow.ts';
import { decide } from '../../solver/solve.ts';
import { within, type Task } from '../../solver/task.ts';
import { findRisks } from '../risks/risks.ts';
import type { Report } from '../shared/scheduling.ts';
import { findStuckBriefly, type StuckGroup } from '../stuck/find-stuck.ts';
import { cleanStaffing, overreachesOf, workOf } from './clean-staffing.ts';
import { gentlerBy, peopleInBreach, type Cut, type InBreach } from './entitlements.ts';

/** Someone not shown within this time to be needless stays among the blockers. */
const BLOCKER_BUDGET_MS = 500;

/** By user id. */
type Cuts = ReadonlyMap<string, Cut>;

/** `staffing` is any valid one. The revocations, or their absence, are reported before the rest is known. */
export function* findCleanUp(
  workflow: Workflow,
  staffing: Staffing,
  report: Report<CleanUp> = () => {},
): Task<CleanUp> {
  const people = peopleInBreach(workflow);
  const found = yield* staffableCuts(workflow, people, staffing);
  if (!found) {
    report({ revocations: null });
    return { revocations: null, blockers: yield* blockersOf(workflow, people, staffing) };
  }
  const { cuts, proof } = found;
  const revocations = revocationsOf(workflow, cuts);
  const cleaned = revoke(workflow, revocations);
  if (breachesOf(cleaned).length > 0) throw new Error('The clean-up leaves a breach');
  report({ revocations });
  function* added(find: (workflow: Workflow, staffing: Staffing) => Task<string[]>): Task<string[]> {
    const after = yield* find(cleaned, proof);
    const before = new Set(after.length > 0 ? yield* find(workflow, staffing) : []);
    return after.filter((user) => !before.has(user));
  }
  const newKeyPeople = yield* added(keyPeople);
  report({ revocations, newKeyPeople });
  return { revocations, newKeyPeople, newlyStuck: yield* added(stuckPeople) };
}

const revocationsOf = ({ users }: Workflow, cuts: Cuts): Revocation[] =>
  users.flatMap(({ id }) => cuts.get(id)?.taken.map((entitlement) => ({ user: id, ...entitlement })) ?? []);

function* staffingAfter(workflow: Workflow, cuts: Cuts, previous: Staffing): Task<Staffing | undefined> {
  yield;
  const decided = yield* decide(revoke(workflow, revocationsOf(workflow, cuts)), { previous });
  return decided.verdict === 'satisfiable' ? decided : undefined;
}

/** Everyone gets their gentlest cut, except those whom the work needs for more. */
function* staffableCuts(
  workflow: Workflow,
  people: InBreach,
  near: Staffing,
): Task<{ cuts: Cuts; proof: Staffing } | undefined> {
  const gentlest = yield* gentlestCuts(workflow, people);
  let proof = yield* staffingAfter(workflow, gentlest, near);
  if (proof) return { cuts: gentlest, proof };

  const clean = yield* cleanStaffing(workflow, people, near);
  if (!clean) return undefined;
  const needed = [...workOf(workflow, clean)].flatMap(([user, steps]): [string, Cut][] => {
    const suffices = steps.every((step) => gentlest.get(user)?.kept.has(step) ?? true);
    return suffices ? [] : [[user, people.get(user)!.cutKeeping(steps)]];
  });
  let cuts: Cuts = new Map([...gentlest, ...needed]);
  proof = yield* staffingAfter(workflow, cuts, clean);
  if (!proof) throw new Error('The clean-up leaves the work unstaffable');
  for (const [user, cut] of needed) {
    if (gentlerBy(gentlest.get(user)!, cut) <= 0) continue;
    const gentler = new Map(cuts).set(user, gentlest.get(user)!);
    const still: Staffing | undefined = yield* staffingAfter(workflow, gentler, proof);
    if (still) [cuts, proof] = [gentler, still];
  }
  return { cuts, proof };
}

/** Between cuts that take equally little, each person keeps the steps that are shortest of people so far. */
function* gentlestCuts(workflow: Workflow, people: InBreach): Task<Cuts> {
  const supply = new Map(
    workflow.steps.map(({ id }) => [
      id,
      holderPositions(workflow, id).filter((position) => !people.has(workflow.users[position].id)).length,
    ]),
  );
  const scarcity = ({ kept }: Cut) => [...kept].reduce((sum, step) => sum + 1 / (1 + supply.get(step)!), 0);
  const cuts = new Map<string, Cut>();
  for (const [user, entitlements] of people) {
    if (cuts.size % 16 === 0) yield;
    const cut = entitlements.gentlestCuts().reduce((a, b) => (scarcity(b) > scarcity(a) ? b : a));
    for (const step of cut.kept) supply.set(step, supply.get(step)! + 1);
    cuts.set(user, cut);
  }
  return cuts;
}

function* keyPeople(workflow: Workflow, staffing: Staffing): Task<string[]> {
  return (yield* findRisks(workflow, staffing, { only: ['criticalUsers'] })).criticalUsers.value;
}

function* stuckPeople(workflow: Workflow, staffing: Staffing): Task<string[]> {
  let groups: StuckGroup[] = [];
  yield* findStuckBriefly(workflow, staffing, 0, ({ value }) => (groups = value));
  return [...new Set(groups.flatMap(({ users }) => users))];
}

/** Spares those of whom a staffing asks too much, and then takes back each who need not be spared. */
function* blockersOf(workflow: Workflow, people: InBreach, first: Staffing): Task<Blocker[]> {
  let staffing = first;
  for (const { user } of overreachesOf(workflow, first, people)) {
    const spared = overreachesOf(workflow, staffing, people).map((overreach) => overreach.user);
    if (spared.length === 1) break;
    if (!spared.includes(user)) continue;
    const others = new Map([...people].filter(([id]) => id === user || !spared.includes(id)));
    staffing = (yield* within(cleanStaffing(workflow, others, staffing), BLOCKER_BUDGET_MS)) ?? staffing;
  }
  const breaches = breachesOf(workflow);
  return overreachesOf(workflow, staffing, people).map(({ user, steps }) => ({
    user,
    steps,
    constraints: breaches.filter((breach) => breach.user === user).map(({ constraint }) => constraint),
  }));
}
