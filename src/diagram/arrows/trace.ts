// The arrows of a workflow that has its positions, as lines with heads and labels.
import { arrowKey, arrowsOf, findDecision, findNode, type Arrow } from '../../model/queries/arrows.ts';
import { labelIn } from '../../model/queries/lookup.ts';
import { flowGraph, type Flowchart } from '../../model/routes/flow-graph.ts';
import { decisionsOf } from '../../model/workflow.ts';
import { boundsOf, centreOf, isSameBox, overlaps, type Box, type Size } from '../boxes.ts';
import { arrowheadAt } from '../curves.ts';
import { captionsOf, cardBox, diamondBox, ICON_ROOM, nodeBox } from '../sizes.ts';
import type { TextBlock } from '../text.ts';
import { arrowLabel } from '../type.ts';
import { endSpot, labelSpot } from './label-spots.ts';
import { roundedPath, stretchesOf, towards, type Polyline } from './polyline.ts';
import { WayFinder, type Bundle } from './way-finder.ts';

/** An arrow, or with no `to` an outcome that ends its path at its own label. */
interface WantedArrow extends Omit<Arrow, 'to'> {
  key: string;
  to?: string;
  /** It leads to an earlier part of a loop. */
  isWayBack: boolean;
  /** The outcome's name, or the arrow's note. */
  text?: string;
  ends: Box[];
}

export interface TracedArrow extends WantedArrow {
  points: Polyline;
  path: string;
  arrowhead?: string;
  label?: { box: Box; block: TextBlock };
  /** Holds the line and its label. */
  bounds: Box;
}

/** Keeps an arrowhead clear of the dot on a card's side. */
const HEAD_GAP = 4;
const LABEL_PADDING = { width: 10, height: 4 };
/** Up to this many, tracing all arrows afresh is quick, and gives the same picture as an export. */
const MOST_RETRACED = 60;
/** More than this can be neither read nor moved smoothly. */
const MOST_ARROWS = 1200;

/** How many arrows are past the limit, and so not drawn. */
export function countUntraced(flowchart: Flowchart): number {
  const outcomes = decisionsOf(flowchart).flatMap((decision) => decision.outcomes);
  const endings = outcomes.filter(({ next }) => !next?.length);
  return Math.max(arrowsOf(flowchart).length + endings.length - MOST_ARROWS, 0);
}

/** What is known of the diagram before a change: its arrows, and the boxes that have since arrived. */
export interface Earlier {
  arrows: readonly TracedArrow[];
  arrived: readonly Box[];
  /** Cards are being dragged, so the arrows that can stay must. */
  isInMotion: boolean;
}

export function traceArrows(flowchart: Flowchart, earlier?: Earlier): readonly TracedArrow[] {
  const wanted = wantedArrows(flowchart);
  const traced = earlier ? untouched(wanted, earlier) : new Map<string, TracedArrow>();
  if (traced.size === wanted.length && traced.size === earlier?.arrows.length) return earlier.arrows;
  if (!earlier?.isInMotion && wanted.length <= MOST_RETRACED) traced.clear();

  const decisions = decisionsOf(flowchart);
  const finder = new WayFinder(
    [...flowchart.steps.map(cardBox), ...decisions.map(diamondBox)],
    [...captionsOf(flowchart).values()].map(({ box }) => box),
  );
  for (const arrow of traced.values()) {
    finder.take(arrow.points, bundleOf(arrow));
    if (arrow.label) finder.labels.push(arrow.label.box);
  }
  const fresh = wanted.filter(({ key }) => !traced.has(key));
  const findWay = (arrow: WantedArrow, to: Box) => {
    const points = finder.find(arrow.ends[0], to, bundleOf(arrow));
    finder.take(points, bundleOf(arrow));
    return points;
  };

  // Short arrows come first, and so get the straightest way. Labels wait until all that they could hide is known.
  const joining = fresh.filter(({ to }) => to !== undefined).sort((a, b) => detourRank(a) - detourRank(b));
  const ways = joining.map((arrow) => findWay(arrow, arrow.ends[1]));
  joining.forEach((arrow, i) => {
    const label = placedLabel(arrow, (size) =>
      labelSpot(ways[i], size, bundleOf(arrow), finder, arrow.outcome === undefined),
    );
    if (label) finder.labels.push(label.box);
    traced.set(arrow.key, drawn(arrow, ways[i], label));
  });
  for (const arrow of fresh.filter(({ to }) => to === undefined)) {
    const label = placedLabel(arrow, (size) => endSpot(arrow.ends[0], size, finder))!;
    finder.labels.push(label.box);
    traced.set(arrow.key, drawn(arrow, findWay(arrow, label.box), label));
  }
  return wanted.map(({ key }) => traced.get(key)!);
}

function wantedArrows(flowchart: Flowchart): WantedArrow[] {
  const graph = flowGraph(flowchart);
  const boxOf = (id: string) => nodeBox(findNode(flowchart, id)!);
  const joining = arrowsOf(flowchart)
    .slice(0, MOST_ARROWS)
    .map((arrow): WantedArrow => {
      const { from, to, outcome, note } = arrow;
      const loop = graph.loopOf(from);
      return {
        from,
        to,
        outcome,
        key: arrowKey(arrow),
        isWayBack: loop !== undefined && loop === graph.loopOf(to) && loop.indexOf(to) <= loop.indexOf(from),
        text:
          outcome === undefined
            ? note?.trim() || undefined
            : labelIn(findDecision(flowchart, from)!.outcomes, outcome),
        ends: [boxOf(from), boxOf(to)],
      };
    });
  const ending = decisionsOf(flowchart).flatMap(({ id: from, outcomes }) =>
    outcomes
      .filter(({ next }) => !next?.length)
      .map(({ id: outcome }) => ({
        from,
        outcome,
        key: JSON.stringify([from, null, outcome]),
        isWayBack: false,
        text: labelIn(outcomes, outcome),
        ends: [boxOf(from)],
      })),
  );
  return [
    ...new Map([...joining, ...ending].slice(0, MOST_ARROWS).map((arrow) => [arrow.key, arrow])).values(),
  ];
}

function untouched(wanted: WantedArrow[], { arrows, arrived }: Earlier): Map<string, TracedArrow> {
  const old = new Map(arrows.map((arrow) => [arrow.key, arrow]));
  const isCovered = ({ bounds, points, label }: TracedArrow) =>
    arrived.some(
      (box) =>
        overlaps(box, bounds) &&
        [...stretchesOf(points), ...(label ? [label.box] : [])].some((part) => overlaps(box, part)),
    );
  const kept = wanted.flatMap(({ key, ends, text, isWayBack }) => {
    const was = old.get(key);
    const isSame =
      was &&
      was.text === text &&
      was.isWayBack === isWayBack &&
      ends.every((end, i) => isSameBox(end, was.ends[i]));
    return isSame && !isCovered(was) ? [was] : [];
  });
  return new Map(kept.map((arrow) => [arrow.key, arrow]));
}

/** A way back keeps apart from the arrows that go forward, and a note needs a line of its own. */
function bundleOf({ key, from, to, outcome, text, isWayBack }: WantedArrow): Bundle {
  const hasNote = outcome === undefined && text !== undefined;
  return {
    from,
    fork: hasNote ? key : JSON.stringify([from, outcome, isWayBack]),
    join: to === undefined ? key : JSON.stringify([to, isWayBack]),
  };
}

function detourRank({ ends, isWayBack }: WantedArrow): number {
  const [a, b] = ends.map(centreOf);
  return Math.abs(a.x - b.x) + 2 * Math.abs(a.y - b.y) + (isWayBack ? 1e5 : 0);
}

function placedLabel({ text, to }: WantedArrow, place: (size: Size) => Box): TracedArrow['label'] {
  if (text === undefined) return undefined;
  const block = arrowLabel(text);
  const width = block.width + LABEL_PADDING.width + (to === undefined ? ICON_ROOM + 6 : 0);
  const height = Math.max(block.height, 18) + LABEL_PADDING.height;
  return { block, box: place({ width, height }) };
}

function drawn(arrow: WantedArrow, points: Polyline, label: TracedArrow['label']): TracedArrow {
  const [before, end] = points.slice(-2);
  const hasHead = arrow.to !== undefined;
  const tip = towards(end, before, HEAD_GAP);
  return {
    ...arrow,
    points,
    // A line that ends at its label runs on under it, since the label is drawn smaller from near.
    path: roundedPath(points.with(-1, hasHead ? towards(tip, before, 4) : centreOf(label!.box))),
    arrowhead: hasHead ? arrowheadAt(tip, towards(tip, before, 1)) : undefined,
    label,
    bounds: boundsOf([...stretchesOf(points, 6), ...(label ? [label.box] : [])]),
  };
}
