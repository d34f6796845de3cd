import { ArrowLeftRight } from 'lucide-react';
import { findFlow, flowKey, noteFlow, reversed, reverseFlow } from '../../model/edits/flows.ts';
import { labelIn } from '../../model/queries/lookup.ts';
import type { Flow } from '../../model/workflow.ts';
import { edit, endGesture, useWorkflow } from '../../state/document/document.ts';
import { selectFlow } from '../canvas/state.ts';
import { Button } from '../kit/Button.tsx';
import { TextArea } from '../kit/fields.tsx';
import { Frame } from './parts.tsx';

export function FlowInspector({ flow }: { flow: Flow }) {
  const steps = useWorkflow((workflow) => workflow.steps);
  const [key, oppositeKey] = [flowKey(flow), flowKey(reversed(flow))];
  const hasOpposite = useWorkflow((workflow) => findFlow(workflow, oppositeKey) !== undefined);
  const reverse = () => {
    edit('Reverse arrow', (workflow) => reverseFlow(workflow, key));
    selectFlow(oppositeKey);
  };
  return (
    <Frame noun="arrow">
      <p>
        <strong>{labelIn(steps, flow.from)}</strong> comes before <strong>{labelIn(steps, flow.to)}</strong>.{' '}
        <span className="soft">The order has no bearing on who can do what.</span>
      </p>
      <div className="tokens">
        <Button icon={ArrowLeftRight} disabled={hasOpposite} onClick={reverse}>
          Reverse
        </Button>
      </div>
      <TextArea
        label="Note"
        value={flow.note ?? ''}
        onChange={(note) =>
          edit('Edit note', (workflow) => noteFlow(workflow, key, note), { gesture: `note ${key}` })
        }
        onBlur={endGesture}
      />
    </Frame>
  );
}
