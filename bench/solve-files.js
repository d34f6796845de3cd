// Solves files through the built API in a plain Node process, and prints a line of JSON for each.
// Usage: solve-files.js SECONDS FILE…
import { readFileSync } from 'node:fs';
import process from 'node:process';
import { parse, solve } from '../dist/node/api.js';

const [seconds, ...files] = process.argv.slice(2);
for (const file of files) {
  const workflow = parse(readFileSync(file));
  const start = performance.now();
  const { verdict } = solve(workflow, { timeoutMs: 1000 * Number(seconds) });
  process.stdout.write(`${JSON.stringify({ verdict, ms: performance.now() - start })}\n`);
}
