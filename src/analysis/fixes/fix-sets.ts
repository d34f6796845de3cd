// Fixes of several changes, for when no single one is enough. Every change in a set is needed.
import type { Staffing } from '../../model/workflow.ts';
import { toPlan, type Assignment, type Rule } from '../../solver/problem.ts';
import type { Task } from '../../solver/task.ts';
import { findConflict } from '../conflict/conflict.ts';
import { stepsBehindConflict, keepingOnly } from '../shared/excerpt.ts';
import { applyFix, type Change } from './fix.ts';
import { IncrementalSolver } from '../shared/incremental-solver.ts';
import { Handovers } from '../shared/handovers.ts';
import { attemptsAt, staffingAfter, type Attempt, type Target } from './remedies.ts';

export interface Mending {
  changes: Change[];
  staffing: Staffing;
}

/** Keeps each rule, those over few steps first, that can be met beside the ones already kept. */
export function* rulesToSwitchOff(solver: IncrementalSolver): Task<Mending | undefined> {
  const { problem } = solver;
  const handovers = new Handovers(problem);
  const whole: Assignment = new Int32Array(problem.stepIds.length);
  const changes: Change[] = [];
  for (const component of solver.components) {
    const kept: Rule[] = [];
    let { assignment } = yield* solver.ask(component, { rules: [] });
    if (!assignment) return undefined;
    for (const rule of component.rules.toSorted((a, b) => a.steps.length - b.steps.length)) {
      const next: Assignment | undefined = handovers.keeps(assignment, rule)
        ? assignment
        : (yield* solver.ask(component, { rules: [...kept, rule] })).assignment;
      if (next) kept.push(rule);
      else changes.push({ kind: 'disable', constraint: rule.id });
      assignment = next ?? assignment;
    }
    for (const step of component.steps) whole[step] = assignment[step];
  }
  return { changes, staffing: { plan: toPlan(problem, whole) } };
}

/** Mends one conflict after another until none is left, then takes back the changes that proved needless. */
export function* findSet(target: Target, kinds: Change['kind'][], most: number): Task<Mending | undefined> {
  let changes: Change[] = [];
  for (;;) {
    const solver = new IncrementalSolver(applyFix(target.workflow, { changes }), target.absent);
    const answer = yield* solver.staff(target.near && { plan: target.near });
    if (answer.solution) {
      let staffing = solver.staffing(answer.solution);
      for (const change of changes.toReversed()) {
        const rest = changes.filter((other) => other !== change);
        const shorter = yield* staffingAfter(target, rest);
        if (shorter) [changes, staffing] = [rest, shorter];
      }
      return { changes, staffing };
    }
    if (changes.length === most) return undefined;
    const conflict = yield* findConflict(solver, answer);
    const part: Target = {
      ...target,
      workflow: keepingOnly(solver.workflow, conflict),
      newcomers: solver.workflow.users.slice(target.workflow.users.length),
      steps: yield* stepsBehindConflict(solver.present, conflict),
    };
    const attempts = attemptsAt(part, conflict);
    const change = yield* firstThatWorks(kinds.flatMap((kind) => attempts[kind]));
    if (!change) return undefined;
    changes.push(change);
  }
}

function* firstThatWorks(attempts: Attempt[]): Task<Change | undefined> {
  for (const attempt of attempts) {
    const remedy = yield* attempt();
    if (remedy) return remedy.change;
  }
  return undefined;
}
