import { analyse, type Analysis } from '../analysis/risks/analyse.ts';
import type { RiskName } from '../analysis/risks/risks.ts';
import { impliedKind, impliedSentence } from '../analysis/text/wording.ts';
import { labelIn } from '../model/queries/lookup.ts';
import { groupImplied } from '../model/text/implied-rules.ts';
import { counted, listed, PERSON } from '../model/text/sentences.ts';
import type { Workflow } from '../model/workflow.ts';
import { parseFileOptions, timeoutMsOf } from './command.ts';
import { ruleRow, section } from './explanation.ts';
import { judgeFiles, personLabel, planLines } from './judge-files.ts';
import { columns } from './terminal.ts';

/** On a large workflow the search for the fewest people may never end by itself. */
const DEFAULT_TIMEOUT_MS = 60_000;
const JSON_KEYS = ['candidates', 'criticalUsers', 'blockingAbsence', 'fewestUsers'] as const;
const MOST_NAMES = 8;

export function run(args: string[]): Promise<number> {
  const { values, files } = parseFileOptions(args, {
    json: { type: 'boolean' },
    timeout: { type: 'string' },
  });
  const timeoutMs = timeoutMsOf(values.timeout, DEFAULT_TIMEOUT_MS);
  return judgeFiles(files, values.json, (workflow) => {
    const start = performance.now();
    const analysis = analyse(workflow, { timeoutMs, only: values.json ? JSON_KEYS : undefined });
    const { verdict, fewestUsersPlan, ...fields } = analysis;
    return { verdict, ms: performance.now() - start, fields, describe: () => describe(workflow, analysis) };
  });
}

function describe(workflow: Workflow, analysis: Analysis): string[] {
  if (analysis.verdict === 'unsatisfiable') return ['  Run foureyes check --explain to see why.'];
  if (analysis.verdict === 'unknown') return [];
  const { candidates = [], criticalUsers = [], unusableGrants = [], impliedRules = [] } = analysis;
  const { blockingAbsence, fewestUsers = 0, fewestUsersPlan = new Map<string, string>() } = analysis;
  const people = (ids: string[], most = MOST_NAMES) =>
    listed(
      ids.map((id) => personLabel(workflow, id)),
      most,
    );
  const byStep = (rows: (readonly [string, string[]])[]) =>
    columns(rows.map(([step, ids]) => [labelIn(workflow.steps, step), people(ids)]));
  const part = (name: RiskName, title: string, lines: () => string[]) => {
    const shown = analysis.unfinished.includes(name) ? ['  unfinished: time ran out'] : lines();
    return section(title, shown.length > 0 ? shown : ['  none']);
  };
  return [
    ...part('criticalUsers', 'Key people, whose absence alone stops the process', () =>
      criticalUsers.map((id) => `  ${personLabel(workflow, id)}`),
    ),
    ...part('blockingAbsence', 'Smallest absence that stops it', () => [
      `  ${blockingAbsence ? people(blockingAbsence) : 'it takes more than three people'}`,
    ]),
    ...part('fewestUsers', 'Fewest people who could do it all between them', () => [
      `  ${counted(fewestUsers, PERSON)}`,
      ...planLines(workflow, fewestUsersPlan).map((line) => `  ${line}`),
    ]),
    ...part('unusableGrants', 'Permissions that no valid plan can use', () =>
      byStep(unusableGrants.map(({ step, users }) => [step, users])),
    ),
    ...part('impliedRules', 'Rules that are already implied', () =>
      groupImplied(impliedRules, (rule) => impliedKind(workflow, rule)).flatMap(
        ({ title, advice, rules }) => [
          `  ${title}. ${advice}`,
          ...columns(
            rules.flatMap((rule) => [
              ruleRow(workflow, rule.constraint),
              ['', impliedSentence(workflow, rule)],
            ]),
          ).map((line) => `  ${line}`),
        ],
      ),
    ),
    ...part('candidates', 'Who can take each step', () => byStep([...candidates])),
  ];
}
