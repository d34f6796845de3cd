import { InputError, quote } from '../../../model/input-error.ts';
import { decodeText, decodeWindows1252 } from '../../shared/text.ts';

/** The code pages that the preview offers. Any other that the platform knows may be named too. */
const ENCODINGS = {
  'windows-1252': 'Western',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'koi8-r': 'Cyrillic',
  ibm866: 'Cyrillic',
  gb18030: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  shift_jis: 'Japanese',
  'euc-jp': 'Japanese',
  'euc-kr': 'Korean',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  'windows-1258': 'Vietnamese',
  'windows-874': 'Thai',
  macintosh: 'Western',
};

// Windows' numbers for code pages, which decoders do not know by them.
const BY_NUMBER = new Map([
  ['932', 'shift_jis'],
  ['936', 'gbk'],
  ['949', 'euc-kr'],
  ['950', 'big5'],
  ['874', 'windows-874'],
]);

/** A refusal that naming the encoding would mend. */
export class UnknownEncoding extends InputError {}

function decode(bytes: Uint8Array, encoding: string): string {
  const label = BY_NUMBER.get(encoding.replace(/^(cp|windows-|ms)/i, '')) ?? encoding;
  let decoder;
  try {
    decoder = new TextDecoder(label, { fatal: true });
  } catch {
    const known = Object.keys(ENCODINGS).join(', ');
    throw new InputError('', `no encoding is called ${quote(encoding)}; the usual ones are ${known}`);
  }
  try {
    return decoder.encoding === 'windows-1252' ? decodeWindows1252(bytes) : decoder.decode(bytes);
  } catch {
    const lenient = new TextDecoder(label).decode(bytes);
    throw new UnknownEncoding(lineAt(lenient, lenient.indexOf('\ufffd')), `this is not ${encoding} text`);
  }
}

const lineAt = (text: string, index: number) => `line ${text.slice(0, index).split(/\r\n?|\n/).length}`;

// What UTF-8 accents, and what other alphabets, look like when they are read as Windows-1252.
export const GARBLED = /[ÃÅ][\u00a1-\u00bf]|[^\s!-~]{4}|[\u0081\u008d\u008f\u0090\u009d]/;
// Signs that hardly stand in a word, where other code pages have letters.
const ODD_IN_A_WORD = /[£¥³¹¼¾¿¯ƒ][a-z]|[a-z][£¥¼¾¿¯ƒ]|[^\s!-~]{3}/i;

/**
 * Sound Unicode is read as such, so that one name can serve for several files. Garbled names would match
 * nobody next month, so a code page that can only be guessed is refused.
 */
export function decodeTable(bytes: Uint8Array, encoding?: string) {
  const guessed = decodeText(bytes);
  // Decoding nothing refuses a mistyped name even where it is not needed.
  if (encoding !== undefined) decode(new Uint8Array(), encoding);
  if (guessed.encoding !== 'windows-1252') return { text: guessed.text };
  if (encoding !== undefined) return { text: decode(bytes, encoding) };
  const { text } = guessed;
  const garbled = GARBLED.exec(text);
  if (garbled) {
    throw new UnknownEncoding(
      lineAt(text, garbled.index),
      'the encoding is neither sound UTF-8 nor Windows-1252; name it, or save the file again as UTF-8',
    );
  }
  return { text, guess: ODD_IN_A_WORD.test(text) ? ('doubtful' as const) : ('likely' as const) };
}

export interface EncodingOption {
  encoding: string;
  script: string;
  /** Some of the file as it reads in this encoding. */
  sample: string;
}

const SAMPLE_BYTES = 2000;
const SAMPLE_LENGTH = 36;

/** The encodings in which a table's text could be; none for Unicode. */
export function encodingOptions(bytes: Uint8Array): EncodingOption[] {
  if (decodeText(bytes).encoding !== 'windows-1252') return [];
  const start = bytes.findIndex((byte) => byte > 0x7f);
  return Object.entries(ENCODINGS).flatMap(([encoding, script]) => {
    try {
      const decoder = new TextDecoder(encoding, { fatal: true });
      const text = decoder.decode(bytes.subarray(Math.max(0, start - 12), start + SAMPLE_BYTES), {
        stream: true,
      });
      const words = text.match(/[^\s,;|"]*[^\s!-~][^\s,;|"]*/g) ?? [];
      return { encoding, script, sample: words.join(' ').slice(0, SAMPLE_LENGTH) };
    } catch {
      return [];
    }
  });
}
