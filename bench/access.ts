// How long access conflicts and their clean-up take: tsx bench/access.ts [PEOPLE]
import { findCleanUp } from '../src/analysis/access/clean-up.ts';
import { bestWithin } from '../src/analysis/shared/scheduling.ts';
import { causesOf } from '../src/model/access/causes.ts';
import {
  accessConflicts,
  conflictingRoles,
  isBreach,
  isSeparation,
  separationsOf,
} from '../src/model/access/conflicts.ts';
import type { CleanUp } from '../src/model/access/revocations.ts';
import { Random } from '../src/model/random.ts';
import type { Workflow } from '../src/model/workflow.ts';
import { solve } from '../src/solver/solve.ts';
import { enterprise } from './instances/families.ts';
import { figure, percentile, printTable } from './report.ts';

const PEOPLE = Number(process.argv[2] ?? 10_000);
const SEEDS = [1, 2, 3, 4, 5];
const TIMEOUT_MS = 60_000;

/** 100 steps and 100 separations, all static. */
function withDirectGrants(seed: number): Workflow {
  const workflow = enterprise(seed, PEOPLE);
  const constraints = workflow.constraints.map((rule) =>
    isSeparation(rule) ? { ...rule, static: true } : rule,
  );
  return { ...workflow, constraints };
}

/** The same, where everyone also has one to three of 200 roles, each of two to six steps. */
function withRoles(seed: number): Workflow {
  const workflow = withDirectGrants(seed);
  const random = new Random(seed);
  const steps = workflow.steps.map(({ id }) => id);
  const roles = Array.from({ length: 200 }, (_, i) => ({
    id: `r${i}`,
    steps: random.sample(steps, random.between(2, 6)),
  }));
  const ids = roles.map(({ id }) => id);
  return {
    ...workflow,
    roles,
    users: workflow.users.map((user) => ({ ...user, roles: random.sample(ids, random.between(1, 3)) })),
  };
}

function timed<Result>(work: () => Result): [Result, number] {
  const start = performance.now();
  return [work(), performance.now() - start];
}

/** Nothing about the workflow is cached beforehand. */
function measure(workflow: Workflow): number[] {
  const [conflicts, listMs] = timed(() => {
    for (const rule of separationsOf(workflow)) {
      causesOf(workflow, rule);
      conflictingRoles(workflow, rule);
    }
    return accessConflicts(workflow);
  });
  const outcome = solve(workflow);
  if (outcome.verdict !== 'satisfiable')
    throw new Error('The benchmark needs a workflow that can be staffed');
  const [cleanUp, cleanUpMs] = timed(() =>
    bestWithin<CleanUp | undefined>(TIMEOUT_MS, undefined, (report) =>
      findCleanUp(workflow, outcome, report),
    ),
  );
  return [conflicts.filter(isBreach).length, listMs, cleanUp?.revocations?.length ?? NaN, cleanUpMs];
}

const rows = Object.entries({ 'Direct grants': withDirectGrants, 'Roles too': withRoles }).map(
  ([name, make]) => {
    const runs = SEEDS.map((seed) => measure(make(seed)));
    const column = (i: number, percent: number) =>
      figure(
        percentile(
          runs.map((run) => run[i]),
          percent,
        ),
      );
    return [name, column(0, 50), column(1, 50), column(1, 100), column(2, 50), column(3, 50)];
  },
);
printTable(
  `Access conflicts of ${figure(PEOPLE)} people, median of ${SEEDS.length} seeds`,
  ['Access', 'Breaches', 'Listed and grouped, ms', 'Slowest, ms', 'Revocations', 'Clean-up, ms'],
  rows,
);
