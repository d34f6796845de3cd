import { checkPlan } from '../../model/checker/check-plan.ts';
import type { Plan, Workflow } from '../../model/workflow.ts';
import { intersect, isEmpty, membersOf, setOf, subtract, type Bitset } from '../../solver/bitset.ts';
import { compile } from '../../solver/compile.ts';
import { componentsOf, type Component } from '../../solver/components.ts';
import { toAssignment, toPlan, type Assignment, type Problem } from '../../solver/problem.ts';
import type { Answer, Core, Question } from '../../solver/question.ts';
import { eligibleUsers } from '../../solver/eligible.ts';
import { repairComponent } from '../../solver/repair.ts';
import { Session } from '../../solver/session.ts';
import { checked } from '../../solver/solve.ts';
import type { Task } from '../../solver/task.ts';
import { withAbsent } from './absent.ts';
import { race } from './scheduling.ts';

export type StaffAnswer =
  { assignment: Assignment; core?: undefined } | { assignment?: undefined; core: Core; component: Component };

const HEAD_START_MS = 30;

/**
 * A line of questions about one workflow, put to solvers that remember what they learn.
 * It takes one question at a time, so analyses that run side by side each have their own.
 */
export class IncrementalSolver {
  /** The workflow without the grants of the absent. */
  readonly present: Workflow;
  readonly problem: Problem;
  readonly components: Component[];
  private readonly sessions = new Map<Component, Session>();
  private eligible?: Bitset[];

  constructor(
    readonly workflow: Workflow,
    readonly absent: readonly string[] = [],
  ) {
    this.present = withAbsent(workflow, absent);
    this.problem = compile(this.present);
    this.components = componentsOf(this.problem);
  }

  *ask(component: Component, question?: Question): Task<Answer> {
    // A run of easy questions would otherwise never pause.
    yield;
    const session = this.sessions.get(component) ?? new Session(this.problem, component);
    this.sessions.set(component, session);
    return yield* session.ask(question);
  }

  /**
   * As `ask`, when no core is needed. Mending the valid plan `near` is quickest where rules are loose,
   * and what the session has learnt where they are tight, so the two race.
   */
  find(
    component: Component,
    question: Pick<Question, 'only' | 'absent'>,
    near: Assignment,
  ): Task<Assignment | undefined> {
    return race(this.mend(component, question, near), this.assignmentOf(component, question), HEAD_START_MS);
  }

  private *assignmentOf(component: Component, question: Question): Task<Assignment | undefined> {
    return (yield* this.ask(component, question)).assignment;
  }

  private *mend(
    component: Component,
    { only = [], absent = [] }: Question,
    near: Assignment,
  ): Task<Assignment | undefined> {
    yield;
    const people = [...(this.eligible ??= eligibleUsers(this.problem))];
    for (const { step, users } of only) people[step] = intersect(users.slice(), people[step]);
    if (absent.length > 0) {
      const away = setOf(this.problem.userIds.length, absent);
      for (const step of component.steps) people[step] = subtract(people[step].slice(), away);
    }
    if (component.steps.some((step) => isEmpty(people[step]))) return undefined;
    const assignment = new Int32Array(near.length).fill(-1);
    return (yield* repairComponent(this.problem, component, people, near, assignment))
      ? assignment
      : undefined;
  }

  /** Staffs every component, or names the first that cannot be. A `known` plan that holds saves the search. */
  *staff(known?: Plan): Task<StaffAnswer> {
    const hint = known && toAssignment(this.problem, known);
    if (known && checkPlan(this.present, known).length === 0) return { assignment: hint! };
    const assignment = new Int32Array(this.problem.stepIds.length);
    for (const component of this.components) {
      const answer = yield* this.ask(component, { hint });
      if (answer.core) return { core: answer.core, component };
      for (const step of component.steps) assignment[step] = answer.assignment[step];
    }
    return { assignment };
  }

  componentOf(step: number): Component {
    return this.components.find(({ steps }) => steps.includes(step))!;
  }

  /** A full assignment as a plan that has passed the checker. */
  plan(assignment: Assignment): Plan {
    return checked(this.present, toPlan(this.problem, assignment));
  }

  userIds(users: Bitset): string[] {
    return membersOf(users).map((user) => this.problem.userIds[user]);
  }

  stepIds(steps: Iterable<number>): string[] {
    return [...new Set(steps)].sort((a, b) => a - b).map((step) => this.problem.stepIds[step]);
  }
}
