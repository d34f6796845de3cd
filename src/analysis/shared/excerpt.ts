// Parts of a workflow. An excerpt asks no more than the whole, so if it cannot be staffed, nor can the whole.
import { nodesOnRoute } from '../../model/routes/on-route.ts';
import type { Constraint, Route, Workflow } from '../../model/workflow.ts';
import { compile } from '../../solver/compile.ts';
import type { Problem } from '../../solver/problem.ts';
import { whenRunning } from '../../solver/routes/single-routes.ts';
import { findSolution } from '../../solver/solution.ts';
import { within, type Task } from '../../solver/task.ts';
import type { Reason } from './minimise.ts';
import { withField } from '../../model/edits/membership.ts';
import { analysisOf } from '../kinds/index.ts';

const STEP_BUDGET_MS = 100;

/** The workflow with only these rules and pins. */
export function keepingOnly(workflow: Workflow, { constraints, pins }: Reason): Workflow {
  const kept = new Set<Constraint['id']>(constraints);
  return {
    ...workflow,
    steps: workflow.steps.map((step) =>
      pins.includes(step.id) ? step : withField(step, 'pinned', undefined),
    ),
    constraints: workflow.constraints.filter(({ id }) => kept.has(id)),
  };
}

/** The problem as it stands on the route where a conflict fails, if there is one. */
export const onFailingRoute = (
  problem: Problem,
  workflow: Workflow,
  { route }: { route?: Route },
): Problem => (route ? whenRunning(problem, nodesOnRoute(workflow, route)) : problem);

/** The problem of staffing only `steps`, which are renumbered in the order given. */
export function onSteps(problem: Problem, steps: readonly number[]): Problem {
  const position = new Map(steps.map((step, i) => [step, i]));
  return {
    ...problem,
    stepIds: steps.map((step) => problem.stepIds[step]),
    authorised: steps.map((step) => problem.authorised[step]),
    pins: Int32Array.from(steps, (step) => problem.pins[step]),
    rules: problem.rules.flatMap((rule) => {
      const kept = rule.steps.flatMap((step) => position.get(step) ?? []);
      if (kept.length === rule.steps.length) return { ...rule, steps: kept };
      return (kept.length > 0 && analysisOf(rule).excerpt(rule, kept)) || [];
    }),
  };
}

/**
 * Drops from `suspects`, which cannot be staffed beside `kept`, each step that plays no part in that.
 * A step that is slow to decide stays, so the result is always true and nearly always minimal.
 */
export function* stepsAtFault(problem: Problem, suspects: number[], kept: number[] = []): Task<number[]> {
  let atFault = suspects;
  for (const step of suspects.toReversed()) {
    if (atFault.length === 1) break;
    const rest = atFault.filter((other) => other !== step);
    if (yield* within(cannotBeStaffed(onSteps(problem, [...kept, ...rest])), STEP_BUDGET_MS)) atFault = rest;
  }
  return atFault;
}

export function* cannotBeStaffed(problem: Problem): Task<boolean> {
  yield;
  return (yield* findSolution(problem)) === undefined;
}

/** The steps at the heart of a conflict. A rule over thirty steps may fail for three of them. */
export function* stepsBehindConflict(
  workflow: Workflow,
  conflict: Reason & { steps: string[]; route?: Route },
): Task<string[]> {
  const problem = onFailingRoute(compile(keepingOnly(workflow, conflict)), workflow, conflict);
  const suspects = conflict.steps.map((id) => problem.stepIds.indexOf(id));
  return (yield* stepsAtFault(problem, suspects)).map((step) => problem.stepIds[step]);
}
