// Runs one solver over a family of workflows.
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { writeWorkflowJson } from '../src/formats/json/workflow-json.ts';
import type { Workflow } from '../src/model/workflow.ts';
import { runPeer, type PeerName, type Run } from './peers/peers.ts';

/** `foureyes` is the solver as the page and the API run it. `command` has the command line's V8 flag. */
export type Contender = 'foureyes' | 'command' | 'pba4ci' | PeerName;

export async function* runAll(
  contender: Contender,
  workflows: Workflow[],
  seconds: number,
): AsyncGenerator<Run> {
  const check = ['dist/node/cli.js', 'check', '--json', '--timeout', String(seconds)];
  if (contender === 'foureyes') yield* runNode(['bench/solve-files.js', String(seconds)], workflows);
  else if (contender === 'command') yield* runNode(check, workflows);
  else if (contender === 'pba4ci') yield* runNode([...check, '--engine', 'pba4ci'], workflows);
  else for (const workflow of workflows) yield runPeer(contender, workflow, seconds);
}

/** The build in one fresh process, so the first files pay for warming up the JavaScript engine. */
async function* runNode(command: string[], workflows: Workflow[]): AsyncGenerator<Run> {
  const folder = mkdtempSync(join(tmpdir(), 'foureyes-'));
  try {
    const files = workflows.map((_, i) => join(folder, `${i}.json`));
    workflows.forEach((workflow, i) => writeFileSync(files[i], writeWorkflowJson(workflow)));
    const args = [...command, ...files];
    const { stdout } = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
    let count = 0;
    for await (const line of createInterface(stdout)) {
      const { verdict, ms, error } = JSON.parse(line) as Run & { error?: string };
      if (error) throw new Error(error);
      count++;
      yield { verdict, ms };
    }
    if (count !== files.length)
      throw new Error(`${command[0]} answered for ${count} of ${files.length} files`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
