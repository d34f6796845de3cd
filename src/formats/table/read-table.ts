import { InputError } from '../../model/input-error.ts';
import { assertFileSize } from '../../model/schema/limits.ts';
import type { Notice } from '../shared/imported.ts';
import { decodeTable } from './read/encodings.ts';
import { readText } from './read/read-text.ts';
import { readWorkbook } from './read/read-workbook.ts';
import type { Book, OnProgress, Sheet } from './sheet.ts';

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

const LEGACY_ENCODING: Notice = {
  severity: 'info',
  text: 'The file is not Unicode and was read as Windows-1252. If letters look wrong, name its encoding.',
};
const DOUBT = { severity: 'warning', isDoubt: true } as const;

/** The read stage: CSV, TSV, XLSX or pasted cells to rows of text, with no meaning given to them yet. */
export function readTable(bytes: Uint8Array, onProgress?: OnProgress, encoding?: string): Book {
  assertFileSize(bytes.length);
  const startsWith = (signature: number[]) => signature.every((byte, i) => bytes[i] === byte);
  if (startsWith(COMPOUND_FILE)) {
    throw new InputError('', 'this is an old XLS workbook or has a password; save it as plain XLSX or CSV');
  }
  if (startsWith(ZIP)) return bookOf(readWorkbook(bytes, onProgress), []);
  const { text, guess } = decodeTable(bytes, encoding);
  const notices = guess ? [{ ...LEGACY_ENCODING, ...(guess === 'doubtful' && DOUBT) }] : [];
  return bookOf([readText(text, onProgress)], notices);
}

function bookOf(all: Sheet[], notices: Notice[]): Book {
  const sheets = all.filter((sheet) => sheet.rows.length > 0);
  if (sheets.length === 0) throw new InputError('', 'the file is empty');
  return { sheets, notices };
}
