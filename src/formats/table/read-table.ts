import { InputError } from '../../model/input-error.ts';
import { assertFileSize } from '../../model/schema/limits.ts';
import type { Notice } from '../shared/imported.ts';
import { decodeText } from '../shared/text.ts';
import { readText } from './read/read-text.ts';
import { readWorkbook } from './read/read-workbook.ts';
import type { Book, OnProgress, Sheet } from './sheet.ts';

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

const LEGACY_ENCODING: Notice = {
  severity: 'info',
  text: 'The file is not Unicode and was read as Windows-1252. If accents look wrong, save it as UTF-8.',
};

/** The read stage: CSV, TSV, XLSX or pasted cells to rows of text, with no meaning given to them yet. */
export function readTable(bytes: Uint8Array, onProgress?: OnProgress): Book {
  assertFileSize(bytes.length);
  const startsWith = (signature: number[]) => signature.every((byte, i) => bytes[i] === byte);
  if (startsWith(COMPOUND_FILE)) {
    throw new InputError('', 'this is an old XLS workbook or has a password; save it as plain XLSX or CSV');
  }
  if (startsWith(ZIP)) return bookOf(readWorkbook(bytes, onProgress), []);
  const { text, encoding } = decodeText(bytes);
  const sheet = readText(text, onProgress);
  if (encoding === 'windows-1252') assertWestern(text);
  return bookOf([sheet], encoding === 'windows-1252' ? [LEGACY_ENCODING] : []);
}

// What UTF-8 accents, and what other alphabets, look like when they are read as Windows-1252.
const GARBLED = /[ÃÅ][\u00a1-\u00bf]|[^\s!-~]{5}/;

/** Garbled names would match nobody next month, so a code page that can only be guessed is refused. */
function assertWestern(text: string): void {
  const garbled = GARBLED.exec(text);
  if (!garbled) return;
  throw new InputError(
    `line ${text.slice(0, garbled.index).split(/\r\n?|\n/).length}`,
    'the encoding is neither sound UTF-8 nor Windows-1252; save the file again as UTF-8',
  );
}

function bookOf(all: Sheet[], notices: Notice[]): Book {
  const sheets = all.filter((sheet) => sheet.rows.length > 0);
  if (sheets.length === 0) throw new InputError('', 'the file is empty');
  return { sheets, notices };
}
