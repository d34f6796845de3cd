import type { Workflow } from '../model/workflow.ts';
import { stretchesOf } from './arrows/polyline.ts';
import { countUntraced, traceArrows, type TracedArrow } from './arrows/trace.ts';
import { boundsOf, type Box } from './boxes.ts';
import { pairKey, ruleLinesOf } from './rules/lines.ts';
import { traceRuleLines, type Ground, type TracedRuleLine } from './rules/trace.ts';
import { captionsOf, hubBox, isHub, processBoxes, type Caption } from './sizes.ts';

/** The cards, diamonds and arrows. Rules have no bearing on them, so an edit of rules moves no arrow. */
interface ProcessGeometry extends Ground {
  shapes: readonly Box[];
  captions: ReadonlyMap<string, Caption>;
  arrows: readonly TracedArrow[];
  untracedArrows: number;
}

/** Where everything is in a workflow that has its positions. */
export interface Geometry {
  workflow: Workflow;
  process: ProcessGeometry;
  /** Those of the process, and the hubs. */
  boxes: readonly Box[];
  ruleLines: readonly TracedRuleLine[];
}

/** Chips take no notice of a longer stretch of arrow, which would be slow to index. */
const LONGEST_STRETCH = 5000;

/** With `before`, what the change did not touch is not traced again. */
export function geometryOf(workflow: Workflow, before?: Geometry, isInMotion = false): Geometry {
  const process = processOf(workflow, before, isInMotion);
  const boxes = [
    ...process.boxes,
    ...workflow.constraints.filter(isHub).map((rule) => hubBox(workflow, rule)),
  ];
  const earlier = before && {
    lines: before.ruleLines,
    arrived: arrivals(before.boxes, boxes),
    joined: before.process.joined,
  };
  return {
    workflow,
    process,
    boxes,
    ruleLines: traceRuleLines(ruleLinesOf(workflow), { ...process, boxes }, earlier),
  };
}

export const boundsOfDiagram = ({ boxes, process, ruleLines }: Geometry): Box =>
  boundsOf([...boxes, ...[...process.arrows, ...ruleLines].map(({ bounds }) => bounds)]);

function processOf(workflow: Workflow, before: Geometry | undefined, isInMotion: boolean): ProcessGeometry {
  const isSame = (['steps', 'flows', 'decisions'] as const).every(
    (list) => before?.workflow[list] === workflow[list],
  );
  if (before && isSame) return before.process;
  const shapes = processBoxes(workflow);
  const earlier = before && {
    arrows: before.process.arrows,
    arrived: arrivals(before.process.shapes, shapes),
    isInMotion,
  };
  const arrows = traceArrows(workflow, earlier);
  return {
    shapes,
    captions: captionsOf(workflow),
    arrows,
    untracedArrows: countUntraced(workflow),
    boxes: [...shapes, ...arrows.flatMap(({ label }) => label?.box ?? [])],
    arrowStretches: arrows
      .flatMap(({ points }) => stretchesOf(points))
      .filter(({ width, height }) => width + height < LONGEST_STRETCH),
    joined: new Set(arrows.flatMap(({ from, to }) => (to === undefined ? [] : pairKey([from, to])))),
  };
}

function arrivals(before: readonly Box[], after: readonly Box[]): Box[] {
  const keyOf = ({ x, y, width }: Box) => `${x} ${y} ${width}`;
  const stood = new Set(before.map(keyOf));
  return after.filter((box) => !stood.has(keyOf(box)));
}
