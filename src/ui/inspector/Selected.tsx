import { findArrow, findDecision } from '../../model/queries/arrows.ts';
import { byId } from '../../model/queries/lookup.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { useView } from '../../state/view/view.ts';
import { useCanvas } from '../canvas/state.ts';
import { ArrowInspector } from './ArrowInspector.tsx';
import { DecisionInspector } from './DecisionInspector.tsx';
import { GroupInspector } from './GroupInspector.tsx';
import { RuleInspector } from './RuleInspector.tsx';
import { StepInspector } from './StepInspector.tsx';

export default function Selected() {
  const selection = useView((view) => view.selection);
  const selectedArrow = useCanvas((canvas) => canvas.selectedArrow);
  const [[stepId = ''], [decisionId = ''], [ruleId = '']] = [
    selection.steps,
    selection.decisions,
    selection.rules,
  ];
  const step = useWorkflow(({ steps }) => byId(steps).get(stepId));
  const decision = useWorkflow((workflow) => findDecision(workflow, decisionId));
  const rule = useWorkflow(({ constraints }) => byId(constraints).get(ruleId));

  if (selection.steps.size + selection.decisions.size + selection.rules.size > 1)
    return <GroupInspector {...selection} />;
  if (step) return <StepInspector key={step.id} step={step} />;
  if (decision) return <DecisionInspector key={decision.id} decision={decision} />;
  if (rule) return <RuleInspector key={rule.id} rule={rule} />;
  return selectedArrow ? <SelectedArrow arrowKey={selectedArrow} /> : null;
}

function SelectedArrow({ arrowKey }: { arrowKey: string }) {
  const arrow = findArrow(useWorkflow(), arrowKey);
  return arrow ? <ArrowInspector key={arrowKey} arrow={arrow} /> : null;
}
