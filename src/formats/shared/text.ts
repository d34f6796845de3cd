import { InputError } from '../../model/input-error.ts';

export interface DecodedText {
  text: string;
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
}

/** Decodes UTF-8 or UTF-16, with or without a mark. Bytes that are not UTF-8 are taken as Windows-1252. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const encoding = unicodeEncoding(bytes);
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), encoding };
  } catch {
    if (encoding !== 'utf-8') throw new InputError('', 'the file starts as UTF-16 text but is damaged');
    // A program may write UTF-8's mark and then text of its own code page.
    return { text: decodeWindows1252(bytes).replace(/^ï»¿/, ''), encoding: 'windows-1252' };
  }
}

export function unicodeEncoding([first, second]: Uint8Array): DecodedText['encoding'] {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

export function decodeWindows1252(bytes: Uint8Array): string {
  // Without `stream`, some Node releases take a Latin-1 short cut that garbles € and curly quotes.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}
