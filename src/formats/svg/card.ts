import type { Box } from '../../diagram/boxes.ts';
import { alternativeCaption, rolesCaption } from '../../diagram/card-text.ts';
import { cardBox } from '../../diagram/sizes.ts';
import { fittedBlock, LINE_HEIGHT } from '../../diagram/text.ts';
import { unitTint } from '../../diagram/tints.ts';
import { nameSetting, rolesLines } from '../../diagram/type.ts';
import { authorisedCounts } from '../../model/queries/authorisation.ts';
import { byId, labelIn } from '../../model/queries/lookup.ts';
import { exceptionPhrase } from '../../model/text/routes.ts';
import { counted, PERSON } from '../../model/text/sentences.ts';
import { labelOf, type Exception, type Step, type Workflow } from '../../model/workflow.ts';
import { element, INK, lines, rect, text, title } from './elements.ts';

/** The page's light tints as sRGB, which is all that most readers of SVG know. */
const TINTS = ['#e2f1ff', '#dcf5eb', '#faecd9', '#f4e9fd', '#d9f4f9', '#e7f3de', '#fee7f3', '#eaecff'];
const NO_TINT = '#f0f1f4';
const PADDING = 10;
const RADIUS = 10;

/** Type sizes, and the heights of the roles' line and of the card's foot. */
const METRICS = {
  near: { roles: 11, rolesLine: 15, person: 12, foot: 40 },
  far: { roles: 14, rolesLine: 17, person: 15, foot: 26 },
};

export interface CardState {
  distance: keyof typeof METRICS;
  performer: string | undefined;
  /** Those of this step. */
  exceptions: readonly Exception[];
  isOffRoute: boolean;
  isInConflict: boolean;
  isPinInConflict: boolean;
}

export function drawCard(workflow: Workflow, step: Step, state: CardState): string {
  const box = cardBox(step);
  const metrics = METRICS[state.distance];
  const alternative = alternativeCaption(workflow, state.exceptions);
  // Two people need the taller foot, and so the smaller name.
  const distance = alternative === undefined ? state.distance : 'near';
  const { foot } = METRICS[distance];
  const name = nameSetting(step)[distance];
  const roles = fittedBlock(
    rolesCaption(workflow.roles, step.id) ?? '',
    {
      width: box.width - 2 * PADDING,
      height: Math.ceil(rolesLines(step, distance) * metrics.roles * LINE_HEIGHT),
    },
    { most: metrics.roles, least: metrics.roles },
  ).lines;
  const rolesHeight = roles.length * metrics.rolesLine;
  const [x, top] = [box.x + PADDING, box.y + (box.height - foot - name.height - rolesHeight) / 2 + 1];
  return element(
    'g',
    { class: 'step' },
    title([labelOf(step), ...state.exceptions.map((each) => exceptionPhrase(workflow, each))].join('\n')),
    rect(box, { rx: RADIUS, fill: INK.paper }),
    ...roles.map((line, i) =>
      text(line, {
        x,
        y: top + i * metrics.rolesLine + metrics.roles - 2,
        'font-size': metrics.roles,
        fill: INK.soft,
      }),
    ),
    ...lines(
      name,
      { x, y: top + rolesHeight },
      { 'font-weight': 600, fill: state.isOffRoute ? INK.soft : undefined },
    ),
    ...drawStaffing(workflow, step, state, alternative, {
      ...box,
      y: box.y + box.height - foot,
      height: foot,
    }),
    rect(box, {
      rx: RADIUS,
      fill: 'none',
      stroke: state.isInConflict ? INK.bad : INK.outline,
      'stroke-width': state.isInConflict ? 2.5 : 1,
      'stroke-dasharray': state.isOffRoute ? '4 3' : undefined,
    }),
  );
}

function drawStaffing(
  workflow: Workflow,
  step: Step,
  state: CardState,
  alternative: string | undefined,
  box: Box,
): string[] {
  const authorised = authorisedCounts(workflow).get(step.id) ?? 0;
  const user = byId(workflow.users).get(state.performer ?? step.pinned ?? '');
  const size = METRICS[state.distance].person;
  const middle = box.height / 2 + size * 0.35;
  const ground = (fill: string) => [
    rect(box, { rx: RADIUS, fill }),
    rect({ ...box, height: RADIUS }, { fill }),
  ];
  const x = box.x + PADDING;
  const line = (words: string, y: number, most: number, room: number, fill: string) => {
    const { lines, fontSize } = fittedBlock(
      words,
      { width: box.width - 2 * PADDING - room, height: most * 1.2 },
      { most, least: most - 1 },
    );
    return text(lines[0] ?? '', { x, y: box.y + y, 'font-size': fontSize, fill });
  };
  const aside = (words: string, y: number, fill: string) =>
    text(words, {
      x: box.x + box.width - PADDING,
      y: box.y + y,
      'font-size': 10,
      'text-anchor': 'end',
      fill,
    });
  const plain = (words: string) => [...ground(NO_TINT), line(words, middle, size, 0, INK.soft)];

  if (state.isOffRoute) return plain('Not on this route');
  if (!user)
    return plain(authorised === 0 ? 'Nobody is authorised' : `${counted(authorised, PERSON)} authorised`);
  const tinted = ground(TINTS[Number(unitTint(workflow.units, user.unit))] ?? NO_TINT);
  if (alternative !== undefined)
    return [
      ...tinted,
      line(`${labelOf(user)},`, 17, size, 0, INK.text),
      line(alternative, 33, 12, 0, INK.text),
    ];

  const isPinned = step.pinned !== undefined;
  const pin = state.isPinInConflict ? aside('! pinned', 17, INK.bad) : aside('pinned', 17, INK.soft);
  const hasUnit = user.unit !== undefined && state.distance === 'near';
  return [
    ...tinted,
    line(labelOf(user), hasUnit ? 17 : middle, size, isPinned ? 44 : 0, INK.text),
    hasUnit ? line(labelIn(workflow.units, user.unit!), 32, 11, 48, INK.soft) : '',
    isPinned ? pin : '',
    state.distance === 'near'
      ? aside(authorised === 0 ? 'none authorised' : `1 of ${authorised.toLocaleString('en')}`, 32, INK.soft)
      : '',
  ];
}
