// What the commands share: exit statuses and the reading of options.
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { quote } from '../model/input-error.ts';

export const EXIT = { ok: 0, unsatisfiable: 1, breach: 1, weakened: 1, invalid: 2, unknown: 3 } as const;

/** The call is wrong, as opposed to a file. */
export class UsageError extends Error {}

type Options = NonNullable<ParseArgsConfig['options']>;

export function parseOptions<const Known extends Options>(args: string[], options: Known) {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    // Node's first sentence names the option; the rest is advice about its own parser.
    throw new UsageError((error as Error).message.split(/\.\s/)[0].replace(/^./, (c) => c.toLowerCase()));
  }
}

/** The options of a command that works on one file or more. */
export function parseFileOptions<const Known extends Options>(args: string[], options: Known) {
  const { values, positionals } = parseOptions(args, options);
  if (positionals.length === 0) throw new UsageError('name at least one file');
  return { values, files: positionals };
}

/** On a large workflow the search for the fewest people may never end by itself. */
const DEFAULT_TIMEOUT_MS = 60_000;

export function timeoutMsOf(seconds: string | undefined, otherwise = DEFAULT_TIMEOUT_MS): number {
  if (seconds === undefined) return otherwise;
  if (seconds.trim() !== '' && Number(seconds) >= 0) return Number(seconds) * 1000;
  throw new UsageError(`--timeout needs a number of seconds, not ${quote(seconds)}`);
}

export function oneOf<Name extends string>(
  option: string,
  value: string,
  table: Record<Name, unknown>,
): Name {
  if (Object.hasOwn(table, value)) return value as Name;
  throw new UsageError(`${option} is one of ${Object.keys(table).join(', ')}, not ${quote(value)}`);
}
