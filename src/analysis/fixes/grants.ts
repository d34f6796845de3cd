// Whom to authorise, and with what. Staffing must not be bought with an access conflict where it need not be.
import { acceptanceNotes, separationsOf } from '../../model/access/conflicts.ts';
import { holdersOf, stepsHeldBy } from '../../model/access/holders.ts';
import { byId } from '../../model/queries/lookup.ts';
import { stepsByRole } from '../../model/queries/roles.ts';
import type { Workflow } from '../../model/workflow.ts';
import {
  fullSet,
  has,
  intersect,
  isEmpty,
  membersOf,
  setOf,
  sizeOf,
  subtract,
  unite,
  type Bitset,
} from '../../solver/bitset.ts';
import { personLevel, type Problem } from '../../solver/problem.ts';
import type { Task } from '../../solver/task.ts';
import { Handovers } from '../shared/handovers.ts';
import { applyFix, conflictsCreated, harmOf, type Change } from './fix.ts';
import { search, type Remedy, type Target } from './target.ts';

/** Someone who gets no conflict by it if there is anyone, else someone who gets no breach. */
export function* grantRemedy(target: Target, problem: Problem, stepId: string): Task<Remedy | undefined> {
  const step = problem.stepIds.indexOf(stepId);
  const size = problem.userIds.length;
  const { barred = [] } = byId(target.workflow.steps).get(stepId)!;
  const newcomers = subtract(fullSet(size), problem.authorised[step]);
  subtract(newcomers, setOf(size, [...target.absent, ...barred].map(problem.userIndex)));
  const anyone = yield* whoWouldDo(target, problem, step, newcomers);
  if (!anyone) return undefined;
  for (const unfit of peopleInTheWay(target.whole ?? target.workflow, problem, stepId)) {
    const fit = subtract(newcomers.slice(), unfit);
    const isAmongThem = !isEmpty(intersect(anyone.takers.slice(), fit));
    const found = isAmongThem ? anyone : yield* whoWouldDo(target, problem, step, fit);
    if (found) return found.remedyFrom(fit);
  }
  return anyone.remedyFrom(newcomers);
}

/** One search, in which any of `newcomers` may take the step. */
function* whoWouldDo(target: Target, problem: Problem, step: number, newcomers: Bitset) {
  // With decisions, those who hold the step may still be needed for it on other routes.
  const allowed = problem.flow ? unite(newcomers.slice(), problem.authorised[step]) : newcomers;
  const solution = yield* search(target, { ...problem, authorised: problem.authorised.with(step, allowed) });
  const theirs = solution?.copiesOf(step).filter((copy) => has(newcomers, solution.assignment[copy])) ?? [];
  if (!solution || theirs.length === 0) return undefined;
  const { assignment } = solution;
  const takers = intersect(new Handovers(solution.problem).takers(assignment, theirs), newcomers);
  if (isEmpty(takers)) return undefined;

  const remedyFrom = (among: Bitset): Remedy => {
    const likeness = likenessToHolders(problem, step);
    const merits = membersOf(intersect(takers.slice(), among)).map((user) => ({
      user,
      merit: likeness(user) - (assignment.includes(user) ? BUSY : 0),
    }));
    const { user } = merits.reduce((best, other) => (other.merit > best.merit ? other : best));
    return {
      change: { kind: 'grant', user: problem.userIds[user], step: problem.stepIds[step] },
      staffing: solution.toStaffing(assignment.map((other, copy) => (theirs.includes(copy) ? user : other))),
    };
  };
  return { takers, remedyFrom };
}

// Against 1 for holding another step that all the step's holders hold.
const SAME_UNIT = 0.5;
const IN_THE_PROCESS = 0.1;
const BUSY = 0.05;

/** How far someone already does such work: they do what the step's holders do, or sit beside them. */
function likenessToHolders(problem: Problem, step: number): (user: number) => number {
  const holders = problem.authorised[step];
  const shares = problem.authorised.map(
    (users) => sizeOf(intersect(users.slice(), holders)) / (sizeOf(holders) || 1),
  );
  const { classOf } = problem.partitions[Math.max(0, personLevel(problem) - 1)];
  const usualUnits = new Set(membersOf(holders).map((user) => classOf[user]));
  return (user) =>
    shares.reduce(
      (most, share, other) =>
        has(problem.authorised[other], user) ? Math.max(most, share + IN_THE_PROCESS) : most,
      0,
    ) + (usualUnits.has(classOf[user]) ? SAME_UNIT : 0);
}

/** Those to whom the step would give a conflict, and then those of them for whom it would be a breach. */
function peopleInTheWay(workflow: Workflow, problem: Problem, stepId: string): Bitset[] {
  const rules = separationsOf(workflow).filter(({ steps }) => steps.includes(stepId));
  const conflicts = rules.flatMap((rule) =>
    rule.steps.flatMap((step) =>
      step === stepId ? [] : holdersOf(workflow, step).map(({ id }) => ({ rule, id })),
    ),
  );
  const breaches = conflicts.filter(({ rule, id }) => rule.static && !acceptanceNotes(rule).has(id));
  return [conflicts, breaches].map((some) =>
    setOf(
      problem.userIds.length,
      some.map(({ id }) => problem.userIndex(id)),
    ),
  );
}

/**
 * The role that would do the work of these changes, if they are all grants to one person: the one that does
 * least harm, and then brings least besides. It only adds to what they give, so their staffing proves it too.
 */
export function roleInstead(workflow: Workflow, changes: Change[]): Change | undefined {
  const grants = changes.filter((change) => change.kind === 'grant');
  const user = grants.length === changes.length && byId(workflow.users).get(grants[0].user);
  if (!user || grants.some((grant) => grant.user !== user.id)) return undefined;
  const held = stepsHeldBy(workflow, user);
  const alone = { ...workflow, users: [user] };
  const harmBy = (some: Change[]) =>
    harmOf(conflictsCreated(alone, applyFix(alone, { changes: some }), some));
  const offers = [...stepsByRole(workflow.roles)]
    .filter(([, steps]) => grants.every(({ step }) => steps.has(step)))
    .map(([role, steps]) => {
      const change: Change = { kind: 'role', user: user.id, role };
      return { change, harm: harmBy([change]), gained: [...steps].filter((step) => !held.has(step)).length };
    })
    .sort((a, b) => a.harm - b.harm || a.gained - b.gained);
  // A role is a convenience, and not worth a breach that the grant avoids.
  return offers.length > 0 && offers[0].harm <= Math.max(1, harmBy(changes)) ? offers[0].change : undefined;
}
