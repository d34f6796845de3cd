import { ShieldOff } from 'lucide-react';
import { hasControls, isSetUp } from '../../model/queries/set-up.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { showTab } from '../../state/view/view.ts';
import { Concern } from '../shared/Concern.tsx';

export function NoControls() {
  const hasRules = useWorkflow(({ constraints }) => constraints.length > 0);
  // Until the steps have people, the set-up list asks for the rules.
  if (useWorkflow((workflow) => hasControls(workflow) || !isSetUp(workflow))) return null;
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
