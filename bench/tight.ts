// Ten decisions among 30 tightly ruled steps, where no one plan serves. Usage: tight.ts [SECONDS]
import type { Workflow } from '../src/model/workflow.ts';
import { solve } from '../src/solver/solve.ts';
import { withDecisions } from './instances/branching.ts';
import { families } from './instances/families.ts';
import { onePlanServes, tightened } from './instances/tight.ts';
import { figure, percentile, printTable, progress } from './report.ts';

const timeoutMs = 1000 * Number(process.argv[2] ?? 10);

function row(name: string, workflows: Workflow[]): string[] {
  const runs = workflows.map((workflow, i) => {
    progress(`${name}: ${i + 1} of ${workflows.length}`);
    const start = performance.now();
    return { verdict: solve(workflow, { timeoutMs }).verdict, ms: performance.now() - start };
  });
  const times = runs.map(({ ms }) => ms);
  const counts = ['satisfiable', 'unsatisfiable', 'unknown'].map(
    (wanted) => runs.filter(({ verdict }) => verdict === wanted).length,
  );
  return [name, ...[...counts, times.filter((ms) => ms < 1000).length, percentile(times, 50)].map(figure)];
}

const justPast = Array.from({ length: 40 }, (_, i) => tightened(i + 1));
const farPast = families['paper-k30']
  .filter((_, i) => i % 2 === 1)
  .map(({ make }) => withDecisions(make(), 10))
  .filter((workflow) => !onePlanServes(workflow));
printTable(
  `No one plan serves, with a limit of ${timeoutMs / 1000} s`,
  ['Workflows', 'Satisfiable', 'Unsatisfiable', 'Undecided', 'Within a second', 'Median, ms'],
  [row('One rule too many for one plan', justPast), row('Settings of paper-k30', farPast)],
);
