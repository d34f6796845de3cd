import type { Box } from '../../diagram/boxes.ts';
import { cardBox } from '../../diagram/sizes.ts';
import { ellipsised, twoLines } from '../../diagram/text.ts';
import { unitTint } from '../../diagram/tints.ts';
import { authorisedCounts } from '../../model/queries/authorisation.ts';
import { byId, labelIn } from '../../model/queries/lookup.ts';
import { counted, PERSON } from '../../model/text/sentences.ts';
import { labelOf, type Step, type Workflow } from '../../model/workflow.ts';
import { element, INK, rect, text, title } from './elements.ts';

/** The page's light tints as sRGB, which is all that most readers of SVG know. */
const TINTS = ['#e2f1ff', '#dcf5eb', '#faecd9', '#f4e9fd', '#d9f4f9', '#e7f3de', '#fee7f3', '#eaecff'];
const NO_TINT = '#f0f1f4';
const PADDING = 12;
const RADIUS = 10;

interface CardState {
  performer: string | undefined;
  isInConflict: boolean;
  isPinInConflict: boolean;
}

export function drawCard(workflow: Workflow, step: Step, state: CardState): string {
  const box = cardBox(step);
  const lines = twoLines(labelOf(step), 13, box.width - 2 * PADDING);
  const firstLine = box.y + (lines.length === 1 ? 25 : 18);
  return element(
    'g',
    { class: 'step' },
    title(labelOf(step)),
    rect(box, { rx: RADIUS, fill: INK.paper }),
    ...lines.map((line, i) =>
      text(line, { x: box.x + PADDING, y: firstLine + 15 * i, 'font-size': 13, 'font-weight': 600 }),
    ),
    ...drawStaffing(workflow, step, state, { ...box, y: box.y + box.height / 2, height: box.height / 2 }),
    rect(box, {
      rx: RADIUS,
      fill: 'none',
      stroke: state.isInConflict ? INK.bad : INK.outline,
      'stroke-width': state.isInConflict ? 2.5 : 1,
    }),
  );
}

function drawStaffing(workflow: Workflow, step: Step, state: CardState, box: Box): string[] {
  const authorised = authorisedCounts(workflow).get(step.id) ?? 0;
  const user = byId(workflow.users).get(state.performer ?? step.pinned ?? '');
  const ground = (fill: string) => [
    rect(box, { rx: RADIUS, fill }),
    rect({ ...box, height: RADIUS }, { fill }),
  ];
  const x = box.x + PADDING;
  const line = (words: string, y: number, size: number, room: number, fill: string) =>
    text(ellipsised(words, size, box.width - 2 * PADDING - room), {
      x,
      y: box.y + y,
      'font-size': size,
      fill,
    });
  const aside = (words: string, y: number, fill: string) =>
    text(words, {
      x: box.x + box.width - PADDING,
      y: box.y + y,
      'font-size': 10,
      'text-anchor': 'end',
      fill,
    });

  if (!user) {
    return authorised === 0
      ? [...ground(INK.warnSoft), line('Nobody is authorised', 24, 12, 0, INK.warn)]
      : [...ground(NO_TINT), line(`${counted(authorised, PERSON)} authorised`, 24, 12, 0, INK.soft)];
  }
  const isPinned = step.pinned !== undefined;
  const pin = state.isPinInConflict ? aside('! pinned', 17, INK.bad) : aside('pinned', 17, INK.soft);
  return [
    ...ground(TINTS[Number(unitTint(workflow.units, user.unit))] ?? NO_TINT),
    line(labelOf(user), user.unit === undefined ? 24 : 17, 12, isPinned ? 44 : 0, INK.text),
    user.unit === undefined ? '' : line(labelIn(workflow.units, user.unit), 32, 11, 48, INK.soft),
    isPinned ? pin : '',
    aside(authorised === 0 ? 'none authorised' : `1 of ${authorised.toLocaleString('en')}`, 32, INK.soft),
  ];
}
