import { unicodeEncoding } from './text.ts';

export type FileKind = 'workflow' | 'benchmark' | 'bpmn' | 'workbook' | 'table';

const ZIP = [0x50, 0x4b, 0x03, 0x04];
// The container of .xls files and of encrypted workbooks.
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
const OPENING_BYTES = 65_536;

/** Which reader a file is meant for, going by how it starts. That reader says whether it is sound. */
export function recognise(bytes: Uint8Array): FileKind {
  const startsWith = (magic: number[]) => magic.every((byte, i) => bytes[i] === byte);
  if (startsWith(ZIP) || startsWith(COMPOUND_FILE)) return 'workbook';
  const opening = new TextDecoder(unicodeEncoding(bytes))
    .decode(bytes.subarray(0, OPENING_BYTES))
    .trimStart();
  // A table may start with a {GUID} or a [Column].
  if (/^(\{(?![\da-f]{8}-)|\[\s*[[\]{"])/i.test(opening)) return 'workflow';
  // JSON behind a comment or a Markdown fence is refused, but as JSON.
  if (/^(\/[/*]|```)[^]*"wsp-workflow"/.test(opening)) return 'workflow';
  if (/^(#\s*(steps|users|constraints)\s*:|authori[sz]ations\s+u\d)/i.test(opening)) return 'benchmark';
  return /^<[?!\p{L}_]/u.test(opening) ? 'bpmn' : 'table';
}
