import { useMemo, useRef } from 'react';
import { geometryOf, type Geometry } from '../../diagram/geometry.ts';
import { moveItems } from '../../model/edits/steps.ts';
import { sameMeaning } from '../../model/queries/meaning.ts';
import { nodesOnRoute, planOnRoute } from '../../model/routes/on-route.ts';
import { emptyWorkflow, type Plan, type Route, type Workflow } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { useShownRoute } from '../../state/view/route.ts';
import { useView } from '../../state/view/view.ts';
import { useAfterVerdict } from '../shared/after-verdict.ts';
import { useDrawnPlan } from '../shared/drawn-plan.ts';
import { emphasisOf, isCrowded } from './emphasis.ts';
import { isPlaced, useLaidOut, withLaidOut } from './positions.ts';
import { edgesOf, nodesOf, reusing, type DiagramEdge, type DiagramNode } from './scene.ts';
import { countHidden, drawnRules, rulesShownByDefault } from './shown-rules.ts';
import { useCanvas } from './state.ts';

const BLANK = emptyWorkflow();

/** The parts of the workflow that shape the diagram, so that an edit of people redraws no line. */
export function useDiagram(): Workflow {
  const steps = useWorkflow((workflow) => workflow.steps);
  const flows = useWorkflow((workflow) => workflow.flows);
  const decisions = useWorkflow((workflow) => workflow.decisions);
  const levels = useWorkflow((workflow) => workflow.levels);
  const constraints = useWorkflow((workflow) => workflow.constraints);
  const laidOut = useLaidOut();
  const process = useMemo(
    () => withLaidOut({ ...BLANK, steps, flows, decisions }, laidOut),
    [steps, flows, decisions, laidOut],
  );
  return useMemo(
    () => withLaidOut({ ...process, levels, constraints }, laidOut),
    [process, levels, constraints, laidOut],
  );
}

/** Steps and whatever was moved are drawn at once; a change of rules waits for the verdict's frame. */
function useRulesAfterVerdict(diagram: Workflow): Workflow {
  const behind = useAfterVerdict(diagram);
  const onlyRules = (['steps', 'flows', 'decisions', 'levels'] as const).every(
    (list) => behind[list] === diagram[list],
  );
  return onlyRules && !sameMeaning(behind, diagram) ? behind : diagram;
}

/** Who does what on the lit route, or else on any. Asked for only while it would light someone's steps. */
function usePlans(isWanted: boolean, route: Route | undefined): Plan[] {
  const plan = useDrawnPlan((drawn) => (isWanted ? drawn.plan : undefined));
  const exceptions = useDrawnPlan((drawn) => (isWanted ? drawn.exceptions : undefined));
  return useMemo(() => {
    if (!plan) return [];
    if (route) return [planOnRoute({ plan, exceptions }, route)];
    return [plan, ...(exceptions ?? []).map(({ step, user }) => new Map([[step, user]]))];
  }, [plan, exceptions, route]);
}

export function useScene(latest: Workflow) {
  const diagram = useRulesAfterVerdict(latest);
  const selected = useView((view) => view.selection);
  const hoveredPerson = useView((view) => view.hoveredPerson);
  // Dimming restyles the whole diagram, so it comes a frame after the selection's own outline.
  const focus = useAfterVerdict(selected);
  // The outline moves to a new rule when that is drawn.
  const selection = diagram === latest ? selected : focus;
  const spotlight = useAfterVerdict(useView((view) => view.spotlight));
  const route = useShownRoute();
  const plans = usePlans(hoveredPerson !== undefined || selection.people.size > 0, route);
  const selectedArrow = useCanvas((canvas) => canvas.selectedArrow);
  const drafted = useAfterVerdict(useCanvas((canvas) => canvas.draft?.steps));
  const dragged = useCanvas((canvas) => canvas.dragged);
  const chosen = useCanvas((canvas) => canvas.rulesShown);

  const { constraints } = diagram;
  const emphasis = useMemo(
    () => emphasisOf({ constraints }, { selection: focus, hoveredPerson, spotlight, plans, drafted }),
    [constraints, focus, hoveredPerson, spotlight, plans, drafted],
  );
  const rulesShown = useMemo(() => chosen ?? rulesShownByDefault(diagram), [chosen, diagram]);
  const rules = useMemo(
    () => drawnRules(constraints, rulesShown, emphasis, focus.rules),
    [constraints, rulesShown, emphasis, focus],
  );
  const lastResting = useRef<Geometry>(undefined);
  const resting = useMemo(() => {
    const workflow = { ...diagram, constraints: rules };
    return (lastResting.current = geometryOf(isPlaced(workflow) ? workflow : BLANK, lastResting.current));
  }, [diagram, rules]);
  const geometry = useMemo(
    () => (dragged ? geometryOf(moveItems(resting.workflow, dragged), resting, true) : resting),
    [resting, dragged],
  );

  const lit = useMemo(() => route && { route, reached: nodesOnRoute(diagram, route) }, [diagram, route]);
  const hiddenRules = useMemo(() => countHidden(constraints, rules), [constraints, rules]);
  const view = useMemo(
    () => ({ emphasis, selection, selectedArrow, lit, hiddenRules }),
    [emphasis, selection, selectedArrow, lit, hiddenRules],
  );
  return {
    nodes: useReused(useMemo(() => nodesOf(geometry, view), [geometry, view])),
    edges: useReused(useMemo(() => edgesOf(geometry, view), [geometry, view])),
    shapes: resting.process.shapes,
    dims: emphasis.dims,
    rulesShown,
    isCrowded: isCrowded({ constraints: rules }),
    isThinned: rulesShown === 'all' && rules !== constraints,
    untracedArrows: resting.process.untracedArrows,
  };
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
