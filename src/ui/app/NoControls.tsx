import { ShieldOff } from 'lucide-react';
import { isEnabled, type Workflow } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { showTab } from '../../state/view/view.ts';
import { Concern } from '../shared/Concern.tsx';

export const lacksControls = ({ steps, constraints }: Workflow): boolean =>
  steps.length > 0 && !constraints.some(isEnabled);

export function NoControls() {
  const hasRules = useWorkflow(({ constraints }) => constraints.length > 0);
  if (!useWorkflow(lacksControls)) return null;
  const cause = hasRules ? 'Every rule is switched off' : 'There are no rules';
  return (
    <Concern
      icon={ShieldOff}
      title={`${cause}, so nothing stops one person from doing every step they are authorised for.`}
      onClick={() => showTab('rules')}
    >
      No controls
    </Concern>
  );
}
