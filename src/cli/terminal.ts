// All output goes through here, so that no name in a file can move the cursor or reorder a line.
import { spellControls } from '../formats/shared/controls.ts';
import { UsageError } from './command.ts';

const joined = (lines: string[]) => lines.map((line) => `${spellControls(line)}\n`).join('');

/** Each argument is one line. */
export function print(...lines: string[]): void {
  printLines(lines);
}

/** For a list, which may have more lines than a call takes arguments. */
export function printLines(lines: string[]): void {
  process.stdout.write(joined(lines));
}

export function printError(...lines: string[]): void {
  process.stderr.write(joined(lines));
}

/** Prints a whole file, with its tabs and line ends. JSON, SVG and HTML come with their controls escaped already. */
export function printDocument(text: string): void {
  // Replacing takes memory for each line, and a formula has millions.
  const isPlain = !/[^\n -~]/.test(text);
  const safe = isPlain ? text : text.replace(/[^\t\n\r]+|\r(?!\n)/g, spellControls);
  if (safe !== text)
    printError('foureyes: warning: Control characters in names were spelt out, as in \\u001b.');
  process.stdout.write(safe);
}

export function printBytes(bytes: Uint8Array): void {
  if (process.stdout.isTTY)
    throw new UsageError('this format is not for a terminal; send it to a file with >');
  process.stdout.write(bytes);
}

/** Two columns, indented, with the first padded to a common width. */
export function columns(rows: (readonly [string, string])[]): string[] {
  const width = rows.reduce(
    (widest, [left]) => Math.max(widest, Math.min(spellControls(left).length, 40)),
    0,
  );
  return rows.map(([left, right]) => `  ${spellControls(left).padEnd(width)}  ${right}`);
}

/** Nothing, if there are no lines. */
export function section(title: string, lines: string[]): string[] {
  return lines.length > 0 ? ['', `  ${title}`, ...lines.map((line) => `  ${line}`)] : [];
}

/** For a line too long to be one string. */
export function printPartOfLine(text: string): void {
  process.stdout.write(spellControls(text));
}
