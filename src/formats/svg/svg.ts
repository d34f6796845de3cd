// The diagram as a picture, drawn from the model with the page's own geometry.
import { boundsOf, grown, overlaps, type Box } from '../../diagram/boxes.ts';
import { boundsOfDiagram, geometryOf, type Geometry } from '../../diagram/geometry.ts';
import { withPositions } from '../../diagram/layout.ts';
import { wouldTangle } from '../../diagram/rules/lines.ts';
import { nodeBox } from '../../diagram/sizes.ts';
import { NEAR_SCALE } from '../../diagram/type.ts';
import { findNode } from '../../model/queries/arrows.ts';
import { flowGraph } from '../../model/routes/flow-graph.ts';
import { nodesOnRoute, planOnRoute } from '../../model/routes/on-route.ts';
import { counted, listed } from '../../model/text/sentences.ts';
import { decisionsOf, hasDecisions, type Route, type Staffing, type Workflow } from '../../model/workflow.ts';
import { drawCard } from './card.ts';
import { element, INK, rect, text, title } from './elements.ts';
import { PAGE, pagesOf } from './pages.ts';
import { drawArrow, drawArrowLabel, drawDecision, drawStartMark } from './process.ts';
import { drawChips, drawHubs, drawRuleLine } from './rules.ts';

export interface SvgOptions extends Partial<Staffing> {
  /** Ids of the rules, pinned steps and steps to mark. */
  conflict?: { constraints: readonly string[]; pins: readonly string[]; steps: readonly string[] };
  /** A route to light, whose people then stand on the cards. */
  route?: Route;
  /** Draws only the conflict's rules, and says how many others there are. */
  hidesRules?: boolean;
}

const MARGIN = 24;
const CAPTION_HEIGHT = 28;

/** A standalone SVG element, which may also be placed inside HTML. Missing positions are laid out. */
export function writeSvg(source: Workflow, options: SvgOptions = {}): string {
  const { frame, parts } = drawing(source, options);
  return framed(source, frame, parts);
}

/** The diagram in as many pictures as it takes to be read on landscape pages. Rules that would tangle it are left out. */
export function writeSvgPages(source: Workflow, options: SvgOptions = {}): string[] {
  const hidesRules = options.hidesRules ?? wouldTangle(source);
  const { frame, parts, geometry } = drawing(source, { ...options, hidesRules });
  const chips = geometry.ruleLines.flatMap(({ chipBox }) => chipBox ?? []);
  return pagesOf(frame, [...geometry.boxes, ...chips]).map((page) =>
    framed(
      source,
      page,
      parts.filter(({ box }) => overlaps(box, page)),
    ),
  );
}

interface Part {
  box: Box;
  markup: string;
}

function drawing(source: Workflow, options: SvgOptions): { frame: Box; parts: Part[]; geometry: Geometry } {
  const { conflict, route, hidesRules } = options;
  const conflicting = new Set(conflict?.constraints);
  const placed = withPositions(source);
  const drawnRules = placed.constraints.filter(({ id }) => !hidesRules || conflicting.has(id));
  const geometry = geometryOf({ ...placed, constraints: drawnRules });
  const { workflow, process, ruleLines } = geometry;
  const frame = grown(boundsOfDiagram(geometry), MARGIN);
  const distance = frame.width * 0.85 > PAGE.width || frame.height * 0.85 > PAGE.height ? 'far' : 'near';
  const scale = distance === 'near' ? NEAR_SCALE : 1;
  const reached = route && nodesOnRoute(workflow, route);
  const plan = route && options.plan ? planOnRoute({ ...options, plan: options.plan }, route) : options.plan;
  const exceptions = (!route && options.exceptions) || [];
  const starts = hasDecisions(workflow) ? flowGraph(workflow).starts : [];

  const parts: Part[] = [
    ...process.arrows.map((arrow) => {
      const isLit =
        arrow.outcome === undefined
          ? reached?.has(arrow.from)
          : route?.get(arrow.from)?.includes(arrow.outcome);
      return { box: arrow.bounds, markup: drawArrow(arrow, isLit ?? false) };
    }),
    ...ruleLines.map((line) => ({ box: line.bounds, markup: drawRuleLine(line, conflicting) })),
    ...workflow.steps.map((step) => ({
      box: nodeBox(step),
      markup: drawCard(workflow, step, {
        distance,
        performer: plan?.get(step.id),
        exceptions: exceptions.filter((exception) => exception.step === step.id),
        isOffRoute: reached?.has(step.id) === false,
        isInConflict: conflict?.steps.includes(step.id) ?? false,
        isPinInConflict: conflict?.pins.includes(step.id) ?? false,
      }),
    })),
    ...decisionsOf(workflow).map((decision) => ({
      box: boundsOf([nodeBox(decision), process.captions.get(decision.id)!.box]),
      markup: drawDecision(decision, process.captions.get(decision.id)!, scale),
    })),
    ...starts
      .map((id) => findNode(workflow, id)!)
      .map((node) => ({ box: nodeBox(node), markup: drawStartMark(node) })),
    ...process.arrows.flatMap((arrow) =>
      arrow.label ? { box: arrow.label.box, markup: drawArrowLabel(arrow, scale) } : [],
    ),
    ...drawHubs(workflow, conflicting),
    ...ruleLines.flatMap((line) =>
      drawChips(workflow, line, conflicting).map((markup) => ({ box: line.chipBox!, markup })),
    ),
  ];

  const hidden = placed.constraints.length - drawnRules.length;
  const leftOut = [
    ...(hidden > 0 ? [counted(hidden, drawnRules.length > 0 ? 'other rule' : 'rule')] : []),
    ...(process.untracedArrows > 0 ? [counted(process.untracedArrows, 'arrow')] : []),
  ];
  if (leftOut.length === 0) return { frame, parts, geometry };
  const box = { ...frame, y: frame.y + frame.height, height: CAPTION_HEIGHT };
  const caption = `${listed(leftOut)} not drawn`;
  parts.push({
    box,
    markup: text(caption, { x: box.x + MARGIN, y: box.y + 10, 'font-size': 16 * scale, fill: INK.soft }),
  });
  return { frame: { ...frame, height: frame.height + CAPTION_HEIGHT }, parts, geometry };
}

function framed(workflow: Workflow, frame: Box, parts: Part[]): string {
  const [x, y, width, height] = [frame.x, frame.y, frame.width, frame.height].map(Math.round);
  const content = [
    title(workflow.name || 'Workflow'),
    rect({ x, y, width, height }, { fill: INK.paper }),
    ...parts.map(({ markup }) => markup),
  ];
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    role: 'img',
    viewBox: `${x} ${y} ${width} ${height}`,
    width,
    height,
    fill: INK.text,
    'font-family': 'Inter, Helvetica, Arial, sans-serif',
  };
  return `${element('svg', attributes, `\n${content.join('\n')}\n`)}\n`;
}
