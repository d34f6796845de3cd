// An "unsatisfiable" has no plan to check, so this holds the default engine against a peer on many
// mid-sized instances. Usage: differential.ts [COUNT] [FIRST_SEED]
import { paperInstance } from '../src/examples/paper-generator.ts';
import type { Workflow } from '../src/model/workflow.ts';
import { TRUE } from '../src/solver/cdcl/trail.ts';
import { compile } from '../src/solver/compile.ts';
import { isEmpty } from '../src/solver/bitset.ts';
import { ComponentSolver } from '../src/solver/component-solver.ts';
import { eligibleUsers } from '../src/solver/eligible.ts';
import { solve } from '../src/solver/solve.ts';
import { runFor } from '../src/solver/task.ts';
import { countingInstance, mixedInstance } from './instances/mixed.ts';
import { isInstalled, peerNames, runPeer } from './peers/peers.ts';
import { printTable, progress } from './report.ts';
import { mixedHierarchy } from './instances/hierarchy.ts';

const SECONDS = 10;
const [count = 3000, firstSeed = 1] = process.argv.slice(2).map(Number);
const peer = peerNames.find(isInstalled);
if (!peer) throw new Error(`Install one of ${peerNames.join(', ')} first.`);

/** One in ten sits at the threshold of the paper's model, where searches are long. */
function instance(seed: number): Workflow {
  if (seed % 10 >= 8) return countingInstance(seed);
  if (seed % 10 >= 6) return mixedHierarchy(seed, 12, 36);
  if (seed % 10 !== 0) return mixedInstance(seed, 12, 36);
  return paperInstance({ steps: 36, different: 36, atMost: 32, sameUnit: 2, differentUnit: 30, seed });
}

/** The whole workflow in one search, without splitting it: a second verdict, and a look at the search's counters. */
function searchWhole(workflow: Workflow) {
  const problem = compile(workflow);
  const eligible = eligibleUsers(problem);
  if (eligible.some(isEmpty)) return { verdict: 'unsatisfiable', restarts: 0, reductions: 0 };
  const solver = new ComponentSolver(
    problem,
    { steps: [...eligible.keys()], rules: problem.rules },
    eligible,
  );
  solver.encode(problem.rules.map(() => TRUE));
  const ended = runFor(solver.solve(new Int32Array(eligible.length)), SECONDS * 1000);
  const { restarts, reductions } = solver.space.search;
  return {
    verdict: !ended ? 'unknown' : ended.value ? 'satisfiable' : 'unsatisfiable',
    restarts,
    reductions,
  };
}

const tally = {
  satisfiable: 0,
  unsatisfiable: 0,
  undecided: 0,
  disagreed: 0,
  restarted: 0,
  'deleted clauses': 0,
};
for (let seed = firstSeed; seed < firstSeed + count; seed++) {
  if (seed % 50 === 0) progress(`seed ${seed}`);
  const workflow = instance(seed);
  const whole = searchWhole(workflow);
  const ours = solve(workflow, { timeoutMs: SECONDS * 1000 }).verdict;
  const theirs = runPeer(peer, workflow, SECONDS).verdict;
  const verdicts = new Set([ours, theirs, whole.verdict]);
  if (verdicts.has('satisfiable') && verdicts.has('unsatisfiable')) {
    console.log(`seed ${seed}: foureyes ${ours}, unsplit ${whole.verdict}, ${peer} ${theirs}`);
    tally.disagreed++;
  } else {
    tally[ours === 'unknown' || theirs === 'unknown' ? 'undecided' : ours]++;
  }
  if (whole.restarts > 0) tally.restarted++;
  if (whole.reductions > 0) tally['deleted clauses']++;
}
printTable(`${count} instances against ${peer}`, Object.keys(tally), [Object.values(tally).map(String)]);
process.exitCode = tally.disagreed > 0 ? 1 : 0;
