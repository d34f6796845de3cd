// Sizes are computed, never measured, so the page and the exports draw the same diagram.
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
import { textWidth } from './text.ts';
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

/** Above the diamond. */
export function decisionNameBox(decision: Decision): Box {
  const { x, y } = diamondBox(decision);
  const { width, height } = decisionName(decision);
  return { x: x + (DIAMOND.width - width) / 2, y: y - height - 2, width, height };
}

export const hubBox = (workflow: Pick<Workflow, 'levels'>, rule: Constraint): Box => ({
  ...(rule.position ?? ORIGIN),
  ...hubSize(workflow, rule),
});

/** The boxes of the cards, diamonds and their names that have a position. */
export const processBoxes = (workflow: Pick<Workflow, 'steps' | 'decisions'>): Box[] => [
  ...workflow.steps.filter((step) => step.position).map(cardBox),
  ...decisionsOf(workflow)
    .filter((decision) => decision.position)
    .flatMap((decision) => [diamondBox(decision), decisionNameBox(decision)]),
];

/** Those and the hubs. */
export const placedBoxes = (workflow: Workflow): Box[] => [
  ...processBoxes(workflow),
  ...workflow.constraints
    .filter((rule) => rule.position && isHub(rule))
    .map((rule) => hubBox(workflow, rule)),
];
