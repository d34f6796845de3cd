// Time and memory as the people grow tenfold, and memory over a minute on an instance too hard to finish.
// Run with --expose-gc.
import { paperInstance } from '../src/examples/paper-generator.ts';
import type { Workflow } from '../src/model/workflow.ts';
import { decide, solve } from '../src/solver/solve.ts';
import { runFor } from '../src/solver/task.ts';
import { enterprise } from './instances/families.ts';
import { figure, mean, percentile, printTable, progress } from './report.ts';
import { hierarchy, hopelessLines } from './instances/hierarchy.ts';

const MB = 1024 * 1024;

function collectGarbage(): void {
  // Twice, since typed arrays are freed a cycle after their owners.
  globalThis.gc!();
  globalThis.gc!();
}

function heldBytes(): number {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** A new list of users defeats the caches, so compiling and checking are counted every time. */
function measure(workflow: Workflow): { ms: number; mb: number } {
  const fresh = { ...workflow, users: [...workflow.users] };
  collectGarbage();
  const before = heldBytes();
  const start = performance.now();
  solve(fresh);
  return { ms: performance.now() - start, mb: (heldBytes() - before) / MB };
}

// First, while the process's peak is still its own.
progress('a minute on a hard instance');
const hard = paperInstance({
  steps: 100,
  different: 100,
  atMost: 80,
  sameUnit: 3,
  differentUnit: 100,
  seed: 1,
});
if (runFor(decide(hard), 60_000))
  throw new Error('It was decided within the minute: choose a harder instance');
const peak = figure(process.resourceUsage().maxRSS / 1024);
printTable('A minute on 100 steps, undecided', ['Peak resident MB, whole process'], [[peak]]);

const SIZES = [10_000, 100_000];

/** The mean, over the workflows, of each one's median time and memory. */
function printGrowth(title: string, workflowsOf: (people: number) => Iterable<Workflow>): void {
  const rows = SIZES.map((people) => {
    const medians = Array.from(workflowsOf(people), (workflow, i) => {
      progress(`${title}: ${people} people, workflow ${i + 1}`);
      const runs = Array.from({ length: 7 }, () => measure(workflow));
      return (['ms', 'mb'] as const).map((key) =>
        percentile(
          runs.map((run) => run[key]),
          50,
        ),
      );
    });
    return [figure(people), ...[0, 1].map((column) => figure(mean(medians.map((pair) => pair[column]))))];
  });
  printTable(`Growth: ${title}`, ['People', 'ms', 'MB taken'], rows);
}

function* seeded(make: (seed: number) => Workflow): Iterable<Workflow> {
  for (const seed of [1, 2, 3, 4]) yield make(seed);
}

printGrowth('100 steps, the same rules', (people) => seeded((seed) => enterprise(seed, people)));
for (const [shape, span] of Object.entries({ 'six reports a manager': 6, 'each department one chain': 1 })) {
  printGrowth(`60 steps with reporting lines, ${shape}`, (people) =>
    seeded((seed) => hierarchy(seed, 60, people, span)),
  );
  printGrowth(`rules that fail for every manager, ${shape}`, (people) =>
    Object.values(hopelessLines(people, span)),
  );
}
