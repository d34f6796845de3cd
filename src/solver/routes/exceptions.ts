// Turns a plan of an unfolding into a usual person for each step, and the exceptions to that.
import { planOnRoute } from '../../model/routes/on-route.ts';
import { TooManyRoutes } from '../../model/routes/too-many-routes.ts';
import type { Decision, Exception, Route, Staffing } from '../../model/workflow.ts';
import type { Assignment } from '../problem.ts';
import type { Condition } from './bdd.ts';
import type { Copy } from './copies.ts';
import type { RouteSpace } from './route-space.ts';
import type { Unfolding } from './unfolding.ts';

/** For one person on one step. An exception names exact outcomes, and `many` has a great many sets of them. */
const MOST_EXCEPTIONS = 5000;

export function toStaffing(unfolding: Unfolding, assignment: Assignment): Staffing {
  const { stepIds, userIds } = unfolding.source;
  const plan = new Map<string, string>();
  const exceptions: Exception[] = [];
  stepIds.forEach((id, step) => {
    // The monitor adds a step again for each earlier round.
    if (plan.has(id)) return;
    const users = [...new Set(unfolding.copies.of(step).map((copy) => assignment[copy]))];
    if (users.length === 1) return void (users[0] >= 0 && plan.set(id, userIds[users[0]]));
    const cases = users.map((user) => ({
      user: userIds[user],
      whens: casesOf(unfolding, assignment, step, user),
    }));
    // The sort is stable, so on a tie the person of the plainest route stays first.
    const [usual, ...others] = cases.sort((a, b) => b.whens.length - a.whens.length);
    plan.set(id, usual.user);
    for (const { user, whens } of others) {
      if (whens.length > MOST_EXCEPTIONS) throw new TooManyRoutes();
      for (const when of whens) exceptions.push({ step: id, user, when });
    }
  });
  return exceptions.length > 0 ? { plan, exceptions } : { plan };
}

export function fromStaffing({ copies, space, source }: Unfolding, staffing: Staffing): Assignment {
  return Int32Array.from(copies.all, ({ step, runs }) => {
    const plan = staffing.exceptions
      ? planOnRoute(staffing, space.toRoute(space.pick(runs)!))
      : staffing.plan;
    return source.userIndex(plan.get(source.stepIds[step]) ?? '');
  });
}

/** When the person takes the step, naming no more decisions than it takes to tell. Cut short past the limit. */
function casesOf(
  { copies, space, within }: Unfolding,
  assignment: Assignment,
  step: number,
  user: number,
): Route[] {
  const { bdd } = space;
  const marked = (marks: Copy['marks']) =>
    bdd.all(marks.map(({ variable, isTaken }) => bdd.is(variable, isTaken)));
  const theirs = copies.of(step).filter((copy) => assignment[copy] !== user);
  const elsewhere = bdd.and(within, bdd.any(theirs.map((copy) => copies.all[copy].runs)));
  let left = bdd.without(bdd.and(within, copies.stepRuns(step)), elsewhere);
  const cases: Route[] = [];
  for (const copy of copies.of(step).filter((each) => assignment[each] === user)) {
    let { marks } = copies.all[copy];
    for (const mark of marks) {
      const fewer = marks.filter((other) => other !== mark);
      if (!space.isPossible(bdd.and(marked(fewer), elsewhere))) marks = fewer;
    }
    const named = space.decisions.filter((each) =>
      marks.some(({ variable }) => space.variablesOf(each).includes(variable)),
    );
    for (const when of exactOutcomes(space, named, bdd.and(left, marked(marks)))) {
      if (cases.push(when) > MOST_EXCEPTIONS) return cases;
    }
    left = bdd.without(left, marked(marks));
  }
  return cases;
}

/** Each combination of outcomes that these decisions have on the routes. */
function* exactOutcomes(space: RouteSpace, decisions: Decision[], routes: Condition): Generator<Route> {
  const variables = decisions.flatMap((decision) => space.variablesOf(decision));
  for (let route = space.pick(routes); route; route = space.pick(routes)) {
    const taken = space.toRoute(route);
    yield new Map(decisions.map(({ id }) => [id, taken.get(id) ?? []]));
    routes = space.bdd.without(routes, space.exactly(route, variables));
  }
}
