import { ShieldOff } from 'lucide-react';
import { hasControls } from '../../model/queries/set-up.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { showTab } from '../../state/view/view.ts';

export function NoControlsNotice() {
  if (useWorkflow(hasControls)) return null;
  return (
    <div className="plan-notice">
      <ShieldOff aria-hidden />
      <p>
        This workflow has no controls, so anyone may do all the steps they are authorised for.{' '}
        <button type="button" onClick={() => showTab('rules')}>
          Go to the rules
        </button>
      </p>
    </div>
  );
}
