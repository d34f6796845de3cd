// Decisions and arrows.
import type { TracedArrow } from '../../diagram/arrows/trace.ts';
import { boxAround, centreOf, grown } from '../../diagram/boxes.ts';
import { diamondBox, diamondPath, ICON_ROOM, nodeBox, type Caption } from '../../diagram/sizes.ts';
import type { TextBlock } from '../../diagram/text.ts';
import { labelOf, type Decision, type Step } from '../../model/workflow.ts';
import { element, INK, lines, rect, text, title } from './elements.ts';

const CENTRED = { 'text-anchor': 'middle' };
const ALIGNMENTS = {
  left: { anchor: 'end', share: 1 },
  middle: { anchor: 'middle', share: 0.5 },
  right: { anchor: 'start', share: 0 },
};

const scaled = (block: TextBlock, scale: number): TextBlock => ({
  ...block,
  fontSize: block.fontSize * scale,
  width: block.width * scale,
  height: block.height * scale,
});

export function drawDecision(decision: Decision, caption: Caption, scale: number): string {
  const box = diamondBox(decision);
  const { x, y } = centreOf(box);
  const name = scaled(caption.block, scale);
  const { anchor, share } = ALIGNMENTS[caption.side];
  return element(
    'g',
    { class: 'decision' },
    title(labelOf(decision) + (decision.many ? ' (takes one or more outcomes)' : '')),
    element('path', {
      d: diamondPath(box),
      fill: INK.paper,
      stroke: INK.arrow,
      'stroke-width': 1.5,
      'stroke-linejoin': 'round',
    }),
    text(decision.many ? '1+' : '?', {
      x,
      y: y + 6,
      'font-size': 17,
      'font-weight': 600,
      fill: INK.soft,
      ...CENTRED,
    }),
    ...lines(
      name,
      { x: caption.box.x + share * caption.box.width, y: box.y - name.height - 4 },
      { 'font-weight': 600, 'text-anchor': anchor },
    ),
  );
}

function startCorner(node: Step | Decision): string {
  const { x, y } = grown(nodeBox(node), 'outcomes' in node ? -11 : 0);
  return `${x} ${y}`;
}

export const drawStartMark = (node: Step | Decision): string =>
  element(
    'g',
    { class: 'start', transform: `translate(${startCorner(node)})` },
    title('A case starts here'),
    element('circle', { r: 9, fill: INK.soft }),
    element('path', { d: 'M-3 -4.5L5 0L-3 4.5Z', fill: INK.paper }),
  );

export function drawArrow({ path, arrowhead, isWayBack }: TracedArrow, isLit: boolean): string {
  const ink = isLit ? INK.text : INK.arrow;
  return element(
    'g',
    { class: 'flow' },
    element('path', {
      d: path,
      fill: 'none',
      stroke: ink,
      'stroke-width': isLit ? 2.5 : 1.5,
      'stroke-dasharray': isWayBack ? '5 4' : undefined,
    }),
    arrowhead ? element('path', { d: arrowhead, fill: ink }) : '',
  );
}

export function drawArrowLabel({ label, text: words, outcome, to }: TracedArrow, scale: number): string {
  if (!label) return '';
  const block = scaled(label.block, scale);
  const centre = centreOf(label.box);
  const [isNote, iconRoom] = [outcome === undefined, to === undefined ? ICON_ROOM + 6 : 0];
  const box = boxAround(centre, {
    width: block.width + 8 + iconRoom,
    height: block.height + (iconRoom ? 8 : 2),
  });
  const stop = { x: box.x + box.width - 12, y: centre.y };
  return element(
    'g',
    { class: isNote ? 'note' : 'outcome' },
    title(iconRoom ? `${words}: the path ends here` : words!),
    rect(box, { rx: iconRoom ? 11 : 4, fill: INK.paper, stroke: iconRoom ? INK.outline : undefined }),
    ...lines(
      block,
      { x: centre.x - iconRoom * 0.36, y: centre.y - block.height / 2 },
      isNote ? { ...CENTRED, fill: INK.soft, 'font-style': 'italic' } : CENTRED,
    ),
    iconRoom ? element('circle', { cx: stop.x, cy: stop.y, r: 6, fill: 'none', stroke: INK.soft }) : '',
    iconRoom ? rect(boxAround(stop, { width: 5, height: 5 }), { fill: INK.soft }) : '',
  );
}
