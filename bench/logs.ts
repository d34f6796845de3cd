// Times `foureyes audit --json` as a whole process under a 512 MB heap, on a log and on ten times as much.
// Usage: logs.ts [LOG.xes.gz]. Without a file, it makes a log of 262,200 events.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { MatchedLog } from '../src/analysis/logs/matched-log.ts';
import { workflowFrom } from '../src/analysis/logs/suggestions.ts';
import { openLog } from '../src/formats/log/open-log.ts';
import { csvLine } from '../src/formats/table/csv-lines.ts';
import { emptyWorkflow, type Constraint } from '../src/model/workflow.ts';
import { figure, percentile, printTable, progress } from './report.ts';

const RUNS = Number(process.env.RUNS ?? 3);

function madeLog(): string {
  const attribute = (key: string, value: string) => `\t\t\t<string key="${key}" value="${value}"/>\n`;
  const event = (trace: number, i: number) =>
    `\t\t<event>\n${attribute('org:resource', `clerk ${(trace * 7 + ((i * trace) % 5)) % 68}`)}` +
    `${attribute('lifecycle:transition', 'COMPLETE')}${attribute('concept:name', `Activity ${(i + (trace % 9)) % 16}`)}` +
    `${attribute('time:timestamp', new Date(1e12 + trace * 1e6 + i * 1e5).toISOString())}\t\t</event>\n`;
  const traces = Array.from({ length: 13_110 }, (_, trace) => {
    const events = Array.from({ length: 20 }, (_, i) => event(trace, i));
    return `\t<trace>\n${attribute('concept:name', String(trace))}${events.join('')}\t</trace>\n`;
  });
  return `<log>\n${traces.join('')}</log>\n`;
}

const text = process.argv[2] ? String(gunzipSync(readFileSync(process.argv[2]))) : madeLog();
const matched = new MatchedLog(emptyWorkflow(), await (await openLog(Buffer.from(text))).read());
const workflow = workflowFrom(matched);
const steps = workflow.steps.map(({ id }) => id);
const constraints: Constraint[] = [
  ...steps
    .slice(1)
    .map((step, i): Constraint => ({ id: `c${i}`, type: 'different', steps: [steps[i], step] })),
  { id: 'few', type: 'at-most', count: 3, steps },
  { id: 'share', type: 'steps-each', max: 3, steps },
];

const folder = mkdtempSync(join(tmpdir(), 'foureyes-logs-'));
const [workflowFile, logFile] = ['workflow.json', 'log'].map((name) => join(folder, name));
writeFileSync(workflowFile, JSON.stringify({ ...workflow, constraints }));

const [start, end] = [text.indexOf('<trace'), text.lastIndexOf('</log>')];
const writers = {
  'XES, gzipped'(copies: number) {
    const traces = Array<Buffer>(copies).fill(gzipSync(text.slice(start, end)));
    writeFileSync(
      logFile,
      Buffer.concat([gzipSync(text.slice(0, start)), ...traces, gzipSync(text.slice(end))]),
    );
  },
  CSV(copies: number) {
    const rows = matched.log.cases.flatMap((name, i) =>
      matched.eventsOf(i).map(({ activity, person, time }) => csvLine([activity, person, time, name])),
    );
    writeFileSync(logFile, 'Activity,Resource,Timestamp,Case ID\n');
    for (let copy = 0; copy < copies; copy++)
      appendFileSync(logFile, rows.map((row) => `${row}-${copy}\n`).join(''));
  },
};

function timed() {
  const began = performance.now();
  const args = ['--max-old-space-size=512', 'dist/node/cli.js', 'audit', workflowFile, logFile, '--json'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { maxBuffer: Infinity });
  const seconds = (performance.now() - began) / 1000;
  if (status !== 0 && status !== 1) throw new Error(`audit failed: ${String(stderr)}${String(stdout)}`);
  const { events, violations } = JSON.parse(String(stdout));
  return { seconds, events, violations: violations.length };
}

const rows = Object.entries(writers).flatMap(([format, write]) =>
  [1, 10].map((copies) => {
    progress(`${format}, ${copies}`);
    write(copies);
    const runs = Array.from({ length: RUNS }, timed);
    const median = percentile(
      runs.map(({ seconds }) => seconds),
      50,
    );
    return [format, figure(runs[0].events), figure(runs[0].violations), median.toFixed(2)];
  }),
);
rmSync(folder, { recursive: true });
printTable(
  `Auditing a log against ${constraints.length} rules`,
  ['Format', 'Events', 'Violations', 'Median, s'],
  rows,
);
