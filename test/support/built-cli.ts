import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll } from 'vitest';

/** Builds the command into a scratch folder for one test file. `foureyes` runs it in `cwd`, or else there. */
export function builtCli(cwd?: string) {
  const folder = mkdtempSync(join(tmpdir(), 'foureyes-cli-'));
  const cli = join(folder, 'node/cli.js');
  beforeAll(async () => {
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    await build({
      configFile: 'vite.node.config.ts',
      logLevel: 'silent',
      build: { outDir: join(folder, 'node') },
    });
  }, 60_000);
  afterAll(() => rmSync(folder, { recursive: true }));
  const foureyes = (args, input = '') =>
    spawnSync(process.execPath, [cli, ...args.split(' ')], {
      cwd: cwd ?? folder,
      input,
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
    });
  return { folder, cli, foureyes };
}
