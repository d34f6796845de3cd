import { SaxesParser } from 'saxes';
import { InputError } from '../../../model/input-error.ts';
import { LIMITS } from '../../../model/schema/limits.ts';
import { decodeText } from '../../shared/text.ts';
import type { OnProgress } from '../sheet.ts';

export type Attributes = Partial<Record<string, string>>;

/** XML spells a Boolean in two ways. */
export const isTrue = (text = ''): boolean => /^\s*(1|true)\s*$/i.test(text);

/** Elements are named without their prefixes. `path` holds the open ones, outermost first. */
export interface Visitor {
  open?: (name: string, attributes: Attributes, path: readonly string[]) => void;
  text?: (text: string, path: readonly string[]) => void;
  close?: (name: string) => void;
}

const SLICE = 1 << 20;
const LONGEST_TEXT = 4 << 20;
const MOST_ATTRIBUTES = 1000;

/** Streams through one part of a workbook. No tree is built and no declared entity is resolved. */
export function walkXml(place: string, bytes: Uint8Array, visitor: Visitor, onProgress?: OnProgress): void {
  const parser = new SaxesParser();
  const path: string[] = [];
  let attributeCount = 0;
  let tagAt = 0;
  const refuse = () => {
    throw new InputError(place, 'this part of the workbook is damaged');
  };
  parser.on('attribute', () => {
    if (++attributeCount > MOST_ATTRIBUTES) refuse();
  });
  parser.on('opentag', (tag) => {
    const name = tag.name.slice(tag.name.indexOf(':') + 1);
    [attributeCount, tagAt] = [0, parser.position];
    visitor.open?.(name, tag.attributes, path);
    if (path.push(name) > LIMITS.depth) {
      throw new InputError(place, `elements nest past the limit of ${LIMITS.depth} deep`);
    }
  });
  parser.on('closetag', () => {
    const name = path.pop()!;
    visitor.close?.(name);
  });
  parser.on('text', (text) => visitor.text?.(text, path));
  parser.on('cdata', (text) => visitor.text?.(text, path));
  parser.on('error', refuse);
  const { text } = decodeText(bytes);
  for (let at = 0; at < text.length; at += SLICE) {
    onProgress?.(at / text.length);
    parser.write(text.slice(at, at + SLICE));
    // The parser holds a text whole until it ends, at many times its size.
    if (at - tagAt > LONGEST_TEXT) throw new InputError(place, 'a text is past the limit of 4 MB');
  }
  parser.close();
}
