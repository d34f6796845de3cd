import { intersect, isEmpty, membersOf, setOf, subtract, type Bitset } from '../../solver/bitset.ts';
import { componentsOf, type Component } from '../../solver/components.ts';
import { eligibleUsers } from '../../solver/eligible.ts';
import type { Assignment, Problem } from '../../solver/problem.ts';
import type { Answer, Question } from '../../solver/question.ts';
import { repairComponent } from '../../solver/repair.ts';
import { Session } from '../../solver/session.ts';
import type { Task } from '../../solver/task.ts';
import { race } from './scheduling.ts';

const HEAD_START_MS = 30;

/**
 * A line of questions about one problem, put to solvers that remember what they learn. It takes one
 * question at a time, so analyses that run side by side each have their own. `ask` and `find` are
 * for problems without decisions.
 */
export class ProblemSolver {
  readonly components: Component[];
  private readonly sessions = new Map<Component, Session>();
  private eligible?: Bitset[];

  constructor(readonly problem: Problem) {
    this.components = componentsOf(problem);
  }

  *ask(component: Component, question?: Question): Task<Answer> {
    if (this.problem.flow) throw new Error('A problem with decisions must be unfolded first');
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

  componentOf(step: number): Component {
    return this.components.find(({ steps }) => steps.includes(step))!;
  }

  userIds(users: Bitset): string[] {
    return membersOf(users).map((user) => this.problem.userIds[user]);
  }

  stepIds(steps: Iterable<number>): string[] {
    return [...new Set([...steps].sort((a, b) => a - b).map((step) => this.problem.stepIds[step]))];
  }
}
