import { findFlow } from '../../model/edits/flows.ts';
import { byId } from '../../model/queries/lookup.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { useView } from '../../state/view/view.ts';
import { useCanvas } from '../canvas/state.ts';
import { FlowInspector } from './FlowInspector.tsx';
import { GroupInspector } from './GroupInspector.tsx';
import { RuleInspector } from './RuleInspector.tsx';
import { StepInspector } from './StepInspector.tsx';

export default function Selected() {
  const selection = useView((view) => view.selection);
  const selectedFlow = useCanvas((canvas) => canvas.selectedFlow);
  const [[stepId = ''], [ruleId = '']] = [selection.steps, selection.rules];
  const step = useWorkflow(({ steps }) => byId(steps).get(stepId));
  const rule = useWorkflow(({ constraints }) => byId(constraints).get(ruleId));
  const flow = useWorkflow((workflow) => selectedFlow && findFlow(workflow, selectedFlow));

  if (selection.steps.size + selection.rules.size > 1) return <GroupInspector {...selection} />;
  if (step) return <StepInspector key={step.id} step={step} />;
  if (rule) return <RuleInspector key={rule.id} rule={rule} />;
  return flow ? <FlowInspector flow={flow} /> : null;
}
