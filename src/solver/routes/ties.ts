// Compares two unfoldings on a few routes. Where the finer has two copies of a step and the coarser
// has one, a tie gives them one person. The ties that cannot be kept show what the step must know.
import { personLevel, type Assignment, type Rule } from '../problem.ts';
import type { Task } from '../task.ts';
import type { Valuation } from './bdd.ts';
import { InstanceSession, type InstanceAnswer } from './instance-session.ts';
import type { Unfolded, Unfolding } from './unfolding.ts';

/** The step has one person on routes `a` and `b`. */
export interface Tie {
  step: number;
  a: Valuation;
  b: Valuation;
  rule: Rule;
}

export class Ties {
  readonly session: InstanceSession;
  private readonly problem: Unfolded;
  private readonly ties: Tie[];

  constructor(coarse: Unfolding, fine: Unfolding, routes: readonly Valuation[]) {
    const problem = (this.problem = fine.problem());
    const steps = [...new Set(problem.rules.flatMap((rule) => rule.steps))];
    this.ties = tiesBetween(coarse, fine, routes, steps);
    const rules = [...problem.rules, ...this.ties.map(({ rule }) => rule)];
    this.session = new InstanceSession(fine, problem, { steps, rules });
  }

  withoutAny(): Task<InstanceAnswer> {
    return this.session.ask(this.problem.rules);
  }

  /** Keeps each tie that it can, in turn, and gives the others. `assignment` is a plan without ties. */
  *broken(assignment: Assignment): Task<Tie[]> {
    const kept: Rule[] = [...this.problem.rules];
    const broken: Tie[] = [];
    for (const tie of this.ties) {
      const [first, second] = tie.rule.steps;
      const isMet = assignment[first] === assignment[second];
      const tied = isMet ? assignment : (yield* this.session.ask([...kept, tie.rule])).assignment;
      if (tied) kept.push(tie.rule);
      else broken.push(tie);
      assignment = tied ?? assignment;
    }
    return broken;
  }
}

/** Those to keep most come first: dividing a step multiplies its copies, and those of the steps after it. */
function tiesBetween(
  coarse: Unfolding,
  fine: Unfolding,
  routes: readonly Valuation[],
  involved: number[],
): Tie[] {
  const { copies, source, space } = coarse;
  const ties = involved.flatMap((copy) => {
    const { step } = fine.copies.all[copy];
    const b = routes.find((route) => fine.copies.on(step, route) === copy)!;
    const isInvolved = (route: Valuation) => involved.includes(fine.copies.on(step, route) ?? -1);
    const a = routes.find((route) => isInvolved(route) && copies.on(step, route) === copies.on(step, b))!;
    const first = fine.copies.on(step, a)!;
    const rule: Rule = { id: '', type: 'same', level: personLevel(source), steps: [first, copy] };
    return first === copy ? [] : { step, a, b, rule };
  });
  const order = space.graph.parts.flat();
  const position = (step: number) => order.indexOf(source.stepIds[step]);
  return ties.sort(
    (x, y) => copies.of(y.step).length - copies.of(x.step).length || position(x.step) - position(y.step),
  );
}
