// The analyses' questions, for a workflow with decisions. Each is put as a changed problem, since
// the copies that one question needs would only slow the next.
import { intersect, membersOf, setOf, subtract, type Bitset } from '../../solver/bitset.ts';
import { personLevel, type Assignment, type Problem, type Rule } from '../../solver/problem.ts';
import type { Question } from '../../solver/question.ts';
import { onSomeRoute } from '../../solver/routes/on-some-route.ts';
import type { Refutation } from '../../solver/routes/refutation.ts';
import { routeSpace, type RouteSpace } from '../../solver/routes/route-space.ts';
import { staffRoutes } from '../../solver/routes/staff-routes.ts';
import { findSolution, unfoldedSolution, type Solution } from '../../solver/solution.ts';
import type { Task } from '../../solver/task.ts';
import type { Cause } from '../shared/minimise.ts';

type RouteAnswer = { solution: Solution; core?: undefined } | { solution?: undefined; core: Cause };

export class RouteSolver {
  readonly space: RouteSpace;

  constructor(readonly problem: Problem) {
    this.space = routeSpace(problem.flow!);
  }

  /** `only` holds on every route, and `broken` is to be broken on some route. */
  *ask(question: Question): Task<RouteAnswer> {
    yield;
    const { broken, hint } = question;
    const problem = this.problemFor(question);
    if (broken) {
      const found = yield* onSomeRoute(problem, this.space, { rule: broken, isBroken: true }, hint);
      return Array.isArray(found)
        ? { core: causeOf(problem, found, broken) }
        : { solution: unfoldedSolution(found) };
    }
    const answer = yield* staffRoutes(problem, this.space, { hint, wantsCause: true });
    return answer.refutation
      ? { core: causeOf(problem, [answer.refutation]) }
      : { solution: unfoldedSolution(answer) };
  }

  /** As `ask`, when no cause is needed. */
  *find(question: Omit<Question, 'broken'>): Task<Solution | undefined> {
    yield;
    return yield* findSolution(this.problemFor(question), question.hint);
  }

  /** A staffing in which one of `users` takes the step on some route. */
  *findTaking(
    step: number,
    users: Bitset,
    rules: readonly Rule[],
    hint?: Assignment,
  ): Task<Solution | undefined> {
    const problem = this.problemFor({ rules });
    const rule: Rule = {
      id: '',
      type: 'one-team',
      level: personLevel(problem),
      steps: [step],
      teams: [membersOf(users)],
    };
    const found = yield* onSomeRoute(problem, this.space, { rule, isBroken: false }, hint);
    if (Array.isArray(found)) return undefined;
    const solution = unfoldedSolution(found);
    return {
      ...solution,
      problem: { ...found.problem, rules: found.problem.rules.filter(({ source }) => source !== rule) },
    };
  }

  problemFor({ rules = this.problem.rules, pins, absent = [], only = [] }: Question): Problem {
    const { problem } = this;
    const away = setOf(problem.userIds.length, absent);
    const authorised = problem.authorised.map((users) =>
      absent.length > 0 ? subtract(users.slice(), away) : users,
    );
    for (const { step, users } of only) authorised[step] = intersect(users.slice(), authorised[step]);
    const kept = pins ? problem.pins.map((user, step) => (pins.includes(step) ? user : -1)) : problem.pins;
    return { ...problem, rules, authorised, pins: kept };
  }
}

/** A refutation takes pins and unknown units for granted, so all that bear on its steps are counted in. */
function causeOf(problem: Problem, refutations: readonly Refutation[], broken?: Rule): Cause {
  const steps = new Set([...refutations.flatMap((each) => each.steps), ...(broken?.steps ?? [])]);
  const named = new Set(refutations.flatMap(({ instances }) => instances.map(({ source }) => source)));
  const excludesSomeone = (rule: Rule) =>
    !problem.partitions[rule.level].everyonePlaced && rule.steps.some((step) => steps.has(step));
  return {
    rules: problem.rules.filter((rule) => named.has(rule) || excludesSomeone(rule)),
    pins: [...steps].filter((step) => problem.pins[step] >= 0),
  };
}
