// Looks for workflows on which the solver falls off a cliff: a peer settles them in a second, and it
// does not in three. Usage: cliffs.ts [COUNT] [FIRST_SEED] [--every]
// Writing out the peer's input takes most of the time. So a plan, which has passed the checker, is not put
// to it, and a failure only with the rules that are blamed for it. With --every it gets each workflow whole.
import { parseArgs } from 'node:util';
import { keepingOnly } from '../src/analysis/shared/excerpt.ts';
import { IncrementalSolver } from '../src/analysis/shared/incremental-solver.ts';
import { reasonOf } from '../src/analysis/shared/minimise.ts';
import { hasDecisions, type Workflow } from '../src/model/workflow.ts';
import { decide, type Outcome } from '../src/solver/solve.ts';
import { runFor } from '../src/solver/task.ts';
import { cliffInstance } from './instances/tangled.ts';
import { isInstalled, peerNames, runPeer, type Run } from './peers/peers.ts';
import { figure, percentile, printTable, progress } from './report.ts';

const LIMIT_MS = 3000;
const PEER_SECONDS = 1;
/** Fewer rules are now and then harder to refute. */
const PART_SECONDS = 0.2;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { every: { type: 'boolean' } },
});
const [count = 20_000, firstSeed = 1] = positionals.map(Number);
const peers = peerNames.filter((name) => name !== 'sat4j' && isInstalled(name));
if (peers.length === 0) throw new Error('Install clasp or cadical first.');

function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** By the processor's time, so that a busy machine makes no cliffs. */
function timed(workflow: Workflow): { verdict: Outcome['verdict']; ms: number } {
  const start = processorMs();
  const task = decide(workflow);
  for (;;) {
    const verdict = runFor(task, 20)?.value.verdict;
    const ms = processorMs() - start;
    if (verdict || ms > LIMIT_MS) return { verdict: verdict ?? 'unknown', ms };
  }
}

/** Dropping rules loses no plan, so if this part is unsatisfiable, so is the whole. */
function blamedPart(workflow: Workflow): Workflow {
  const solver = new IncrementalSolver(workflow);
  const core = runFor(solver.staff(), LIMIT_MS)?.value.core;
  return core ? keepingOnly(workflow, reasonOf(solver, core)) : workflow;
}

function askPeers(workflow: Workflow, ours: Outcome['verdict']): Run {
  if (ours === 'unsatisfiable' && !values.every) {
    const run = runPeer(peers[0], blamedPart(workflow), PART_SECONDS);
    if (run.verdict !== 'unknown') return run;
  }
  const run = runPeer(peers[0], workflow, PEER_SECONDS);
  return run.verdict === 'unknown' && peers[1] ? runPeer(peers[1], workflow, PEER_SECONDS) : run;
}

const emptyTally = () => ({
  satisfiable: 0,
  unsatisfiable: 0,
  unknown: 0,
  unconfirmed: 0,
  cliffs: 0,
  disagreed: 0,
});
const groups = new Map<string, { times: number[]; tally: ReturnType<typeof emptyTally> }>();
for (let seed = firstSeed; seed < firstSeed + count; seed++) {
  if (seed % 500 === 0) progress(`seed ${seed}`);
  const workflow = cliffInstance(seed);
  const hasLines = workflow.users.some(({ manager }) => manager !== undefined);
  const name = [hasLines && 'reporting lines', hasDecisions(workflow) && 'decisions']
    .filter(Boolean)
    .join(' and ');
  if (!groups.has(name)) groups.set(name, { times: [], tally: emptyTally() });
  const { times, tally } = groups.get(name)!;
  const { verdict, ms } = timed(workflow);
  times.push(ms);
  tally[verdict]++;
  if (verdict === 'satisfiable' && !values.every) continue;

  const theirs = askPeers(workflow, verdict);
  const disagrees = theirs.verdict !== verdict && ![theirs.verdict, verdict].includes('unknown');
  if (verdict === 'unsatisfiable' && theirs.verdict === 'unknown') tally.unconfirmed++;
  if (verdict === 'unknown' && theirs.verdict !== 'unknown') tally.cliffs++;
  if (disagrees) tally.disagreed++;
  if (disagrees || verdict === 'unknown') {
    progress('');
    console.log(
      `seed ${seed}: ${verdict} in ${figure(ms)} ms; peer ${theirs.verdict} in ${figure(theirs.ms)} ms`,
    );
  }
}

printTable(
  `${figure(count)} workflows against ${peers.join(' and ')}`,
  ['With', ...Object.keys(emptyTally()), 'Median ms', '99.9% ms', 'Slowest ms'],
  [...groups].map(([name, { times, tally }]) => [
    name || 'neither',
    ...Object.values(tally).map(figure),
    ...[50, 99.9, 100].map((percent) => figure(percentile(times, percent))),
  ]),
);
process.exitCode = [...groups.values()].some(({ tally }) => tally.cliffs + tally.disagreed > 0) ? 1 : 0;
