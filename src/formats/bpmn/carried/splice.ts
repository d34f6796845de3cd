// Edits an XML file without touching any other byte of it, whatever its encoding.
import { InputError } from '../../../model/input-error.ts';
import { unicodeEncoding } from '../../shared/text.ts';

/** Replaces a stretch of the decoded text, which ends just after a `>`. It starts after one too, or at the slash of `/>`. */
export interface Splice {
  from: number;
  to: number;
  /** In ASCII, which every encoding of XML can hold. */
  text: string;
}

const GREATER = 0x3e;

/** The nth `>` of the text is the nth of the bytes, and that is all that is needed to find a place in them. */
export function spliced(bytes: Uint8Array, text: string, splices: Splice[]): Uint8Array<ArrayBuffer> {
  const encoding = unicodeEncoding(bytes);
  const width = encoding === 'utf-8' ? 1 : 2;
  const low = encoding === 'utf-16be' ? 1 : 0;
  const isGreater = (at: number) => bytes[at + low] === GREATER && (width === 1 || bytes[at + 1 - low] === 0);
  const wanted = new Set(splices.flatMap(({ from, to }) => [from, to]));
  const offsets = new Map<number, number>();
  let index = 0;
  for (let at = 0; at < bytes.length; at += width) {
    if (!isGreater(at)) continue;
    index = text.indexOf('>', index) + 1;
    if (index === 0)
      throw new InputError('', 'a model in this encoding cannot be written back; save it as UTF-8');
    if (wanted.has(index)) offsets.set(index, at + width);
  }

  const parts: Uint8Array[] = [];
  let copied = 0;
  for (const splice of splices.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
    const to = offsets.get(splice.to)!;
    const from = text[splice.from - 1] === '>' ? offsets.get(splice.from)! : to - 2 * width;
    const inserted = new Uint8Array(splice.text.length * width);
    for (let i = 0; i < splice.text.length; i++) inserted[i * width + low] = splice.text.charCodeAt(i);
    parts.push(bytes.subarray(copied, from), inserted);
    copied = to;
  }
  parts.push(bytes.subarray(copied));
  const result = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  parts.reduce((at, part) => (result.set(part, at), at + part.length), 0);
  return result;
}
