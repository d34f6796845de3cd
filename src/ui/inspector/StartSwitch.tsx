import { setStart } from '../../model/edits/decisions.ts';
import { arrowsOf } from '../../model/queries/arrows.ts';
import { flowGraph } from '../../model/routes/flow-graph.ts';
import { hasDecisions, type Decision, type Step } from '../../model/workflow.ts';
import { edit, useWorkflow } from '../../state/document/document.ts';
import { Switch } from '../kit/fields.tsx';

/** Offered only where it changes something: with decisions, and where an arrow leads in. */
export function StartSwitch({ node: { id, start } }: { node: Step | Decision }) {
  const isLedTo = useWorkflow(
    (workflow) => hasDecisions(workflow) && arrowsOf(workflow).some(({ to }) => to === id),
  );
  const isStart = useWorkflow((workflow) => flowGraph(workflow).starts.includes(id));
  if (!isLedTo && !start) return null;
  return (
    <Switch
      label="A case starts here"
      checked={isStart}
      // The first step of a loop that has no other start stays one until another is marked.
      disabled={isStart && !start}
      onChange={(isOn) => edit('Change the start', (workflow) => setStart(workflow, id, isOn))}
    />
  );
}
