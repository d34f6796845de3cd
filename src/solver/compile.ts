import { flowGraph } from '../model/routes/flow-graph.ts';
import { hasDecisions, isEnabled, levelOf, type Constraint, type Workflow } from '../model/workflow.ts';
import { compileStaff, indexIds } from './compile-staff.ts';
import type { Problem, Rule, Staff } from './problem.ts';
import { setOf, subtract } from './bitset.ts';
import { kindOf } from './kinds/index.ts';

// Keyed by the list of users, which an edit to rules, pins or names leaves as it is.
const compiled = new WeakMap<Workflow['users'], { source: Workflow; staff: Staff }>();

/** The result may share bitsets with earlier ones, so callers must copy a set before changing it. */
export function compile(workflow: Workflow): Problem {
  const stepIds = workflow.steps.map(({ id }) => id);
  const stepIndex = indexIds(stepIds);
  const staff = staffOf(workflow, stepIndex);
  const levelIndex = new Map<string | undefined, number>(workflow.levels.map(({ id }, i) => [id, i]));
  levelIndex.set(undefined, workflow.levels.length);

  const toRule = (constraint: Constraint): Rule => {
    const { id } = constraint;
    const level = levelIndex.get(levelOf(constraint))!;
    const steps = constraint.steps.map((step) => stepIndex.get(step)!);
    return kindOf(constraint).compile(constraint, { id, level, steps }, staff);
  };

  return {
    ...staff,
    authorised: workflow.steps.map(({ barred }, step) =>
      barred
        ? subtract(staff.authorised[step].slice(), setOf(staff.userIds.length, barred.map(staff.userIndex)))
        : staff.authorised[step],
    ),
    stepIds,
    pins: new Int32Array(
      workflow.steps.map(({ pinned }) => (pinned === undefined ? -1 : staff.userIndex(pinned))),
    ),
    rules: workflow.constraints.filter(isEnabled).map(toRule),
    flow: hasDecisions(workflow) ? flowGraph(workflow) : undefined,
  };
}

function staffOf(workflow: Workflow, stepIndex: ReadonlyMap<string, number>): Staff {
  const known = compiled.get(workflow.users);
  if (known && sameStaff(known.source, workflow)) return known.staff;
  const staff = compileStaff(workflow, stepIndex);
  compiled.set(workflow.users, { source: workflow, staff });
  return staff;
}

function sameStaff(a: Workflow, b: Workflow): boolean {
  return (
    a.units === b.units &&
    a.roles === b.roles &&
    a.levels === b.levels &&
    a.steps.length === b.steps.length &&
    a.steps.every((step, i) => step.id === b.steps[i].id)
  );
}
