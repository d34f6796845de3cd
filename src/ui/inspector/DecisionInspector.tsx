import { Copy } from 'lucide-react';
import { setMany } from '../../model/edits/decisions.ts';
import { flowGraph } from '../../model/routes/flow-graph.ts';
import type { Decision } from '../../model/workflow.ts';
import { edit, useWorkflow } from '../../state/document/document.ts';
import { duplicateSelection } from '../canvas/clipboard.ts';
import { IconButton } from '../kit/Button.tsx';
import { Switch, TextArea, TextField } from '../kit/fields.tsx';
import { NodeTokens } from './NodeTokens.tsx';
import { Outcomes } from './Outcomes.tsx';
import { Frame, Group, liveText } from './parts.tsx';
import { StartSwitch } from './StartSwitch.tsx';

export function DecisionInspector({ decision }: { decision: Decision }) {
  const { id } = decision;
  const isOnLoop = useWorkflow((workflow) => flowGraph(workflow).loopOf(id) !== undefined);
  return (
    <Frame
      noun="decision"
      actions={<IconButton icon={Copy} label="Duplicate decision" onClick={duplicateSelection} />}
    >
      <TextField label="Name" placeholder={id} {...liveText('decisions', decision, 'name')} />
      <Outcomes decision={decision} />
      <Switch
        label="Can take several outcomes at once"
        checked={decision.many ?? false}
        onChange={(isMany) => edit('Change decision', (workflow) => setMany(workflow, id, isMany))}
      />
      {isOnLoop && (
        <p className="soft">It is on a loop, so one case may take different outcomes in different rounds.</p>
      )}
      <Group label="Comes after">
        <NodeTokens
          onlySteps
          label="Choose the steps before it"
          ids={decision.after ?? []}
          arrowOf={(from) => ({ from, to: id })}
          ifNone={<span className="soft">No step</span>}
        />
      </Group>
      <StartSwitch node={decision} />
      <TextArea label="Note" {...liveText('decisions', decision, 'note')} />
    </Frame>
  );
}
