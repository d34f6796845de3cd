// The diagram as a picture, drawn from the model with the page's own geometry.
import { boundsOf, centreOf, grown, type Box } from '../../diagram/boxes.ts';
import { geometryOf } from '../../diagram/geometry.ts';
import { withPositions } from '../../diagram/layout.ts';
import type { Link } from '../../diagram/links.ts';
import type { LinkPath } from '../../diagram/link-paths.ts';
import { CHIP_FONT_SIZE, hubBox, isHub } from '../../diagram/sizes.ts';
import { ellipsised } from '../../diagram/text.ts';
import { ruleChip, ruleSentence } from '../../model/text/sentences.ts';
import { isEnabled, levelOf, type Constraint, type Plan, type Workflow } from '../../model/workflow.ts';
import { drawCard } from './card.ts';
import { alertMark, element, INK, rect, text, title } from './elements.ts';

export interface SvgOptions {
  plan?: Plan;
  /** Ids of the rules, pinned steps and steps to mark. */
  conflict?: { constraints: readonly string[]; pins: readonly string[]; steps: readonly string[] };
}

const MARGIN = 32;

/** A standalone SVG element, which may also be placed inside HTML. Missing positions are laid out. */
export function writeSvg(source: Workflow, { plan, conflict }: SvgOptions = {}): string {
  const { workflow, boxes, links, routes } = geometryOf(withPositions(source));
  const conflicting = new Set(conflict?.constraints);
  const label = (rule: Constraint, box: Box) => drawLabel(workflow, rule, box, conflicting.has(rule.id));

  const lines = links.map((link) =>
    drawLine(link, routes.get(link.key)!, link.kind !== 'flow' && conflicting.has(link.rule.id)),
  );
  const cards = workflow.steps.map((step) =>
    drawCard(workflow, step, {
      performer: plan?.get(step.id),
      isInConflict: conflict?.steps.includes(step.id) ?? false,
      isPinInConflict: conflict?.pins.includes(step.id) ?? false,
    }),
  );
  const hubs = workflow.constraints.filter(isHub).map((rule) => label(rule, hubBox(workflow, rule)));
  const chips = links.flatMap((link) =>
    link.kind === 'rule' ? label(link.rule, routes.get(link.key)!.chip!) : [],
  );

  const frame = grown(boundsOf([...boxes, ...[...routes.values()].map(({ bounds }) => bounds)]), MARGIN);
  const [x, y, width, height] = [frame.x, frame.y, frame.width, frame.height].map(Math.round);
  const content = [
    title(workflow.name || 'Workflow'),
    rect({ x, y, width, height }, { fill: INK.paper }),
    ...lines,
    ...cards,
    ...hubs,
    ...chips,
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

function drawLine(link: Link, { path, arrowhead }: LinkPath, isInConflict: boolean): string {
  if (link.kind === 'flow') {
    const line = element('path', { d: path, fill: 'none', stroke: INK.faint, 'stroke-width': 1.25 });
    return element('g', { class: 'flow' }, line, element('path', { d: arrowhead, fill: INK.faint }));
  }
  const isOn = isEnabled(link.rule);
  return element('path', {
    class: link.kind,
    d: path,
    fill: 'none',
    stroke: isInConflict ? INK.bad : isOn ? INK.rule : INK.faint,
    'stroke-width': isInConflict ? 3 : link.kind === 'spoke' ? 1 : 1.5,
    'stroke-dasharray': !isOn ? '1 4' : levelOf(link.rule) === undefined ? undefined : '6 4',
  });
}

function drawLabel(workflow: Workflow, rule: Constraint, box: Box, isInConflict: boolean): string {
  const isOn = isEnabled(rule);
  const ordinary = { ink: INK.ruleText, outline: INK.rule, ground: isHub(rule) ? INK.ruleSoft : INK.paper };
  const { ink, outline, ground } = isInConflict
    ? { ink: INK.bad, outline: INK.bad, ground: INK.badSoft }
    : isOn
      ? ordinary
      : { ink: INK.soft, outline: INK.outline, ground: INK.paper };
  const words = ellipsised(ruleChip(workflow, rule), CHIP_FONT_SIZE, box.width - 12);
  const { x, y } = centreOf(box);
  return element(
    'g',
    { class: isHub(rule) ? 'hub' : 'chip' },
    title(`${ruleSentence(workflow, rule, 12)}${isOn ? '' : ' (switched off)'}`),
    rect(box, { rx: box.height / 2, fill: ground, stroke: outline }),
    text(words, {
      x,
      y: y + 4,
      fill: ink,
      'font-size': CHIP_FONT_SIZE,
      'font-weight': 500,
      'text-anchor': 'middle',
      'text-decoration': isOn ? undefined : 'line-through',
    }),
    isInConflict ? alertMark({ x: box.x + box.width - 2, y: box.y }) : '',
  );
}
