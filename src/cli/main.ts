#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { version } from '../../package.json' with { type: 'json' };
import { InputError, quote } from '../model/input-error.ts';
import { EXIT, UsageError } from './command.ts';
import { HELP } from './help.ts';
import { print, printError } from './terminal.ts';

// By default V8 inlines so much of the solver that compiling it outlasts most runs. This makes short
// runs about 40% quicker, and long ones no slower.
setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');

type Command = () => Promise<{ run: (args: string[]) => number | Promise<number> }>;

// Loaded on demand, so that a command starts without the weight of the others.
const commands = new Map<string, Command>([
  ['check', () => import('./check.ts')],
  ['analyse', () => import('./analyse.ts')],
  ['diff', () => import('./diff.ts')],
  ['audit', () => import('./audit.ts')],
  ['convert', () => import('./convert.ts')],
]);
const serve: Command = () => import('./serve.ts');

async function main(args: string[]): Promise<number> {
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const wantsHelp = args[0] === 'help' || flags.includes('--help') || flags.includes('-h');
  if (wantsHelp || flags.includes('--version') || flags.includes('-v')) {
    print(...(wantsHelp ? HELP.split('\n') : [version]));
    return EXIT.ok;
  }
  if (args.length === 0 || args[0].startsWith('-')) return (await serve()).run(args);
  const command = commands.get(args[0]);
  if (!command) {
    throw new UsageError(
      `unknown command ${quote(args[0])}; the commands are ${[...commands.keys()].join(', ')}`,
    );
  }
  return (await command()).run(args.slice(1));
}

// A reader that has seen enough, such as `head`, is no fault, and the exit status still counts.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    if (stream === process.stdout) printError(`foureyes: cannot write the output (${error.code})`);
    process.exit(EXIT.invalid);
  });
}

// Setting exitCode, unlike calling exit(), lets output that is queued on a pipe drain.
main(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error: Error) => {
    // Node's own status for a crash is 1, which would read as "unsatisfiable".
    process.exitCode = EXIT.invalid;
    if (error instanceof UsageError) printError(`foureyes: ${error.message}`, 'See foureyes --help.');
    else if (error instanceof InputError) printError(`foureyes: ${error.message}`);
    else printError('foureyes: internal error', ...String(error.stack).split('\n'));
  },
);
