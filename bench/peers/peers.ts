// General-purpose solvers, from the Debian packages of the same names.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { encode } from '../../src/formats/cnf/encode.ts';
import type { Workflow } from '../../src/model/workflow.ts';
import type { Outcome } from '../../src/solver/solve.ts';
import { toOpb } from './opb.ts';

export interface Run {
  verdict: Outcome['verdict'];
  ms: number;
}

const sat4jJars = ['pb', 'core'].map((part) => `/usr/share/java/org.ow2.sat4j.${part}.jar`);

const commands = {
  clasp: { input: 'opb', command: ['clasp', '-q'] },
  cadical: { input: 'cnf', command: ['cadical', '-q', '-n'] },
  sat4j: { input: 'opb', command: ['java', '-cp', sat4jJars.join(':'), 'org.sat4j.pb.LanceurPseudo2007'] },
};

export type PeerName = keyof typeof commands;
export const peerNames = Object.keys(commands) as PeerName[];

export function isInstalled(peer: PeerName): boolean {
  if (peer === 'sat4j' && !sat4jJars.every((jar) => existsSync(jar))) return false;
  return !spawnSync(commands[peer].command[0], ['--version']).error;
}

/** The time is the peer's whole process; writing its input is not counted. */
export function runPeer(peer: PeerName, workflow: Workflow, seconds: number): Run {
  const { input, command } = commands[peer];
  const folder = mkdtempSync(join(tmpdir(), 'foureyes-'));
  try {
    const file = join(folder, `workflow.${input}`);
    const { cnf } = encode(workflow);
    writeFileSync(file, input === 'cnf' ? cnf.toDimacs() : toOpb(cnf));
    const start = performance.now();
    const { stdout, stderr, signal } = spawnSync(command[0], [...command.slice(1), file], {
      encoding: 'utf8',
      timeout: seconds * 1000,
      killSignal: 'SIGKILL',
      maxBuffer: 1 << 28,
    });
    const ms = performance.now() - start;
    if (/^s UNSATISFIABLE/m.test(stdout)) return { verdict: 'unsatisfiable', ms };
    if (/^s SATISFIABLE/m.test(stdout)) return { verdict: 'satisfiable', ms };
    if (signal) return { verdict: 'unknown', ms };
    throw new Error(`${peer} gave no verdict: ${stderr}`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
