// Everything is styled by attributes, so the picture survives office tools and strict CSPs alike.
import type { Box } from '../../diagram/boxes.ts';
import { LINE_HEIGHT, type TextBlock } from '../../diagram/text.ts';
import type { Position } from '../../model/workflow.ts';
import { escapeMarkup } from '../shared/markup.ts';

type Attributes = Record<string, string | number | undefined>;

export const INK = {
  paper: '#ffffff',
  text: '#1a1d24',
  soft: '#5a6170',
  faint: '#9aa1ae',
  arrow: '#7b8291',
  outline: '#c6cad3',
  rule: '#6873d8',
  ruleText: '#3b49c4',
  ruleSoft: '#eceefd',
  bad: '#be2231',
  badSoft: '#fdebec',
};

/** `children` must be markup already; attribute values are escaped here. */
export function element(name: string, attributes: Attributes, ...children: string[]): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(
      ([key, value]) => ` ${key}="${typeof value === 'number' ? +value.toFixed(1) : escapeMarkup(value!)}"`,
    )
    .join('');
  return children.length > 0 ? `<${name}${written}>${children.join('')}</${name}>` : `<${name}${written}/>`;
}

export const rect = (box: Box, attributes: Attributes): string => element('rect', { ...box, ...attributes });

export const title = (words: string): string => element('title', {}, escapeMarkup(words));

export const text = (words: string, attributes: Attributes): string =>
  element('text', attributes, escapeMarkup(words));

/** A block of text, from the top of its first line down. */
export const lines = (block: TextBlock, { x, y }: Position, attributes: Attributes): string[] =>
  block.lines.map((line, i) =>
    text(line, {
      x,
      y: y + (i * LINE_HEIGHT + 0.9) * block.fontSize,
      'font-size': block.fontSize,
      ...attributes,
    }),
  );

/** Marks a conflict for those who cannot see red, or who print in grey. */
export const alertMark = ({ x, y }: Position): string =>
  element(
    'g',
    { class: 'conflict' },
    element('circle', { cx: x, cy: y, r: 7, fill: INK.bad }),
    text('!', { x, y: y + 4, fill: INK.paper, 'font-size': 11, 'font-weight': 700, 'text-anchor': 'middle' }),
  );
