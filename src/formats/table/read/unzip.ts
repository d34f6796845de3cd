import { Unzip, UnzipInflate } from 'fflate';
import { InputError } from '../../../model/input-error.ts';
import { assertFileSize } from '../../../model/schema/limits.ts';

// Deflate swells at most about a thousandfold, so one slice cannot overshoot the limit by much.
const SLICE = 8 * 1024;

/** The XML parts of a workbook by lower-case path. Counts the bytes that come out: declared sizes may lie. */
export function unzipParts(bytes: Uint8Array): Map<string, Uint8Array> {
  const parts = new Map<string, Uint8Array>();
  let unpacked = 0;
  const zip = new Unzip((file) => {
    const path = file.name.replaceAll('\\', '/').toLowerCase();
    const isWanted = /\.(xml|rels)$/.test(path);
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      assertFileSize((unpacked += chunk.length), 'the workbook, unpacked,');
      if (isWanted) chunks.push(chunk);
      if (isWanted && isLast) parts.set(path, join(chunks.splice(0)));
    };
    file.start();
  });
  zip.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length; at += SLICE) {
      zip.push(bytes.subarray(at, at + SLICE), at + SLICE >= bytes.length);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('', 'the workbook is damaged or cut short, and cannot be unpacked');
  }
  return parts;
}

function join(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}
