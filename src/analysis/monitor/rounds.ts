// A step on a loop may be done by several people, and the rules hold against each of them.
import { setOf, subtract } from '../../solver/bitset.ts';
import type { Problem, Rule } from '../../solver/problem.ts';
import { MOST_INSTANCES } from '../../solver/routes/instances.ts';
import { TooManyRoutes } from '../../model/routes/too-many-routes.ts';
import { kindOf } from '../../solver/kinds/index.ts';
import type { Act } from './ruling.ts';

/**
 * The problem with each act pinned: the latest for a step on the step itself, and earlier ones on further
 * copies of it. Those who are `lapsed` cannot do the next round, so their step stays open for someone else.
 */
export function withActs(problem: Problem, acts: readonly Act[], lapsed: readonly Act[] = []): Problem {
  const [stepIds, authorised, pins] = [[...problem.stepIds], [...problem.authorised], [...problem.pins]];
  const rounds = problem.stepIds.map((): number[] => []);
  for (const act of acts.toReversed()) {
    const [step, user] = [problem.stepIds.indexOf(act.step), problem.userIndex(act.user)];
    if (rounds[step].some((round) => pins[round] === user)) continue;
    const gone = lapsed
      .filter((other) => other.step === act.step)
      .map((other) => problem.userIndex(other.user));
    if (rounds[step].length === 0 && gone.includes(user)) {
      rounds[step].push(step);
      authorised[step] = subtract(authorised[step].slice(), setOf(problem.userIds.length, gone));
      pins[step] = -1;
    }
    const round = rounds[step].length === 0 ? step : stepIds.push(act.step) - 1;
    rounds[step].push(round);
    authorised[round] = problem.authorised[step];
    pins[round] = user;
  }
  const roundsOf = (step: number) => (rounds[step].length > 0 ? rounds[step] : [step]);
  const rules = problem.rules.flatMap((rule): Rule[] => {
    if (rule.steps.every((step) => roundsOf(step).length === 1)) return [rule];
    if (kindOf(rule).countsEveryRound) return [{ ...rule, steps: rule.steps.flatMap(roundsOf) }];
    let choices: number[][] = [[]];
    for (const step of rule.steps) {
      choices = choices.flatMap((earlier) => roundsOf(step).map((round) => [...earlier, round]));
      if (choices.length > MOST_INSTANCES) throw new TooManyRoutes();
    }
    return choices.map((steps) => ({ ...rule, steps }));
  });
  return { ...problem, stepIds, authorised, pins: Int32Array.from(pins), rules };
}
