// Rule lines, their chips, and hubs.
import { centreOf, type Box } from '../../diagram/boxes.ts';
import type { TracedRuleLine } from '../../diagram/rules/trace.ts';
import { CHIP_FONT_SIZE, CHIP_HEIGHT, hubBox, ICON_ROOM, isHub } from '../../diagram/sizes.ts';
import { ellipsised } from '../../diagram/text.ts';
import { ruleChip, ruleSentence } from '../../model/text/sentences.ts';
import { isEnabled, levelOf, type Constraint, type Workflow } from '../../model/workflow.ts';
import { alertMark, element, INK, rect, text, title } from './elements.ts';

type Conflicting = ReadonlySet<string>;

export function drawRuleLine(
  { rules, path, arrowheads, chipBox }: TracedRuleLine,
  conflicting: Conflicting,
): string {
  const inForce = rules.filter(isEnabled);
  const isInConflict = rules.some(({ id }) => conflicting.has(id));
  const ink = isInConflict ? INK.bad : inForce.length > 0 ? INK.rule : INK.faint;
  const dashes =
    inForce.length === 0 ? '1 4' : inForce.some((rule) => levelOf(rule) === undefined) ? undefined : '6 4';
  const line = element('path', {
    class: chipBox ? 'rule' : 'spoke',
    d: path,
    fill: 'none',
    stroke: ink,
    'stroke-width': isInConflict ? 3 : chipBox ? 1.5 : 1,
    'stroke-dasharray': dashes,
  });
  return line + (arrowheads ? element('path', { class: 'direction', d: arrowheads, fill: ink }) : '');
}

export function drawChips(
  workflow: Workflow,
  { chips, chipBox, angle }: TracedRuleLine,
  conflicting: Conflicting,
): string[] {
  return chips.map(({ rule, pointsAt }, i) => {
    const box = { ...chipBox!, y: chipBox!.y + i * CHIP_HEIGHT, height: CHIP_HEIGHT };
    return drawLabel(
      workflow,
      rule,
      box,
      conflicting.has(rule.id),
      pointsAt && angle + (pointsAt === 'from' ? 180 : 0),
    );
  });
}

export const drawHubs = (workflow: Workflow, conflicting: Conflicting) =>
  workflow.constraints.filter(isHub).map((rule) => {
    const box = hubBox(workflow, rule);
    return { box, markup: drawLabel(workflow, rule, box, conflicting.has(rule.id)) };
  });

/** `angle` is where an ordered rule points. */
function drawLabel(
  workflow: Workflow,
  rule: Constraint,
  box: Box,
  isInConflict: boolean,
  angle?: number,
): string {
  const isOn = isEnabled(rule);
  const ordinary = { ink: INK.ruleText, outline: INK.rule, ground: isHub(rule) ? INK.ruleSoft : INK.paper };
  const { ink, outline, ground } = isInConflict
    ? { ink: INK.bad, outline: INK.bad, ground: INK.badSoft }
    : isOn
      ? ordinary
      : { ink: INK.soft, outline: INK.outline, ground: INK.paper };
  const iconRoom = angle === undefined ? 0 : ICON_ROOM;
  const words = ellipsised(ruleChip(workflow, rule), CHIP_FONT_SIZE, box.width - 12 - iconRoom);
  const { x, y } = centreOf(box);
  const pointer = {
    d: 'M-4 0H4M0.5 -3.5L4 0L0.5 3.5',
    fill: 'none',
    stroke: ink,
    'stroke-width': 1.3,
    transform: `translate(${box.x + box.width - 13} ${y}) rotate(${angle})`,
  };
  return element(
    'g',
    { class: isHub(rule) ? 'hub' : 'chip' },
    title(`${ruleSentence(workflow, rule, 12)}${isOn ? '' : ' (switched off)'}`),
    rect(box, { rx: box.height / 2, fill: ground, stroke: outline }),
    text(words, {
      x: x - iconRoom / 2,
      y: y + 4,
      fill: ink,
      'font-size': CHIP_FONT_SIZE,
      'font-weight': 500,
      'text-anchor': 'middle',
      'text-decoration': isOn ? undefined : 'line-through',
    }),
    angle === undefined ? '' : element('path', pointer),
    isInConflict ? alertMark({ x: box.x + box.width - 2, y: box.y }) : '',
  );
}
