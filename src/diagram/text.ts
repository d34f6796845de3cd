// Estimates of how much room text takes in a sans-serif face. They err on the wide side.
import type { Size } from './boxes.ts';

export const LINE_HEIGHT = 1.12;
/** In characters. No block has room for as many. */
const LONGEST_TEXT = 600;

function emsOf(character: string): number {
  if (character >= '\u2e80') return 1.05;
  if (" iljI.,:;'!|".includes(character)) return 0.3;
  if ('ftr()-/'.includes(character)) return 0.42;
  if ('mwMW@%…'.includes(character)) return 0.92;
  if (character >= '0' && character <= '9') return 0.64;
  return character === character.toUpperCase() ? 0.7 : 0.6;
}

export function textWidth(text: string, fontSize: number): number {
  let ems = 0;
  for (const character of text) ems += emsOf(character);
  return ems * fontSize;
}

function fittingStart(text: string, fontSize: number, width: number): string {
  let start = '';
  let room = width / fontSize;
  for (const character of text) {
    room -= emsOf(character);
    if (room < 0) break;
    start += character;
  }
  return start;
}

/** The text, cut short with an ellipsis if it is wider than `width`. */
export function ellipsised(text: string, fontSize: number, width: number): string {
  if (fittingStart(text, fontSize, width) === text) return text;
  return `${fittingStart(text, fontSize, width - fontSize).trimEnd()}…`;
}

export interface TextBlock extends Size {
  fontSize: number;
  lines: string[];
  /** No word is split, and none is left out. */
  isWhole: boolean;
}

/** The text on at most `mostLines` lines, broken at spaces where there are some. */
function textBlock(text: string, fontSize: number, width: number, mostLines: number): TextBlock {
  const lines: string[] = [];
  let isWhole = true;
  for (let rest = text; rest !== '';) {
    const start = fittingStart(rest, fontSize, width);
    if (start === rest || lines.length === mostLines - 1) {
      lines.push(ellipsised(rest, fontSize, width));
      isWhole &&= start === rest;
      break;
    }
    const space = rest.lastIndexOf(' ', start.length);
    isWhole &&= space > 0;
    lines.push(space > 0 ? rest.slice(0, space) : start);
    rest = rest.slice(lines.at(-1)!.length).trimStart();
  }
  return {
    fontSize,
    lines,
    isWhole,
    width: Math.ceil(Math.max(0, ...lines.map((line) => textWidth(line, fontSize)))),
    height: Math.ceil(lines.length * fontSize * LINE_HEIGHT),
  };
}

export const folded = (text: string): string => text.replace(/\s+/g, ' ').trim().slice(0, LONGEST_TEXT);

/** The text in the largest of the sizes at which it fits whole, or else in the smallest. */
export function fittedBlock(text: string, room: Size, sizes: { most: number; least: number }): TextBlock {
  const words = folded(text);
  for (let size = sizes.most; ; size--) {
    const block = textBlock(words, size, room.width, Math.floor(room.height / (size * LINE_HEIGHT)));
    if (block.isWhole || size <= sizes.least) return block;
  }
}
