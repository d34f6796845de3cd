// How large the diagram's text is set. From afar it is set larger, so that it can still be read.
import { labelOf, type Decision, type Step } from '../model/workflow.ts';
import type { Size } from './boxes.ts';
import { fittedBlock, folded, type TextBlock } from './text.ts';

export type Distance = 'near' | 'far' | 'distant';

export const distanceAt = (zoom: number): Distance => (zoom < 0.56 ? 'distant' : zoom < 0.8 ? 'far' : 'near');

/** The least size on screen at which a name counts as readable. */
const READABLE_PIXELS = 10.2;

/** What a card has left for its name, beside one line of roles and its person. See card.css. */
const NAME_TYPE: Record<Distance, { room: Size; rolesLine: number; most: number; least: number }> = {
  near: { room: { width: 168, height: 47 }, rolesLine: 15, most: 14, least: 10 },
  far: { room: { width: 174, height: 58 }, rolesLine: 17, most: 18, least: 12 },
  distant: { room: { width: 174, height: 56 }, rolesLine: 20, most: 25, least: 14 },
};

/** A card grows taller by one of these rather than set its name smaller than `LEAST_FAR_SIZE`. */
const EXTRA_HEIGHTS = [0, 16, 32, 48];
const LEAST_FAR_SIZE = 16;

export interface NameSetting extends Record<Distance, TextBlock> {
  extraHeight: number;
}

const settings = new WeakMap<Step, NameSetting>();

export function nameSetting(step: Step): NameSetting {
  if (!settings.has(step)) {
    const name = folded(labelOf(step));
    const at = (distance: Distance, extra: number) => {
      const { room, ...sizes } = NAME_TYPE[distance];
      return fittedBlock(name, { ...room, height: room.height + extra }, sizes);
    };
    // One long word is no shorter on a taller card.
    const best = Math.min(at('far', EXTRA_HEIGHTS.at(-1)!).fontSize, LEAST_FAR_SIZE);
    const fits = (extra: number) => at('far', extra).isWhole && at('far', extra).fontSize >= best;
    const extra = EXTRA_HEIGHTS.find(fits) ?? EXTRA_HEIGHTS.at(-1)!;
    settings.set(step, {
      extraHeight: extra,
      near: at('near', extra),
      far: at('far', extra),
      distant: at('distant', extra),
    });
  }
  return settings.get(step)!;
}

/** A card's roles may take a second line where its name leaves room for one. */
export function rolesLines(step: Step, distance: Distance): 1 | 2 {
  const { room, rolesLine } = NAME_TYPE[distance];
  const setting = nameSetting(step);
  return setting[distance].height + rolesLine <= room.height + setting.extraHeight ? 2 : 1;
}

/** Room is kept for a decision's name and an arrow's label as they are set from afar. Near, they shrink by this. */
export const NEAR_SCALE = 0.78;

export const decisionName = (decision: Decision, width = 184): TextBlock =>
  fittedBlock(labelOf(decision), { width, height: 77 }, { most: 17, least: 14 });

export const arrowLabel = (text: string): TextBlock =>
  fittedBlock(text, { width: 106, height: 72 }, { most: 16, least: 13 });

/** The least zoom, from `zoom` up to 1, at which every name can be read. */
export function readableZoom(steps: readonly Step[], captions: readonly TextBlock[], zoom: number): number {
  const smallest = (distance: Distance) =>
    Math.min(
      ...steps.map((step) => nameSetting(step)[distance].fontSize),
      ...captions.map((caption) => caption.fontSize * (distance === 'near' ? NEAR_SCALE : 1)),
    );
  const areWhole = (distance: Distance) =>
    distance !== 'distant' || steps.every((step) => nameSetting(step)[distance].isWhole);
  while (zoom < 1 && !(zoom * smallest(distanceAt(zoom)) >= READABLE_PIXELS && areWhole(distanceAt(zoom))))
    zoom += 0.005;
  return zoom;
}
