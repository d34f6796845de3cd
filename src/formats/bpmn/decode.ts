import { quote } from '../../model/input-error.ts';
import type { Notice } from '../shared/imported.ts';
import { decodeText, decodeWindows1252, unicodeEncoding } from '../shared/text.ts';

/** Decodes XML as it declares, unless its bytes show the declaration to be wrong. */
export function decodeXml(bytes: Uint8Array): { text: string; notices: Notice[] } {
  // A byte-order mark outranks the declaration, which editors leave as it was when they re-save.
  const isMarked = unicodeEncoding(bytes) !== 'utf-8' || bytes[0] === 0xef;
  const opening = decodeWindows1252(bytes.subarray(0, 1024));
  const label = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"']*)/.exec(opening)?.[1];
  const declared = isMarked ? undefined : legacyEncoding(label);
  const found = decodeText(bytes);
  const isAscii = found.encoding === 'utf-8' && found.text.length === bytes.length;
  if (isAscii) return { text: found.text, notices: [] };

  // A single-byte encoding accepts any bytes, but its text is all but never valid UTF-8 by chance.
  const isMislabelled = found.encoding === 'utf-8' && /^(iso-8859|windows|koi8|ibm|mac)/.test(declared ?? '');
  const text = declared && !isMislabelled ? decodeAs(declared, bytes) : undefined;
  if (text !== undefined) return { text, notices: [] };
  if (!declared && found.encoding !== 'windows-1252') return { text: found.text, notices: [] };

  const claim = `The file is not written in ${quote(label ?? 'UTF-8')}, as it claims`;
  const notice: Notice =
    found.encoding === 'utf-8'
      ? { severity: 'info', text: `${claim}, but in UTF-8, and was read so.` }
      : {
          severity: 'warning',
          text: `${claim}. It was read as Windows-1252; check accented letters in names.`,
        };
  return { text: found.text, notices: [notice] };
}

/** The standard name of an encoding that is known and is not Unicode. */
function legacyEncoding(label: string | undefined): string | undefined {
  try {
    const { encoding } = new TextDecoder(label);
    return encoding.startsWith('utf-') ? undefined : encoding;
  } catch {
    return undefined;
  }
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  if (encoding === 'windows-1252') return decodeWindows1252(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
