// What a half-built workflow still lacks.
import { isEnabled, type Step, type Workflow } from '../workflow.ts';
import { authorisedCounts } from './authorisation.ts';

export const hasControls = ({ constraints }: Pick<Workflow, 'constraints'>): boolean =>
  constraints.some(isEnabled);

/** The steps that nobody has been granted yet. Until there are none, "unsatisfiable" says nothing about the rules. */
export function stepsToSetUp({ steps, users, roles }: Pick<Workflow, 'steps' | 'users' | 'roles'>): Step[] {
  // The barred count here: a bar that leaves nobody is a control that fails, not work left undone.
  const counts = authorisedCounts({ users, roles });
  return steps.filter(({ id }) => !counts.get(id));
}

export const isSetUp = (workflow: Workflow): boolean =>
  workflow.steps.length > 0 && stepsToSetUp(workflow).length === 0;
