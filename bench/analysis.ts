// How long the analyses take: tsx bench/analysis.ts [FILE or FOLDER…]
// Without arguments it measures the business examples and the paper-k30, enterprise and company families.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { analyse } from '../src/analysis/risks/analyse.ts';
import { findConflict } from '../src/analysis/conflict/conflict.ts';
import { explain, explaining } from '../src/analysis/conflict/explain.ts';
import { applyFix } from '../src/analysis/fixes/fix.ts';
import { IncrementalSolver } from '../src/analysis/shared/incremental-solver.ts';
import { whoCanTake } from '../src/analysis/what-if/who-can-take.ts';
import { bankPayment } from '../src/examples/bank-payment.ts';
import { newSupplier } from '../src/examples/new-supplier.ts';
import { purchaseOrder } from '../src/examples/purchase-order.ts';
import { openWorkflow } from '../src/formats/open-workflow.ts';
import type { Workflow } from '../src/model/workflow.ts';
import { solve } from '../src/solver/solve.ts';
import { runFor, runToEnd } from '../src/solver/task.ts';
import { company } from './instances/company.ts';
import { families, type Instance } from './instances/families.ts';
import { figure, percentile, progress } from './report.ts';

const TIMEOUT_MS = 60_000;
const RISKS_MS = 20_000;

/** `work` gets a workflow of which nothing is compiled yet, and says whether it finished. */
function time(workflow: Workflow, work: (fresh: Workflow) => unknown): number {
  const fresh = { ...workflow, users: [...workflow.users] };
  const start = performance.now();
  return work(fresh) ? performance.now() - start : Infinity;
}

const median = (values: number[]) => percentile(values, 50);
const ms = (value: number) => (value === Infinity ? 'unfinished' : `${figure(value)} ms`);

function* minimalConflict(workflow: Workflow) {
  const solver = new IncrementalSolver(workflow);
  const staffing = yield* solver.staff();
  return staffing.core && (yield* findConflict(solver, staffing));
}

function conflicts(title: string, instances: Instance[]): void {
  const ratios: number[] = [];
  const times: number[] = [];
  for (const { name, make } of instances) {
    const workflow = make();
    if (solve(workflow, { timeoutMs: TIMEOUT_MS }).verdict !== 'unsatisfiable') continue;
    const verdict = median([1, 2, 3].map(() => time(workflow, solve)));
    const conflict = time(workflow, (fresh) => runFor(minimalConflict(fresh), TIMEOUT_MS));
    progress(`${name}: verdict ${ms(verdict)}, minimal conflict ${ms(conflict)}`);
    ratios.push(conflict / verdict);
    times.push(conflict);
  }
  if (ratios.length === 0) return;
  progress('');
  const result = `a median of ${ms(median(times))}, and of ${median(ratios).toFixed(1)} times the verdict`;
  console.log(`${title}: minimal conflict in ${result} (${ratios.length} unsatisfiable)`);
}

/** From a cold start, so the verdict is included. */
function* untilFirstFix(workflow: Workflow) {
  let hasFix = false;
  const task = explaining(workflow, {}, ({ fixes }) => (hasFix = fixes.length > 0));
  while (!hasFix && !task.next().done) yield;
  return hasFix;
}

function firstFixes(title: string, instances: Instance[]): void {
  const times = instances.flatMap(({ name, make }) => {
    const workflow = make();
    if (solve(workflow, { timeoutMs: TIMEOUT_MS }).verdict !== 'unsatisfiable') return [];
    const taken = time(workflow, (fresh) => runFor(untilFirstFix(fresh), TIMEOUT_MS)?.value);
    progress(`${name}: first fix ${ms(taken)}`);
    return taken;
  });
  if (times.length === 0) return;
  progress('');
  const result = `a median of ${ms(median(times))}, at most ${ms(Math.max(...times))}`;
  console.log(`${title}: first fix in ${result} (${times.length} unsatisfiable)`);
}

function candidatesAndKeyPeople(title: string, instances: Instance[]): void {
  const options = { only: ['candidates', 'criticalUsers'] as const, timeoutMs: TIMEOUT_MS };
  const times = instances.flatMap(({ name, make }) => {
    const workflow = make();
    if (solve(workflow, options).verdict !== 'satisfiable') return [];
    const taken = time(workflow, (fresh) => analyse(fresh, options).unfinished.length === 0);
    progress(`${name}: candidates and key people ${ms(taken)}`);
    return taken;
  });
  if (times.length === 0) return;
  progress('');
  const result = `a median of ${ms(median(times))}, at most ${ms(Math.max(...times))}`;
  console.log(`${title}: candidates and key people in ${result} (${times.length} satisfiable)`);
}

function allRisks(title: string, instances: Instance[]): void {
  const times = instances.flatMap(({ name, make }) => {
    const workflow = make();
    if (solve(workflow, { timeoutMs: TIMEOUT_MS }).verdict !== 'satisfiable') return [];
    const taken = time(workflow, (fresh) => analyse(fresh, { timeoutMs: RISKS_MS }).unfinished.length === 0);
    progress(`${name}: all risks ${ms(taken)}`);
    return taken;
  });
  if (times.length === 0) return;
  progress('');
  const finished = times.filter((taken) => taken < Infinity);
  const result = `a median of ${ms(median(times))}; ${finished.length} of ${times.length} finished`;
  console.log(`${title}: all risks in ${result}, in at most ${ms(Math.max(0, ...finished))}`);
}

const companies = (count: number, steps: number, people: number): Instance[] =>
  Array.from({ length: count }, (_, i) => ({
    name: `seed ${i + 1}`,
    make: () => company(i + 1, steps, people),
  }));

/** Conflict and fixes if it fails; then all the risks and every step's pin list, after the first fix. */
function everyAnalysis(workflow: Workflow): boolean {
  const explanation = explain(workflow);
  const sound = explanation.verdict === 'unsatisfiable' ? applyFix(workflow, explanation.fixes[0]) : workflow;
  for (const { id } of sound.steps) runToEnd(whoCanTake(sound, id));
  return analyse(sound).unfinished.length === 0;
}

function instancesAt(path: string): Instance[] {
  const inside = () => readdirSync(path).filter((name) => /(?<!-solution)\.(json|txt)$/.test(name));
  const files = statSync(path).isDirectory() ? inside().map((name) => join(path, name)) : [path];
  return files.map((name) => ({ name, make: () => openWorkflow(readFileSync(name)) }));
}

const paths = process.argv.slice(2);
for (const path of paths) {
  conflicts(path, instancesAt(path));
  firstFixes(path, instancesAt(path));
  candidatesAndKeyPeople(path, instancesAt(path));
  allRisks(path, instancesAt(path));
}
if (paths.length === 0) {
  for (const example of [purchaseOrder, bankPayment, newSupplier]) {
    const [first, ...later] = [0, 1, 2, 3, 4, 5].map(() => time(example, everyAnalysis));
    console.log(`${example.name}: every analysis in ${ms(median(later))} (${ms(first)} the first time)`);
  }
  conflicts('paper-k30', families['paper-k30']);
  firstFixes('paper-k30', families['paper-k30']);
  candidatesAndKeyPeople('enterprise', families.enterprise);
  allRisks('company, 40 steps and 400 people', companies(10, 40, 400));
  allRisks('company, 60 steps and 5,000 people', companies(5, 60, 5000));
}
