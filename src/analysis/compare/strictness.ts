import { levelOf, type Constraint, type Workflow } from '../../model/workflow.ts';
import { analysisOf } from '../kinds/index.ts';

/** True only if `rule` plainly forbids all that `other` does. Each is read in its own workflow. */
export function isAsStrict(
  workflow: Workflow,
  rule: Constraint,
  otherWorkflow: Workflow,
  other: Constraint,
): boolean {
  if (rule.type !== other.type) return false;
  const isIn =
    ({ steps }: Constraint) =>
    (step: string) =>
      steps.includes(step);
  const hasItsSteps = other.steps.every(isIn(rule));
  const [level, otherLevel] = [levelOf(rule), levelOf(other)];
  // Either workflow may lack one of the two levels.
  const narrower = [workflow, otherWorkflow].map((each) => depthOf(each, level) - depthOf(each, otherLevel));
  return analysisOf(rule).isAsStrict(rule, other, {
    hasItsSteps,
    hasSameSteps: hasItsSteps && rule.steps.length === other.steps.length,
    isAsWide: level === otherLevel || narrower.some((by) => by < 0),
    isAsNarrow: level === otherLevel || narrower.some((by) => by > 0),
  });
}

function depthOf({ levels }: Workflow, level: string | undefined): number {
  if (level === undefined) return levels.length;
  const depth = levels.findIndex(({ id }) => id === level);
  return depth < 0 ? NaN : depth;
}
