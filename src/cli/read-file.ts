import { closeSync, createReadStream, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { assertLogLimit } from '../formats/log/limits.ts';
import { openWorkflow } from '../formats/open-workflow.ts';
import { InputError } from '../model/input-error.ts';
import { assertFileSize } from '../model/schema/limits.ts';
import type { Workflow } from '../model/workflow.ts';

const STDIN = 0;
const CHUNK = 65_536;

const causes: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'there is no permission to read the file',
};

/** Reads a file, or standard input for `-`, and stops at the size limit even where no size is known. */
export function readFile(path: string): Uint8Array {
  let descriptor = STDIN;
  try {
    if (path !== '-') descriptor = openSync(path, 'r');
    return readAll(descriptor);
  } catch (error) {
    throw refusalFor(error);
  } finally {
    if (descriptor !== STDIN) closeSync(descriptor);
  }
}

/** Puts the file's name before a refusal, for the commands that read several. */
export const inFile = (path: string, error: unknown): unknown =>
  error instanceof InputError ? new InputError(path, error.message) : error;

export function readWorkflow(path: string): Workflow {
  try {
    return openWorkflow(readFile(path));
  } catch (error) {
    throw inFile(path, error);
  }
}

export async function* streamLog(path: string): AsyncGenerator<Uint8Array> {
  try {
    if (path !== '-') assertLogLimit('bytes, unpacked', statSync(path).size);
    yield* path === '-' ? process.stdin : createReadStream(path);
  } catch (error) {
    throw refusalFor(error);
  }
}

function refusalFor(error: unknown): unknown {
  const { code } = error as NodeJS.ErrnoException;
  return code === undefined ? error : new InputError('', causes[code] ?? `the file cannot be read (${code})`);
}

function readAll(descriptor: number): Uint8Array {
  assertFileSize(fstatSync(descriptor).size);
  const buffer = Buffer.allocUnsafe(CHUNK);
  const chunks: Buffer[] = [];
  for (let total = 0, length; (length = readSome(descriptor, buffer)) > 0;) {
    assertFileSize((total += length));
    chunks.push(Buffer.from(buffer.subarray(0, length)));
  }
  return Buffer.concat(chunks);
}

function readSome(descriptor: number, buffer: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer);
    } catch (error) {
      // A pipe that its writer left non-blocking has nothing yet: wait a moment.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}
