// From the bytes of a file, gzipped or not, to its text, a piece at a time.
import { InputError } from '../../model/input-error.ts';
import { unicodeEncoding } from '../shared/text.ts';
import { GARBLED } from '../table/read/encodings.ts';
import { assertLogLimit, placed } from './limits.ts';

export type LogSource = Uint8Array | AsyncIterable<Uint8Array>;
export type Pieces = AsyncGenerator<Uint8Array, void>;

/** Enough to recognise a file by, and little enough to work through without a pause. */
const PIECE_BYTES = 65_536;

/** Pieces of one size, however the source happens to deliver them. Only the last is shorter. */
async function* evenPieces(source: LogSource): Pieces {
  let piece = new Uint8Array(PIECE_BYTES);
  let [filled, total] = [0, 0];
  for await (const bytes of source instanceof Uint8Array ? [source] : source) {
    assertLogLimit('bytes, unpacked', (total += bytes.length));
    for (let at = 0; at < bytes.length;) {
      const part = bytes.subarray(at, at + PIECE_BYTES - filled);
      piece.set(part, filled);
      at += part.length;
      if ((filled += part.length) < PIECE_BYTES) break;
      yield piece;
      [piece, filled] = [new Uint8Array(PIECE_BYTES), 0];
    }
  }
  if (filled > 0) yield piece.subarray(0, filled);
}

/** Safari's streams cannot be looped over. */
export async function* piecesOf(stream: ReadableStream<Uint8Array>): Pieces {
  const reader = stream.getReader();
  try {
    for (let next; !(next = await reader.read()).done;) yield next.value;
  } finally {
    reader.cancel().catch(() => {});
  }
}

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** The platform's gzip checks the checksum, so a flipped bit cannot turn one person into another. */
async function* gunzipped(packed: Pieces): Pieces {
  const { readable, writable } = new DecompressionStream('gzip');
  const writer = writable.getWriter();
  let sourceFault: unknown;
  const feed = async () => {
    for await (const piece of packed) {
      const isTaken = await writer.write(piece as BufferSource).then(
        () => true,
        () => false,
      );
      if (!isTaken) return;
    }
    await writer.close().catch(() => {});
  };
  feed().catch((error) => {
    sourceFault = error;
    writer.abort().catch(() => {});
  });
  try {
    yield* piecesOf(readable);
  } catch {
    throw (sourceFault as Error) ?? new InputError('', 'the gzip data is damaged or cut short');
  }
}

async function withOpening(pieces: Pieces): Promise<{ opening: Uint8Array; pieces: Pieces }> {
  const { value: opening } = await pieces.next();
  if (!opening) throw new InputError('', 'the file is empty');
  async function* all(first: Uint8Array) {
    try {
      yield first;
      yield* pieces;
    } finally {
      await pieces.return();
    }
  }
  return { opening, pieces: all(opening) };
}

/** `pieces` starts with `opening`. */
export async function unpacked(source: LogSource): ReturnType<typeof withOpening> {
  const file = await withOpening(evenPieces(source));
  return isGzip(file.opening) ? withOpening(evenPieces(gunzipped(file.pieces))) : file;
}

/**
 * Decodes Unicode, or what an XML declaration names. Text that stops being UTF-8 at its first accent
 * is taken as Windows-1252, as a table is, and `notes` says so.
 */
export async function* decoded(pieces: Pieces, notes: string[]): AsyncGenerator<string, void> {
  let decoder: TextDecoder | undefined;
  let [line, isAscii, isGuessed] = [1, true, false];
  const decode = (bytes?: Uint8Array): string => {
    let text;
    try {
      text = decoder!.decode(bytes, { stream: bytes !== undefined });
    } catch {
      if (isAscii) {
        [decoder, isAscii, isGuessed] = [new TextDecoder('windows-1252'), false, true];
        notes.push('The file is not Unicode, and was read as Windows-1252.');
        return decode(bytes);
      }
    }
    if (text !== undefined && !(isGuessed && GARBLED.test(text))) return text;
    line += linesIn(new TextDecoder().decode(bytes).split('\ufffd')[0]);
    throw new InputError(
      '',
      'the encoding is neither sound Unicode nor Windows-1252; save the file as UTF-8',
    );
  };
  try {
    for await (const bytes of pieces) {
      decoder ??= decoderFor(bytes);
      isAscii &&= decoder.encoding === 'utf-8';
      const text = decode(bytes);
      isAscii &&= text.length === bytes.length;
      line += linesIn(text);
      yield text;
    }
    yield decode();
  } catch (error) {
    throw placed(error, `line ${line}`);
  }
}

function decoderFor(opening: Uint8Array): TextDecoder {
  const start = String.fromCharCode(...opening.subarray(0, 200));
  const declared = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(start)?.[1];
  try {
    return new TextDecoder(declared ?? unicodeEncoding(opening), { fatal: true });
  } catch {
    throw new InputError('', `the encoding ${declared} is unknown; save the file as UTF-8`);
  }
}

export function linesIn(text: string, end = text.length): number {
  let lines = 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) lines++;
  return lines;
}
