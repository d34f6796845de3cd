// Sizes are computed, never measured, so the page and the exports draw the same diagram.
import { arrowsOf, findNode } from '../model/queries/arrows.ts';
import type { Flowchart } from '../model/routes/flow-graph.ts';
import { traitsOf } from '../model/rules/index.ts';
import { ruleChip } from '../model/text/sentences.ts';
import {
  decisionsOf,
  type Constraint,
  type Decision,
  type Position,
  type Step,
  type Workflow,
} from '../model/workflow.ts';
import type { Box, Size } from './boxes.ts';
import { textWidth, type TextBlock } from './text.ts';
import { decisionName, nameSetting } from './type.ts';

export const CARD: Size = { width: 192, height: 104 };
/** Centred in a card's place, it is on the grid too. */
export const DIAMOND: Size = { width: 64, height: 56 };
/** The room that layouts leave between cards: enough for a chip and some line at each end. */
export const GAP: Size = { width: 128, height: 80 };
export const GRID = 8;
export const CHIP_FONT_SIZE = 11;
export const CHIP_HEIGHT = 20;
/** What an icon takes on a chip or a label. */
export const ICON_ROOM = 16;

const ORIGIN = { x: 0, y: 0 };
const CAPTION_GAP = 10;
const NARROW_CAPTION = 144;
const WIDEST_LABEL = 168;

/** From one card's corner to the next. Cards stand closer as there are more of them in a row. */
export function pitchFor(columns: number): Position {
  if (columns <= 3) return { x: CARD.width + GAP.width, y: CARD.height + GAP.height };
  return columns === 4
    ? { x: CARD.width + 96, y: CARD.height + 72 }
    : { x: CARD.width + 64, y: CARD.height + 56 };
}

export const snapped = ({ x, y }: Position): Position => ({
  x: Math.round(x / GRID) * GRID || 0,
  y: Math.round(y / GRID) * GRID || 0,
});

/** A rule is a line when it compares two steps; any other is a hub joined to its steps. */
export const isHub = ({ type, steps }: Constraint): boolean =>
  steps.length !== 2 || traitsOf(type).drawn === 'hub';

export const chipSize = (label: string): Size => ({
  width: Math.min(Math.ceil(textWidth(label, CHIP_FONT_SIZE)) + 18, WIDEST_LABEL),
  height: CHIP_HEIGHT,
});

export const hubSize = (workflow: Pick<Workflow, 'levels'>, rule: Constraint): Size => ({
  width: chipSize(ruleChip(workflow, rule)).width + 12,
  height: 28,
});

export const cardBox = (step: Step): Box => ({
  ...(step.position ?? ORIGIN),
  width: CARD.width,
  height: CARD.height + nameSetting(step).extraHeight,
});

/** Where a row's arrows meet a box. On a card that a long name has made taller, that is above its centre. */
export const anchorOf = ({ x, y, width, height }: Box): Position => ({
  x: x + width / 2,
  y: y + Math.min(height, CARD.height) / 2,
});

export const diamondBox = (decision: Decision): Box => ({ ...(decision.position ?? ORIGIN), ...DIAMOND });

export const diamondPath = ({ x, y, width, height }: Box): string =>
  `M${x + width / 2} ${y}l${width / 2} ${height / 2}l${-width / 2} ${height / 2}l${-width / 2} ${-height / 2}Z`;

export const nodeBox = (node: Step | Decision): Box =>
  'outcomes' in node ? diamondBox(node) : cardBox(node);

/** A decision's name, which stands above its diamond: in the middle, or to one side of an arrow that goes up from it. */
export interface Caption {
  block: TextBlock;
  box: Box;
  side: 'left' | 'middle' | 'right';
}

/** By id, for the decisions that have a position. */
export function captionsOf(flowchart: Flowchart): Map<string, Caption> {
  const decisions = decisionsOf(flowchart).filter(({ position }) => position);
  const neighbours = new Map(decisions.map(({ id }) => [id, [] as Position[]]));
  for (const { from, to } of decisions.length > 0 ? arrowsOf(flowchart) : []) {
    for (const [id, other] of [
      [from, to],
      [to, from],
    ]) {
      const node = findNode(flowchart, other)!;
      if (node.position) neighbours.get(id)?.push(anchorOf(nodeBox(node)));
    }
  }
  return new Map(
    decisions.map((decision) => {
      const diamond = diamondBox(decision);
      const { x, y } = anchorOf(diamond);
      const others = neighbours.get(decision.id)!;
      const side = captionSide(others.map((other) => ({ x: other.x - x, y: other.y - y })));
      const block = decisionName(decision, side === 'middle' ? undefined : NARROW_CAPTION);
      const left = {
        left: x - CAPTION_GAP - block.width,
        middle: x - block.width / 2,
        right: x + CAPTION_GAP,
      }[side];
      const box = { x: left, y: diamond.y - block.height - 2, width: block.width, height: block.height };
      return [decision.id, { block, box, side }];
    }),
  );
}

/** From where the diamond's neighbours are, seen from it. */
function captionSide(neighbours: Position[]): Caption['side'] {
  const above = neighbours.filter(({ y }) => y < -CARD.height);
  const sideOf = (points: Position[]) => points.reduce((sum, { x }) => sum + x, 0);
  // Towards the rest of the diagram, so that it makes the diagram no wider.
  if (above.some(({ x }) => Math.abs(x) < CARD.width / 2)) return sideOf(neighbours) < 0 ? 'left' : 'right';
  // With more arrows than three corners can take, one turns off the top.
  if (above.length > 0 && neighbours.length > 3) return sideOf(above) < 0 ? 'right' : 'left';
  return 'middle';
}

export const hubBox = (workflow: Pick<Workflow, 'levels'>, rule: Constraint): Box => ({
  ...(rule.position ?? ORIGIN),
  ...hubSize(workflow, rule),
});

/** The boxes of the cards, diamonds and their names that have a position. */
export const processBoxes = (flowchart: Flowchart): Box[] => [
  ...[...flowchart.steps, ...decisionsOf(flowchart)].filter((node) => node.position).map(nodeBox),
  ...[...captionsOf(flowchart).values()].map(({ box }) => box),
];

/** Those and the hubs. */
export const placedBoxes = (workflow: Workflow): Box[] => [
  ...processBoxes(workflow),
  ...workflow.constraints
    .filter((rule) => rule.position && isHub(rule))
    .map((rule) => hubBox(workflow, rule)),
];
