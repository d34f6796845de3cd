// Installs the last commit in empty folders, from `npm pack` and from a git URL, and uses it as a
// stranger would. It works in a scratch clone, and takes a few minutes.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { npmCommand } from './npm-command.js';

const WORKFLOW = {
  format: 'wsp-workflow',
  version: 1,
  steps: [{ id: 'order' }, { id: 'pay' }],
  users: [
    { id: 'kim', steps: ['order', 'pay'] },
    { id: 'mo', steps: ['order'] },
  ],
  constraints: [{ id: 'c1', type: 'different', steps: ['order', 'pay'] }],
};

const PROGRAM = `import { monitor, parse, solve, type Workflow } from 'foureyes';
const workflow: Workflow = parse(${JSON.stringify(WORKFLOW)});
// @ts-expect-error The types must be real ones, not any.
void workflow.constraints[0].levle;
const outcome = solve(workflow);
const ruling = monitor(workflow).request([], { step: 'order', user: 'kim' });
console.log(outcome.verdict === 'satisfiable' && outcome.plan.get('pay'), ruling.allowed);
`;

const WANTED =
  /^(package\.json|LICENSE|README\.md|dist\/(web\/.*(?<!\.map)|node\/[^/]*\.(js|txt)|types\/.*\.d\.ts))$/;

const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim();

const scratch = mkdtempSync(join(tmpdir(), 'foureyes-package-'));
const clone = join(scratch, 'clone');

async function tryInstalling(name: string, source: string): Promise<void> {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(folder, ...npmCommand(), 'install', '--no-audit', '--no-fund', source);
  assert.deepEqual(
    readdirSync(join(folder, 'node_modules')).filter((entry) => entry[0] !== '.'),
    ['foureyes'],
  );
  checkContents(join(folder, 'node_modules/foureyes'));

  const manifest = JSON.parse(readFileSync(join(clone, 'package.json'), 'utf8'));
  assert.equal(run(folder, ...npmCommand(), 'exec', '--no', '--', 'foureyes', '--version'), manifest.version);
  const bin = join(folder, 'node_modules/foureyes', manifest.bin.foureyes);
  assert.match(run(folder, process.execPath, bin, '--help'), /foureyes check/);
  writeFileSync(join(folder, 'order.json'), JSON.stringify(WORKFLOW));
  assert.deepEqual(JSON.parse(run(folder, process.execPath, bin, 'check', '--json', 'order.json')).plan, {
    order: 'mo',
    pay: 'kim',
  });
  assert.match(run(folder, process.execPath, bin, 'convert', '--to', 'html', 'order.json'), /Satisfiable/);
  await checkServing(bin);

  writeFileSync(join(folder, 'program.ts'), PROGRAM);
  run(
    folder,
    process.execPath,
    join(clone, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'program.ts',
  );
  assert.equal(run(folder, process.execPath, 'program.js'), 'kim false');
  console.log(`Installed from ${name}: it serves, checks, converts and imports with types.`);
}

function checkContents(installed: string): void {
  const files = readdirSync(installed, { recursive: true, encoding: 'utf8' })
    .filter((file) => statSync(join(installed, file)).isFile())
    .map((file) => file.replaceAll(sep, '/'));
  assert.deepEqual(
    files.filter((file) => !WANTED.test(file)),
    [],
  );
  for (const [build, bundled] of [
    ['web', ['react-dom', '@fontsource-variable/inter', 'saxes']],
    ['node', ['zod', 'sirv']],
  ] as const) {
    const notices = readFileSync(join(installed, 'dist', build, 'third-party-licences.txt'), 'utf8');
    for (const name of bundled)
      assert.ok(notices.includes(`\n${name} `), `dist/${build} has no notice for ${name}`);
  }
}

async function checkServing(bin: string): Promise<void> {
  const server = spawn(process.execPath, [bin, '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [said] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
    const address = /http:\S+/.exec(String(said))![0];
    const page = await (await fetch(address)).text();
    const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)![1], address));
    assert.match(script.headers.get('content-type') ?? '', /javascript/);
  } finally {
    server.kill();
  }
}

try {
  run('.', 'git', 'clone', '--quiet', '.', clone);
  run(clone, ...npmCommand(), 'ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund');
  const tarball = run(clone, ...npmCommand(), 'pack', '--silent', '--pack-destination', scratch)
    .split('\n')
    .at(-1)!;
  await tryInstalling('tarball', join(scratch, tarball));
  await tryInstalling('git', `git+${pathToFileURL(clone).href}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
