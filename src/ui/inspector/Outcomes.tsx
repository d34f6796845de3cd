import { CornerDownRight, Plus, Route, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { addOutcome, FEWEST_OUTCOMES, removeOutcome, setOutcomeText } from '../../model/edits/decisions.ts';
import { labelOf, type Decision, type DecisionOutcome } from '../../model/workflow.ts';
import { edit, endGesture } from '../../state/document/document.ts';
import { chooseOutcomes, chooseRoute, useChosenRoute } from '../../state/view/route.ts';
import { createNode } from '../canvas/drawing.ts';
import { Button, IconButton } from '../kit/Button.tsx';
import { TextField } from '../kit/fields.tsx';
import { NodeTokens } from './NodeTokens.tsx';
import { Group } from './parts.tsx';

/** Props for a field that edits an outcome's name or note as it is typed, in one undo step. */
export function liveOutcomeText(decision: string, outcome: DecisionOutcome, field: 'name' | 'note') {
  const gesture = JSON.stringify([decision, outcome.id, field]);
  return {
    value: outcome[field] ?? '',
    onChange: (text: string) =>
      void edit(`Edit ${field}`, (workflow) => setOutcomeText(workflow, decision, outcome.id, field, text), {
        gesture,
      }),
    onBlur: endGesture,
  };
}

export function Outcomes({ decision }: { decision: Decision }) {
  const [added, setAdded] = useState<string>();
  const chosen = useChosenRoute()?.get(decision.id);
  const { id: from, outcomes } = decision;
  return (
    <Group label="Outcomes">
      <ul className="outcomes">
        {outcomes.map((outcome, i) => {
          const [name, isLit] = [labelOf(outcome), chosen?.includes(outcome.id) ?? false];
          return (
            <li key={outcome.id}>
              <div className="outcome-name">
                <TextField
                  hideLabel
                  label={`Outcome ${i + 1}`}
                  placeholder={outcome.id}
                  autoFocus={outcome.id === added}
                  onFocus={({ target }) => target.select()}
                  {...liveOutcomeText(from, outcome, 'name')}
                />
                <IconButton
                  icon={Route}
                  label={`Show the route for ${name}`}
                  aria-pressed={isLit}
                  onClick={() => (isLit ? chooseRoute(undefined) : chooseOutcomes(from, [outcome.id]))}
                />
                <IconButton
                  icon={Trash2}
                  label={`Delete the outcome ${name}`}
                  disabled={outcomes.length <= FEWEST_OUTCOMES}
                  onClick={() =>
                    edit('Delete outcome', (workflow) => removeOutcome(workflow, from, outcome.id))
                  }
                />
              </div>
              <div className="outcome-next">
                <CornerDownRight aria-hidden />
                <NodeTokens
                  label={`Choose where ${name} leads`}
                  ids={outcome.next ?? []}
                  arrowOf={(to) => ({ from, outcome: outcome.id, to })}
                  ifNone={
                    <>
                      <span className="soft">Ends here</span>
                      <Button
                        aria-label={`New step for ${name}`}
                        onClick={() => createNode('step', { after: { from, outcome: outcome.id } })}
                      >
                        New step
                      </Button>
                    </>
                  }
                />
              </div>
            </li>
          );
        })}
      </ul>
      <div className="tokens">
        <Button
          icon={Plus}
          onClick={() => setAdded(edit('Add outcome', (workflow) => addOutcome(workflow, from))?.id)}
        >
          Add outcome
        </Button>
      </div>
    </Group>
  );
}
