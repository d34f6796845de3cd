// The page's speed and size, on the production build in Chromium.
// Usage: npm run bench:page -- [OPTIONS] [PAPER_FILE [ENTERPRISE_FILE]]
//   --part edits|tasks|drags|large|size   only this part; may be repeated
//   --row 1|2|3|4                         only this row of the edits' table; may be repeated
//   --edits N                             how many edits a row has (200)
//   --seed N                              which run of edits (1); if repeated, the runs are pooled
//   --build FOLDER                        another build to measure (dist/web)
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { openWorkflow as readWorkflow } from '../src/formats/open-workflow.ts';
import { writeWorkflowJson } from '../src/formats/json/workflow-json.ts';
import { paperInstance } from '../src/examples/paper-generator.ts';
import { groupBy } from '../src/model/group-by.ts';
import { hasDecisions, type Workflow } from '../src/model/workflow.ts';
import { withDecisions } from './instances/branching.ts';
import { enterprise, families } from './instances/families.ts';
import { runEdits, type TimedEdit } from './page/edits.ts';
import { costOfDrag, dragPerson, dragStep, firstScreenBytes } from './page/footprint.ts';
import { gestures, pan } from './page/gestures.ts';
import { timeLarge } from './page/large.ts';
import { cards, chooseFile, drawn, openStage, openWorkflow, peopleSearch, saved } from './page/stage.ts';
import { longestTask } from './page/tasks.ts';
import { figure, percentile, printTable, progress } from './report.ts';

const DECISIONS = 10;
/** Keeps the solver busy for longer than a pan takes. */
const HARD = { steps: 60, different: 60, atMost: 50, sameUnit: 3, differentUnit: 60, seed: 1 };
const SETTLING_MS = 300;
const SPREAD = ['Median', '95%', 'Worst', 'Solver alone, 95%'];

const subject = (file: string | undefined, name: string, make: () => Workflow) =>
  file ? { name: basename(file), workflow: readWorkflow(readFileSync(file)) } : { name, workflow: make() };

const PARTS = {
  edits: editToVerdict,
  tasks: longestTasks,
  drags: dragCosts,
  large: largeOrganisation,
  size: firstScreen,
};

const {
  values: options,
  positionals: [paperFile, enterpriseFile],
} = parseArgs({
  allowPositionals: true,
  options: {
    part: { type: 'string', multiple: true, default: Object.keys(PARTS) },
    row: { type: 'string', multiple: true },
    edits: { type: 'string', default: '200' },
    seed: { type: 'string', multiple: true, default: ['1'] },
    build: { type: 'string', default: 'dist/web' },
  },
});
const editCount = Number(options.edits);
if (!Number.isInteger(editCount) || editCount < 1) throw new Error('--edits takes a whole number above 0');
const seeds = options.seed.map(Number);
if (!seeds.every(Number.isInteger)) throw new Error('--seed takes a whole number');
if (!options.part.every((part) => Object.hasOwn(PARTS, part)))
  throw new Error(`--part takes one of ${Object.keys(PARTS).join(', ')}`);

const setting = families['paper-k30'].find(({ name }) => name === '30.20.2.20')!;
const paper = subject(paperFile, 'paper-k30', setting.make);
const firm = subject(enterpriseFile, 'enterprise', () => enterprise(1));
const kB = (bytes: number) => figure(bytes / 1000);

const stage = await openStage(options.build);
try {
  console.log(`Chromium ${stage.browser.version()}`);
  for (const [part, run] of Object.entries(PARTS)) if (options.part.includes(part)) await run();
} finally {
  await stage.close();
}

async function editToVerdict(): Promise<void> {
  const rows = [];
  const subjects = [
    { ...paper, goal: 33 },
    { ...firm, goal: 50 },
  ].flatMap((plain) => {
    const { name, workflow } = plain;
    if (hasDecisions(workflow) || workflow.steps.length < 3 * DECISIONS) return [plain];
    return [
      plain,
      { ...plain, name: `${name}, ${DECISIONS} decisions`, workflow: withDecisions(workflow, DECISIONS) },
    ];
  });
  const chosen = subjects.filter((_, i) => options.row?.includes(String(i + 1)) ?? true);
  if (chosen.length === 0) throw new Error(`--row takes a number from 1 to ${subjects.length}`);
  for (const { name, workflow, goal } of chosen) {
    const runs = [];
    for (const seed of seeds)
      runs.push(await stage.visit((page) => runEdits(page, workflow, editCount, seed)));
    const [{ firstMs }] = runs;
    const edits = runs.flatMap((run) => run.edits);
    printGroups(
      `By kind of edit, on ${name}`,
      [...groupBy(edits, ({ kind }) => kind)].sort(([a], [b]) => a.localeCompare(b)),
    );
    if (runs.length > 1)
      printGroups(
        `By run, on ${name}`,
        runs.map((run, i) => [`seed ${seeds[i]}`, run.edits]),
      );
    const broken = edits.filter(({ verdict }) => verdict === 'unsatisfiable');
    const stopped = edits.filter(({ verdict }) => verdict === 'unknown');
    const repaired = edits.filter(({ repaired }) => repaired);
    rows.push([
      name,
      ...[...spreadOf(edits), goal, firstMs, broken.length, stopped.length, repaired.length].map(figure),
    ]);
  }
  const header = [...SPREAD, 'Goal for 95%', 'First solve', 'Unsatisfiable', 'Stopped', 'Plan changed'];
  printTable(
    `From the key press to the painted verdict, ${editCount * seeds.length} edits (ms)`,
    ['Instance', ...header],
    rows,
  );
}

function spreadOf(edits: TimedEdit[]): number[] {
  const times = edits.map(({ ms }) => ms);
  const solving = edits.map(({ solverMs }) => solverMs);
  return [...[50, 95, 100].map((percent) => percentile(times, percent)), percentile(solving, 95)];
}

function printGroups(title: string, groups: [string, TimedEdit[]][]): void {
  const rows = groups.map(([name, some]) => [name, ...[some.length, ...spreadOf(some)].map(figure)]);
  printTable(`${title} (ms)`, ['Edits', 'Made', ...SPREAD], rows);
}

async function longestTasks(): Promise<void> {
  const rows: string[][] = [];
  await stage.visit(async (page) => {
    await openWorkflow(page, firm.workflow);
    await saved(page);
    for (const [name, prepare] of Object.entries(gestures)) {
      progress(name);
      const act = await prepare(page);
      await drawn(page);
      const { ms, cpuMs } = await longestTask(stage.browser, page, act);
      rows.push([name, figure(ms), figure(cpuMs)]);
    }
  });
  rows.push(await panWhileSolving());
  printTable(
    `Longest main-thread task on ${firm.name} (ms, goal 50)`,
    ['Gesture', 'Clock', 'Processor'],
    rows,
  );
}

async function panWhileSolving(): Promise<string[]> {
  const name = 'Pan while 60 steps are being solved';
  progress(name);
  return stage.visit(async (page) => {
    await chooseFile(page, paperInstance(HARD));
    await cards(page)
      .nth(HARD.steps - 1)
      .waitFor();
    await page.waitForTimeout(SETTLING_MS);
    const { ms, cpuMs } = await longestTask(stage.browser, page, () => pan(page));
    const wasSolving = (await page.locator('.verdict[data-verdict=checking]').count()) > 0;
    return wasSolving ? [name, figure(ms), figure(cpuMs)] : [name, 'solved too soon', ''];
  });
}

async function dragCosts(): Promise<void> {
  progress('undo history and autosave');
  const rows = await stage.visit(async (page) => {
    await openWorkflow(page, firm.workflow);
    const step = await costOfDrag(page, (round) => dragStep(page, round));
    await peopleSearch(page).fill('u12');
    await drawn(page);
    const person = await costOfDrag(page, (round) => dragPerson(page, round));
    return Object.entries({ 'A step': step, 'A person': person });
  });
  printTable(
    `Each drag on ${firm.name}, a file of ${kB(writeWorkflowJson(firm.workflow).length)} kB`,
    ['Dragged', 'Written to storage (kB)', 'Heap growth (kB)'],
    rows.map(([name, { written, kept }]) => [name, kB(written), kB(kept)]),
  );
}

async function largeOrganisation(): Promise<void> {
  progress('100,000 people');
  const times = await stage.visit((page) => timeLarge(page, enterprise(1, 100_000)));
  const rows = times.map(([name, ms]) => [name, figure(ms)]);
  printTable('With 100,000 people', ['Action', 'ms'], rows);
}

async function firstScreen(): Promise<void> {
  const { page, solver, styles, analyst } = await stage.visit((page) =>
    firstScreenBytes(page, options.build),
  );
  printTable(
    'The first screen, gzipped (kB, goal 270 for its JavaScript)',
    ['Page', 'Solver worker', 'JavaScript in all', 'Styles', 'Analysis worker, when idle'],
    [[page, solver, page + solver, styles, analyst].map(kB)],
  );
}
