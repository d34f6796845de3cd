// The default choices and the merge stage of a BPMN import.
import { withPositions } from '../../diagram/layout.ts';
import { withDecisions } from '../../model/edits/decisions.ts';
import { mapChanged } from '../../model/edits/membership.ts';
import { assertCount } from '../../model/schema/limits.ts';
import { withLowestVersion } from '../../model/schema/versions.ts';
import { decisionsOf, labelOf, type Decision, type Step, type Workflow } from '../../model/workflow.ts';
import type { Imported } from '../shared/imported.ts';
import { mergeCarriedRules } from './merge/carried-rules.ts';
import { flowchartOf, type ModelFlowchart } from './merge/flowchart.ts';
import { Identities } from './merge/identities.ts';
import { mergeOrder } from './merge/order.ts';
import { mergePeople } from './merge/people.ts';
import { placeDrawn } from './merge/place.ts';
import { remarksOn, remarksOnRevision } from './merge/remarks.ts';
import { mergeRoles } from './merge/roles.ts';
import { mergeRules } from './merge/rules.ts';
import { chosenActivities, dropMissing, mergeSteps, type Chosen } from './merge/steps.ts';
import type { BpmnChoices, BpmnModel } from './model.ts';

export { defaultBpmnChoices } from './merge/default-choices.ts';

/** What the preview asks about, beyond the activities. */
export function revisionFacts(workflow: Workflow, model: BpmnModel, choices: BpmnChoices) {
  const identities = new Identities(workflow, model, choices.isRevision);
  const missing = missingSteps(workflow, chosenActivities(model, choices, identities), identities);
  return {
    sharesIds: identities.earlier !== undefined,
    isRevision: identities.isRevision,
    missing: missing.map(labelOf),
  };
}

function missingSteps(workflow: Workflow, chosen: Chosen[], identities: Identities): Step[] {
  const kept = new Set(chosen.flatMap(({ steps }) => steps));
  return workflow.steps.filter((step) => identities.owns(step) && !kept.has(step.id));
}

export function mergeBpmn(before: Workflow, model: BpmnModel, choices: BpmnChoices): Imported {
  const identities = new Identities(before, model, choices.isRevision);
  const chosen = chosenActivities(model, choices, identities);
  assertCount('steps', chosen.flatMap(({ steps }) => steps).length, '');
  const flowchart = flowchartOf(model.order, chosen, identities);
  const stages: ((workflow: Workflow) => Imported)[] = [
    (workflow) => dropMissing(workflow, missingSteps(before, chosen, identities), choices.removeMissing),
    (workflow) => mergeSteps(workflow, chosen, identities.origin),
    (workflow) => mergeOrder(workflow, flowchart, identities),
    (workflow) => mergeRoles(workflow, chosen, choices.joinLanes),
    (workflow) => mergePeople(workflow, chosen),
    (workflow) => mergeCarriedRules(workflow, model.carried, chosen),
    (workflow) => mergeRules(workflow, model, chosen, choices),
  ];
  const isBlank = before.steps.length === 0 && before.name === undefined;
  let workflow = isBlank && model.name ? { ...before, name: model.name } : before;
  const notices = stages.flatMap((stage) => {
    const result = stage(workflow);
    workflow = result.workflow;
    return result.notices;
  });
  return {
    workflow: withLowestVersion(withPositions(asDrawn(workflow, chosen, flowchart, choices.keepDrawing))),
    notices: [
      ...remarksOnRevision(identities, choices),
      ...notices,
      ...remarksOn(model, chosen, choices),
      ...model.notices,
    ],
  };
}

/** Places the new steps and decisions as the file draws them. The instances of a task go below each other. */
function asDrawn(
  workflow: Workflow,
  chosen: Chosen[],
  { choices }: ModelFlowchart,
  howeverWide: boolean,
): Workflow {
  const positions = placeDrawn(
    workflow,
    [
      ...chosen.flatMap(({ activity: { shape }, steps }) =>
        steps.map((id, i) => ({
          id,
          isDecision: false,
          shape: shape && { ...shape, y: shape.y + i / 1000 },
        })),
      ),
      ...[...choices].map(([id, { shape }]) => ({ id, isDecision: true, shape })),
    ],
    howeverWide,
  );
  const place = <Node extends Step | Decision>(node: Node) =>
    !node.position && positions.has(node.id) ? { ...node, position: positions.get(node.id) } : node;
  return withDecisions(
    { ...workflow, steps: mapChanged(workflow.steps, place) },
    mapChanged(decisionsOf(workflow), place),
  );
}
