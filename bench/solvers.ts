// Both engines and the installed peers on every family, in the shape of the paper's Tables 2 and 3.
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { cactusSvg } from './cactus.ts';
import { runAll, type Contender } from './contenders.ts';
import { families, type Instance } from './instances/families.ts';
import { isInstalled, peerNames, type Run } from './peers/peers.ts';
import { figure, geometricMean, mean, percentile, printTable, progress } from './report.ts';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    quick: { type: 'boolean' },
    paper: { type: 'boolean' },
    seconds: { type: 'string' },
    plot: { type: 'string' },
  },
});
const seconds = Number(options.seconds ?? (options.quick ? 1 : 10));
const unknownName = positionals.find((name) => !Object.hasOwn(families, name));
if (unknownName)
  throw new Error(`No family is called ${unknownName}; there are ${Object.keys(families).join(', ')}`);

const PAPER_FAMILIES = ['paper-k20', 'paper-k25', 'paper-k30'];
/** The paper's two contenders run with --paper, and on its families only: elsewhere they mostly wait out the limit. */
const PAPER_ONLY: Contender[] = ['pba4ci', 'sat4j'];
const everyone = (['foureyes', 'command', 'pba4ci', ...peerNames.filter(isInstalled)] as Contender[]).filter(
  (contender) => options.paper || !PAPER_ONLY.includes(contender),
);

interface Row {
  name: string;
  verdict: Run['verdict'];
  runs: Map<Contender, Run>;
}

async function measure(family: string, instances: Instance[]): Promise<Row[]> {
  const workflows = instances.map(({ make }) => make());
  const rows: Row[] = instances.map(({ name }) => ({ name, verdict: 'unknown', runs: new Map() }));
  for (const contender of everyone.filter(
    (c) => PAPER_FAMILIES.includes(family) || !PAPER_ONLY.includes(c),
  )) {
    let done = 0;
    for await (const run of runAll(contender, workflows, seconds)) {
      const row = rows[done++];
      progress(`${family}: ${contender} ${done}/${rows.length}`);
      row.runs.set(contender, run);
      if (row.verdict === 'unknown') row.verdict = run.verdict;
      if (run.verdict !== 'unknown' && run.verdict !== row.verdict) {
        throw new Error(
          `${family} ${row.name}: ${contender} says ${run.verdict}, another solver ${row.verdict}`,
        );
      }
    }
  }
  return rows;
}

const letters = { satisfiable: 'Y', unsatisfiable: 'N', unknown: '?' };
const cell = (run?: Run) => (run ? `${letters[run.verdict]} ${figure(run.ms)}` : '');

function meanCell(rows: Row[], contender: Contender): string {
  const runs = rows.flatMap((row) => row.runs.get(contender) ?? []);
  if (runs.length === 0) return '';
  const undecided = runs.filter(({ verdict }) => verdict === 'unknown').length;
  return figure(mean(runs.map(({ ms }) => ms))) + (undecided > 0 ? ` (${undecided})` : '');
}

function summaryRows(family: string, rows: Row[]): string[][] {
  return Object.entries(letters).flatMap(([verdict, letter]) => {
    const group = rows.filter((row) => row.verdict === verdict);
    return group.length > 0
      ? [[family, letter, String(group.length), ...everyone.map((c) => meanCell(group, c))]]
      : [];
  });
}

function raceRow(family: string, rows: Row[]): string[] {
  const ours = rows.map(({ runs }) => runs.get('foureyes')!.ms);
  const theirs = rows.map(({ runs }) => Math.min(...peerNames.map((peer) => runs.get(peer)?.ms ?? Infinity)));
  const ratios = ours.map((ms, i) => theirs[i] / ms);
  const times = [percentile(ours, 50), percentile(ours, 100), percentile(theirs, 50)].map(figure);
  const losses = ratios.filter((ratio) => ratio < 1).length;
  return [
    family,
    ...times,
    `${figure(geometricMean(ratios))}×`,
    `${figure(Math.min(...ratios))}×`,
    `${losses} of ${rows.length}`,
    `${figure(geometricMean(rows.map(({ runs }, i) => theirs[i] / runs.get('command')!.ms)))}×`,
  ];
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, limit ${seconds} s`);
const results = new Map<string, Row[]>();
for (const [family, instances] of Object.entries(families)) {
  if (positionals.length > 0 && !positionals.includes(family)) continue;
  const sample = instances.filter((_, i) => !options.quick || i % Math.ceil(instances.length / 3) === 0);
  const rows = await measure(family, sample);
  results.set(family, rows);
  const lines = rows.map(({ name, runs }) => [
    name,
    ...everyone.map((contender) => cell(runs.get(contender))),
  ]);
  printTable(`${family}: verdict and ms`, ['Instance', ...everyone], lines);
}

const summary = [...results].flatMap(([family, rows]) => summaryRows(family, rows));
printTable('Mean ms (undecided, counted at the limit)', ['Family', 'Result', 'Count', ...everyone], summary);
if (peerNames.some((peer) => everyone.includes(peer))) {
  const header = [
    'Family',
    'Median ms',
    'Slowest ms',
    "Peer's median ms",
    'Geometric mean',
    'Worst',
    'Lost',
    'Command line',
  ];
  printTable(
    'Against the fastest peer on each instance',
    header,
    [...results].map(([f, rows]) => raceRow(f, rows)),
  );
}
if (options.plot) {
  const rows = [...results.values()].flat();
  const curves = everyone.map((contender) => {
    const runs = rows.flatMap(({ runs }) => runs.get(contender) ?? []);
    const label = runs.length < rows.length ? `${contender} (ran ${runs.length})` : contender;
    return [label, runs.flatMap(({ verdict, ms }) => (verdict === 'unknown' ? [] : ms))] as const;
  });
  writeFileSync(options.plot, cactusSvg(new Map(curves), rows.length, seconds * 1000));
}
