import type { Component } from '../components.ts';
import type { Assignment, Problem, Rule } from '../problem.ts';
import { Session } from '../session.ts';
import { briefly, type Task } from '../task.ts';
import { isUnavoidable, type Instance } from './instances.ts';
import type { Unfolding } from './unfolding.ts';

export type InstanceAnswer =
  { assignment: Assignment; core?: undefined } | { assignment?: undefined; core: Instance[] };

/** Fewer instances can be far harder to refute, and a core serves without being the smallest. */
const PATIENCE = 10;
/** Most questions are settled without a pause, in a small part of a slice. */
const QUESTIONS_A_SLICE = 16;

/** Questions about some of the instances in one component of an unfolding. */
export class InstanceSession {
  private readonly session: Session;
  private asked = 0;

  constructor(
    private readonly unfolding: Unfolding,
    problem: Problem,
    component: Component,
  ) {
    this.session = new Session(problem, component);
  }

  *ask(instances: readonly Rule[], hint?: Assignment): Task<InstanceAnswer> {
    if (this.asked++ % QUESTIONS_A_SLICE === 0) yield;
    const broken = instances.find((each) => this.unfolding.isToBreak(each));
    const rules = instances.filter((each) => each !== broken);
    const { assignment, core } = yield* this.session.ask({ rules, broken, hint });
    return assignment ? { assignment } : { core: [...core.rules, ...(broken ? [broken] : [])] as Instance[] };
  }

  /** Drops the instances that only some routes have, where the rest fail without them. */
  *narrow(core: Instance[]): Task<Instance[]> {
    for (const instance of core.filter((each) => !isUnavoidable(each))) {
      if (!core.includes(instance)) continue;
      const rest = core.filter((each) => each !== instance);
      core = (yield* briefly(this.ask(rest), PATIENCE))?.core ?? core;
    }
    return core;
  }
}

/** Instances that leave the unfolding with no plan, if it has none. */
export function* coreOf(unfolding: Unfolding): Task<Instance[] | undefined> {
  const problem = unfolding.problem();
  const { rules } = problem;
  const steps = [...new Set(rules.flatMap((rule) => rule.steps))];
  return (yield* new InstanceSession(unfolding, problem, { steps, rules }).ask(rules)).core;
}
