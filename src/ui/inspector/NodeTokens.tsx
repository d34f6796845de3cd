import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { connect, removeArrows } from '../../model/edits/arrows.ts';
import { arrowKey, findNode, type Arrow } from '../../model/queries/arrows.ts';
import { decisionsOf, labelOf } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { editDiagram } from '../canvas/positions.ts';
import { IconButton } from '../kit/Button.tsx';
import { Picker } from '../kit/Picker.tsx';
import { Popover } from '../kit/Popover.tsx';
import { Token } from './parts.tsx';

interface NodeTokensProps {
  /** Names the button that adds one. */
  label: string;
  ids: readonly string[];
  /** The arrow that a step or decision in the list stands for. */
  arrowOf: (id: string) => Arrow;
  onlySteps?: boolean;
  ifNone: ReactNode;
}

/** The far ends of some arrows, to add to and take from. */
export function NodeTokens({ label, ids, arrowOf, onlySteps, ifNone }: NodeTokensProps) {
  const workflow = useWorkflow();
  const name = (id: string) => labelOf(findNode(workflow, id)!);
  const toggle = (id: string) => {
    const arrow = arrowOf(id);
    if (!ids.includes(id)) editDiagram('Add arrow', (workflow) => connect(workflow, arrow));
    else
      editDiagram('Delete arrow', (workflow) =>
        removeArrows(workflow, (other) => arrowKey(other) === arrowKey(arrow)),
      );
  };
  return (
    <div className="tokens">
      {[...new Set(ids)].map((id) => (
        <Token
          key={id}
          text={name(id)}
          removeLabel={`Delete the arrow with ${name(id)}`}
          onRemove={() => toggle(id)}
        />
      ))}
      {ids.length === 0 && ifNone}
      <Popover label={label} trigger={<IconButton icon={Plus} variant="secondary" label={label} />}>
        <Picker
          label="Find a step"
          items={onlySteps ? workflow.steps : [...workflow.steps, ...decisionsOf(workflow)]}
          textOf={labelOf}
          rowOf={(node) => ({
            checked: ids.includes(node.id),
            hint: 'outcomes' in node ? 'decision' : undefined,
          })}
          onPick={({ id }) => toggle(id)}
        />
      </Popover>
    </div>
  );
}
