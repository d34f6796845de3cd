// Single changes that might end a conflict. Only a change to one of the conflict's own steps, rules or
// pins can. Rather than try each person or unit, one search is left free to use any, and its plan says which.
import { LIMITS } from '../../model/schema/limits.ts';
import { byId } from '../../model/queries/lookup.ts';
import { levelOf, type Constraint, type User, type Workflow } from '../../model/workflow.ts';
import { has, membersOf } from '../../solver/bitset.ts';
import { componentsOf } from '../../solver/components.ts';
import { personLevel, type Problem } from '../../solver/problem.ts';
import type { Task } from '../../solver/task.ts';
import type { Conflict } from '../conflict/conflict.ts';
import { addNewPerson, type Change } from './fix.ts';
import { analysisOf } from '../kinds/index.ts';
import { barsToLift, likelyManagers, managersForNewcomer } from './people-changes.ts';
import { grantRemedy } from './grants.ts';
import { problemOf, search, staffingAfter, type Remedy, type Target } from './target.ts';

/** A role is not sought: it is offered in place of grants. */
export type SoughtKind = Exclude<Change['kind'], 'role'>;

export type Attempt = () => Task<Remedy | undefined>;

/** Moves are tried one by one, and each compiles the people afresh. */
const movesToTry = (people: number) => Math.max(16, Math.min(200, Math.floor(20_000 / people)));

const MOST_STAND_INS = 2000;
const FEW_UNITS = 10;

function* tryChange(target: Target, change: Change): Task<Remedy | undefined> {
  const staffing = yield* staffingAfter(target, [change]);
  return staffing && { change, staffing };
}

/** For each kind of change, the attempts worth making, the likeliest first. */
export function attemptsAt(target: Target, conflict: Conflict): Record<SoughtKind, Attempt[]> {
  const { workflow } = target;
  const rules = conflict.constraints.map((id) => byId(workflow.constraints).get(id)!);
  // Easing a rule over many steps is likeliest to be enough.
  rules.sort((a, b) => b.steps.length - a.steps.length);
  const problem = problemOf(target, workflow);
  const supply = (id: string) => membersOf(problem.authorised[problem.stepIds.indexOf(id)]).length;
  const scarcestFirst = (target.steps ?? conflict.steps)
    .map((id) => ({ id, supply: supply(id) }))
    .sort((a, b) => a.supply - b.supply)
    .map(({ id }) => id);
  const unpinned = scarcestFirst.filter((id) => byId(workflow.steps).get(id)!.pinned === undefined);
  const trying = (change: Change) => () => tryChange(target, change);
  const most = movesToTry(workflow.users.length);
  const unitsMatter = rules.some((rule) => levelOf(rule) !== undefined);
  return {
    unpin: conflict.pins.map((step) => trying({ kind: 'unpin', step })),
    grant: scarcestFirst.map((step) => () => grantRemedy(target, problem, step)),
    move: unitsMatter ? likelyMoves(target, problem, scarcestFirst).map(trying) : [],
    manager: likelyManagers(workflow, rules, most).map(trying),
    unbar: barsToLift(workflow, scarcestFirst, most).map(trying),
    add: boundGroups(problem, workflow.users.length < LIMITS.users ? unpinned : []).map(
      (steps) => () => addPerson(target, steps),
    ),
    loosen: rules
      .filter((rule) => analysisOf(rule).loosenings(rule).length > 0)
      .map((rule) => () => loosen(target, rule)),
    disable: rules.map(({ id }) => trying({ kind: 'disable', constraint: id })),
  };
}

/** Each of `stepIds` with the steps that the same person must do. */
function boundGroups(problem: Problem, stepIds: string[]): string[][] {
  const rules = problem.rules.filter(({ type, level }) => type === 'same' && level === personLevel(problem));
  const groups = componentsOf({ ...problem, rules }).map(({ steps }) => steps.map((s) => problem.stepIds[s]));
  return [...new Set(stepIds.map((id) => groups.find((group) => group.includes(id))!))];
}

function leafUnits({ units }: Workflow): string[] {
  const parents = new Set(units.map(({ parent }) => parent));
  return units.filter(({ id }) => !parents.has(id)).map(({ id }) => id);
}

/** Puts a stand-in in every unit, and under each likely manager where that matters. The one whom the plan uses says where a person is needed. */
function* addPerson(target: Target, steps: string[]): Task<Remedy | undefined> {
  const { workflow } = target;
  const units = workflow.units.length > 0 ? leafUnits(workflow) : [undefined];
  const taken = byId(workflow.users);
  const managers = managersForNewcomer(
    workflow,
    steps,
    MOST_STAND_INS / Math.min(units.length, FEW_UNITS),
  )?.filter((user) => !target.newcomers?.includes(user));
  // In a large organisation, only in the manager's own unit.
  const places = managers
    ? managers.flatMap(({ id, unit: own }) =>
        (units.length > FEW_UNITS ? [own] : units).map((unit) => ({ unit, manager: id })),
      )
    : units.map((unit) => ({ unit }));
  const standIns = places.map((place, i): User => {
    let id = `stand-in-${i}`;
    while (taken.has(id)) id += '+';
    return { id, ...place, steps };
  });
  const problem = problemOf(target, { ...workflow, users: [...workflow.users, ...standIns] });
  const solution = yield* search(target, problem);
  const used = standIns.find(({ id }) => solution?.assignment.includes(problem.userIndex(id)));
  if (!solution || !used) return undefined;
  const change = {
    kind: 'add' as const,
    ...(used.unit !== undefined && { unit: used.unit }),
    ...(used.manager !== undefined && { manager: used.manager }),
    steps,
  };
  const near = new Map(solution.toStaffing(solution.assignment).plan);
  const { id } = addNewPerson(workflow, change);
  for (const step of steps) if (near.get(step) === used.id) near.set(step, id);
  return yield* tryChange({ ...target, near }, change);
}

/** People who may do the steps, each to a unit where the other steps' people are or else to any other. */
function likelyMoves({ workflow }: Target, problem: Problem, stepIds: string[]): Change[] {
  const most = movesToTry(problem.userIds.length);
  const steps = stepIds.map((id) => problem.stepIds.indexOf(id));
  const holders = steps.map((step) =>
    problem.pins[step] >= 0 ? [problem.pins[step]] : membersOf(problem.authorised[step]).slice(0, most),
  );
  const inTurn = holders.flatMap((users) => users.map((user, rank) => ({ user, rank })));
  const { placed } = problem.partitions[personLevel(problem) - 1];
  // Giving a unit to someone who has none disturbs least.
  inTurn.sort((a, b) => Number(has(placed, a.user)) - Number(has(placed, b.user)) || a.rank - b.rank);
  const people = [...new Set(inTurn.map(({ user }) => byId(workflow.users).get(problem.userIds[user])!))];

  const leaves = leafUnits(workflow);
  const homes = new Set(people.map(({ unit }) => unit));
  const near = leaves.filter((unit) => homes.has(unit));
  const far = leaves.filter((unit) => !homes.has(unit));
  const units = [near, far].flatMap((list) => list.slice(0, most).map((unit, rank) => ({ unit, rank })));
  return people
    .slice(0, most)
    .flatMap((user, i) =>
      units
        .filter(({ unit }) => unit !== user.unit)
        .map(({ unit, rank }) => ({ user, unit, rank: rank + i })),
    )
    .sort((a, b) => a.rank - b.rank)
    .slice(0, most)
    .map(({ user, unit }) => ({ kind: 'move', user: user.id, unit }));
}

function* loosen(target: Target, rule: Constraint): Task<Remedy | undefined> {
  if (!(yield* tryChange(target, { kind: 'disable', constraint: rule.id }))) return undefined;
  for (const to of analysisOf(rule).loosenings(rule)) {
    const remedy = yield* tryChange(target, { kind: 'loosen', constraint: rule.id, to });
    if (remedy) return remedy;
  }
  return undefined;
}
