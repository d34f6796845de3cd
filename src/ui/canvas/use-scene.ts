import { useMemo, useRef } from 'react';
import { geometryOf, type Geometry } from '../../diagram/geometry.ts';
import { isHub } from '../../diagram/sizes.ts';
import { moveItems } from '../../model/edits/steps.ts';
import { sameMeaning } from '../../model/queries/meaning.ts';
import { emptyWorkflow, type Constraint, type Workflow } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { useVerdict } from '../../state/results/verdict.ts';
import { useView } from '../../state/view/view.ts';
import { useAfterFrame } from '../kit/after-frame.ts';
import { emphasisOf, isCrowded, type Emphasis } from './emphasis.ts';
import { isPlaced, useLaidOut, withLaidOut } from './positions.ts';
import { edgesOf, nodesOf, reusing, type DiagramEdge, type DiagramNode } from './scene.ts';
import { useCanvas } from './state.ts';

/** More lines than this can be neither read nor moved smoothly. */
const MOST_LINES = 1200;
const BLANK = emptyWorkflow();

/** The parts of the workflow that shape the diagram, so that an edit of people redraws no line. */
export function useDiagram(): Workflow {
  const steps = useWorkflow((workflow) => workflow.steps);
  const flows = useWorkflow((workflow) => workflow.flows);
  const levels = useWorkflow((workflow) => workflow.levels);
  const constraints = useWorkflow((workflow) => workflow.constraints);
  const laidOut = useLaidOut();
  return useMemo(
    () => withLaidOut({ ...BLANK, steps, flows, levels, constraints }, laidOut),
    [steps, flows, levels, constraints, laidOut],
  );
}

/** Steps and whatever was moved are drawn at once; a change of rules waits for the verdict's frame. */
function useRulesAfterFrame(diagram: Workflow): Workflow {
  const behind = useAfterFrame(diagram);
  const onlyRules =
    behind.steps === diagram.steps && behind.flows === diagram.flows && behind.levels === diagram.levels;
  return onlyRules && !sameMeaning(behind, diagram) ? behind : diagram;
}

export function useScene(latest: Workflow) {
  const diagram = useRulesAfterFrame(latest);
  const selection = useView((view) => view.selection);
  const hoveredPerson = useView((view) => view.hoveredPerson);
  // Dimming restyles the whole diagram, so it comes a frame after the selection's own outline.
  const focus = useAfterFrame(selection);
  const spotlight = useAfterFrame(useView((view) => view.spotlight));
  const isOnPeople = hoveredPerson !== undefined || selection.people.size > 0;
  const plan = useVerdict((verdict) => (isOnPeople ? verdict.plan : undefined));
  const selectedFlow = useCanvas((canvas) => canvas.selectedFlow);
  const drafted = useCanvas((canvas) => canvas.draft?.steps);
  const dragged = useCanvas((canvas) => canvas.dragged);

  const { constraints } = diagram;
  const emphasis = useMemo(
    () => emphasisOf({ constraints }, { selection: focus, hoveredPerson, spotlight, plan, drafted }),
    [constraints, focus, hoveredPerson, spotlight, plan, drafted],
  );
  const rules = useMemo(() => drawableRules(constraints, emphasis), [constraints, emphasis]);
  const lastResting = useRef<Geometry>(undefined);
  const resting = useMemo(() => {
    const workflow = { ...diagram, flows: diagram.flows.slice(0, MOST_LINES), constraints: rules };
    return (lastResting.current = geometryOf(isPlaced(workflow) ? workflow : BLANK, lastResting.current));
  }, [diagram, rules]);
  const geometry = useMemo(
    () => (dragged ? geometryOf(moveItems(resting.workflow, dragged), resting) : resting),
    [resting, dragged],
  );

  const view = useMemo(() => ({ emphasis, selection, selectedFlow }), [emphasis, selection, selectedFlow]);
  return {
    nodes: useReused(useMemo(() => nodesOf(geometry.workflow, view), [geometry, view])),
    edges: useReused(useMemo(() => edgesOf(geometry, view), [geometry, view])),
    dims: emphasis.dims,
    isCrowded: isCrowded(diagram),
    isThinned: rules !== constraints || diagram.flows.length > MOST_LINES,
  };
}

/** All the rules, or of a great many only the first of those that stand out. */
function drawableRules(rules: readonly Constraint[], emphasis: Emphasis): readonly Constraint[] {
  const lines = (rule: Constraint) => (isHub(rule) ? rule.steps.length : 1);
  if (rules.reduce((sum, rule) => sum + lines(rule), 0) <= MOST_LINES) return rules;
  let room = MOST_LINES;
  return rules.filter((rule) => emphasis.rule(rule.id) !== 'plain' && (room -= lines(rule)) >= 0);
}

function useReused<Item extends DiagramNode | DiagramEdge>(items: Item[]): Item[] {
  const last = useRef(items);
  return useMemo(() => {
    const reused = reusing(last.current, items);
    const isSame =
      reused.length === last.current.length && reused.every((item, i) => item === last.current[i]);
    if (!isSame) last.current = reused;
    return last.current;
  }, [items]);
}
