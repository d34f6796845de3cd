import { ArrowLeftRight, Diamond, Plus } from 'lucide-react';
import { noteFlow, reversed, reverseFlow } from '../../model/edits/flows.ts';
import { arrowKey, findArrow, findDecision, findNode, type Arrow } from '../../model/queries/arrows.ts';
import { byId } from '../../model/queries/lookup.ts';
import { hasDecisions, labelOf } from '../../model/workflow.ts';
import { edit, endGesture, useWorkflow } from '../../state/document/document.ts';
import { createNode } from '../canvas/drawing.ts';
import { selectArrow } from '../canvas/state.ts';
import { Button } from '../kit/Button.tsx';
import { TextArea, TextField } from '../kit/fields.tsx';
import { liveOutcomeText } from './Outcomes.tsx';
import { Frame } from './parts.tsx';

export function ArrowInspector({ arrow }: { arrow: Arrow }) {
  const workflow = useWorkflow();
  const [from, to] = [arrow.from, arrow.to].map((id) => <strong>{labelOf(findNode(workflow, id)!)}</strong>);
  const decision = findDecision(workflow, arrow.from);
  const outcome = decision && byId(decision.outcomes).get(arrow.outcome!);
  const isFlow = !decision && !findDecision(workflow, arrow.to);
  const [key, oppositeKey] = [arrowKey(arrow), arrowKey(reversed(arrow))];
  const reverse = () => {
    edit('Reverse arrow', (workflow) => reverseFlow(workflow, key));
    selectArrow(oppositeKey);
  };
  return (
    <Frame noun="arrow">
      {outcome ? (
        <p>
          If {from} is <strong>{labelOf(outcome)}</strong>, the case goes to {to}.
        </p>
      ) : (
        <p>
          {from} comes before {to}.{' '}
          {!hasDecisions(workflow) && (
            <span className="soft">Without decisions, the order has no bearing on who can do what.</span>
          )}
        </p>
      )}
      {outcome && (
        <TextField
          label="Outcome"
          placeholder={outcome.id}
          {...liveOutcomeText(arrow.from, outcome, 'name')}
        />
      )}
      <div className="tokens">
        <Button icon={Plus} onClick={() => createNode('step', { into: arrow })}>
          Insert step
        </Button>
        <Button icon={Diamond} onClick={() => createNode('decision', { into: arrow })}>
          Insert decision
        </Button>
        {isFlow && (
          <Button icon={ArrowLeftRight} disabled={!!findArrow(workflow, oppositeKey)} onClick={reverse}>
            Reverse
          </Button>
        )}
      </div>
      {outcome && <TextArea label="Note" {...liveOutcomeText(arrow.from, outcome, 'note')} />}
      {isFlow && (
        <TextArea
          label="Note"
          placeholder="Shown on the arrow"
          value={arrow.note ?? ''}
          onChange={(note) =>
            edit('Edit note', (workflow) => noteFlow(workflow, key, note), { gesture: `note ${key}` })
          }
          onBlur={endGesture}
        />
      )}
    </Frame>
  );
}
