import { analyse, type Analysis, type AnalysisName } from '../analysis/risks/analyse.ts';
import type { SmallestCrew } from '../analysis/risks/fewest-people.ts';
import { impliedKind, impliedSentence } from '../analysis/text/wording.ts';
import { isBreach, separationsOf } from '../model/access/conflicts.ts';
import { labelIn } from '../model/queries/lookup.ts';
import { missingManagers } from '../model/queries/reporting-lines.ts';
import { missingManagersSentence } from '../model/text/reporting-lines.ts';
import { groupImplied } from '../model/text/implied-rules.ts';
import { crewBounds, survivesSentence } from '../model/text/bounds.ts';
import { counted } from '../model/text/sentences.ts';
import { isToldByEnding } from '../model/routes/endings.ts';
import { endingLabel } from '../model/text/routes.ts';
import type { Workflow } from '../model/workflow.ts';
import { accessConflictLines, cleanUpLines, peopleLabel } from './access.ts';
import { parseFileOptions, timeoutMsOf } from './command.ts';
import { ruleRow } from './explanation.ts';
import { judgeFiles, personLabel, planLines } from './judge-files.ts';
import { DECIDING, withProgress } from './progress.ts';
import { columns, section } from './terminal.ts';

const JSON_KEYS = [
  'candidates',
  'criticalUsers',
  'blockingAbsence',
  'fewestUsers',
  'fewestUsersByEnding',
  'accessConflicts',
  'cleanUp',
  'stuckUsers',
] as const;

export function run(args: string[]): Promise<number> {
  const { values, files } = parseFileOptions(args, {
    json: { type: 'boolean' },
    timeout: { type: 'string' },
  });
  const timeoutMs = timeoutMsOf(values.timeout);
  return judgeFiles(files, values.json, (workflow) => {
    const start = performance.now();
    const only = values.json ? JSON_KEYS : undefined;
    const analysis = withProgress(stageOf, (watch) => analyse(workflow, { timeoutMs, watch, only }));
    const { verdict, fewestUsersPlan, fewestUsersRoute, ...fields } = analysis;
    return {
      verdict,
      ms: performance.now() - start,
      breaches: analysis.accessConflicts!.filter(isBreach).length,
      fields,
      describe: () => describe(workflow, analysis),
    };
  });
}

function stageOf({ verdict, unfinished, partial }: Analysis): string {
  if (verdict === 'unknown') return DECIDING;
  const left = `${counted(unfinished.length, { one: 'analysis', many: 'analyses' })} to go`;
  return partial?.fewestUsers
    ? `${left}; the smallest collusion is ${crewBounds(partial.fewestUsers)}`
    : left;
}

function describe(workflow: Workflow, analysis: Analysis): string[] {
  const access = section(
    'Access conflicts: who holds both sides of a separation',
    accessConflictLines(workflow, separationsOf(workflow)),
  );
  if (analysis.verdict === 'unsatisfiable') return ['  Run foureyes check --explain to see why.', ...access];
  if (analysis.verdict === 'unknown') return access;
  const { partial = {}, blockingAbsence, fewestUsers: count, fewestUsersPlan: plan } = analysis;
  const {
    candidates = [],
    criticalUsers = [],
    unusableGrants = [],
    impliedRules = [],
  } = { ...partial, ...analysis };
  const { fewestUsersByEnding = [], stuckUsers = [] } = { ...partial, ...analysis };
  const crew = plan && count !== undefined ? { count, atLeast: count, plan } : partial.fewestUsers;
  const survives = partial.blockingAbsence?.survives;
  const people = (ids: string[]) => peopleLabel(workflow, ids);
  const byStep = (rows: (readonly [string, string[]])[]) =>
    columns(rows.map(([step, ids]) => [labelIn(workflow.steps, step), people(ids)]));
  const crewLines = (lead: string, found: SmallestCrew) =>
    [`${lead}${crewBounds(found)}`, ...planLines(workflow, found)].map((line) => `  ${line}`);
  const part = (name: AnalysisName, title: string, lines: () => string[]) => {
    if (!analysis.unfinished.includes(name)) {
      const shown = lines();
      return section(title, shown.length > 0 ? shown : ['  none']);
    }
    const proved = name in partial ? lines() : [];
    return section(title, [
      `  unfinished: time ran out${proved.length > 0 ? '. Proved so far:' : ''}`,
      ...proved,
    ]);
  };
  return [
    ...access,
    ...(analysis.accessConflicts!.some(isBreach)
      ? part('cleanUp', 'Clean-up that ends every breach, and is proved to leave the work staffable', () =>
          cleanUpLines(workflow, analysis).map((line) => `  ${line}`),
        )
      : []),
    ...part('stuckUsers', 'Who may start a case that cannot finish', () =>
      columns(
        stuckUsers.map(({ step, users, reason }) => [
          labelIn(workflow.steps, step),
          `${people(users)}: ${reason}`,
        ]),
      ),
    ),
    ...section(
      'Rules that missing managers let pass too easily',
      columns(missingManagers(workflow).map((gap) => [gap.rule.id, missingManagersSentence(workflow, gap)])),
    ),
    ...part('criticalUsers', 'Key people, whose absence alone stops the process', () =>
      criticalUsers.map((id) => `  ${personLabel(workflow, id)}`),
    ),
    ...part('blockingAbsence', 'Smallest absence that stops it', () => {
      if (survives !== undefined) return survives > 0 ? [`  ${survivesSentence(survives)}`] : [];
      return [`  ${blockingAbsence ? people(blockingAbsence) : 'it takes more than three people'}`];
    }),
    ...(isToldByEnding(workflow)
      ? part(
          'fewestUsersByEnding',
          'Fewest people who could see a case through, for each way it can end',
          () =>
            fewestUsersByEnding.flatMap((found) =>
              crewLines(`${endingLabel(workflow, found.ending)}: `, found),
            ),
        )
      : part('fewestUsers', 'Fewest people who could do it all between them', () => crewLines('', crew!))),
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
