// Sizes are computed, never measured, so the page and the exports draw the same diagram.
import { ruleChip } from '../model/text/sentences.ts';
import type { Constraint, Position, Step, Workflow } from '../model/workflow.ts';
import type { Box, Size } from './boxes.ts';
import { textWidth } from './text.ts';

export const CARD: Size = { width: 192, height: 80 };
/** The room that layouts leave between cards: enough for a chip and some line at each end. */
export const GAP: Size = { width: 144, height: 96 };
export const GRID = 8;
export const CHIP_FONT_SIZE = 11;

const ORIGIN = { x: 0, y: 0 };
const WIDEST_LABEL = 168;

export const snapped = ({ x, y }: Position): Position => ({
  x: Math.round(x / GRID) * GRID || 0,
  y: Math.round(y / GRID) * GRID || 0,
});

/** A rule is an edge when it compares two steps; any other is a hub joined to its steps. */
export const isHub = ({ type, steps }: Constraint): boolean =>
  steps.length !== 2 || (type !== 'different' && type !== 'same');

export const chipSize = (label: string): Size => ({
  width: Math.min(Math.ceil(textWidth(label, CHIP_FONT_SIZE)) + 18, WIDEST_LABEL),
  height: 20,
});

export const hubSize = (workflow: Pick<Workflow, 'levels'>, rule: Constraint): Size => ({
  width: chipSize(ruleChip(workflow, rule)).width + 12,
  height: 28,
});

export const cardBox = (step: Step): Box => ({ ...(step.position ?? ORIGIN), ...CARD });

export const hubBox = (workflow: Pick<Workflow, 'levels'>, rule: Constraint): Box => ({
  ...(rule.position ?? ORIGIN),
  ...hubSize(workflow, rule),
});

/** The boxes of the cards and hubs that have a position. */
export const placedBoxes = (workflow: Workflow): Box[] => [
  ...workflow.steps.filter((step) => step.position).map(cardBox),
  ...workflow.constraints
    .filter((rule) => rule.position && isHub(rule))
    .map((rule) => hubBox(workflow, rule)),
];
