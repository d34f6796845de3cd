// A log's audit for people. Long lists are cut short; --json and --to csv have all.
import type { LogFindings } from '../model/logs/log-audit.ts';
import { byId, labelIn } from '../model/queries/lookup.ts';
import {
  auditVerdict,
  gapItem,
  gapsOf,
  REFUSALS,
  ruleTallyText,
  scopeSentences,
} from '../model/text/log-audit.ts';
import { counted, listed, PERSON, ruleSentence } from '../model/text/sentences.ts';
import type { Workflow } from '../model/workflow.ts';
import { personLabel } from './judge-files.ts';
import { columns, section } from './terminal.ts';

const MOST_ROWS = 20;
const MOST_NAMED = 8;

export function auditLines(workflow: Workflow, log: LogFindings): string[] {
  const stepName = (id: string) => labelIn(workflow.steps, id);
  const read = Object.entries(log.columns).flatMap(([field, column]) => (column ? `${field}=${column}` : []));
  const gaps = gapsOf(workflow, log).flatMap(({ sentence, items }) => [
    `  ${sentence}`,
    ...(items.length > 0 ? [`    ${listed(items.map(gapItem), MOST_NAMED)}`] : []),
  ]);
  const rules = log.rules.flatMap((tally) => {
    const examples = log.examples.get(tally.constraint)!.slice(0, 3);
    return [
      `  ${tally.constraint}: ${ruleSentence(workflow, byId(workflow.constraints).get(tally.constraint)!, MOST_NAMED)}`,
      `    ${ruleTallyText(tally)}${examples.length > 0 ? `. First broken in ${listed(examples)}` : ''}`,
    ];
  });
  const unauthorised = columns(
    log.unauthorisedPeople
      .slice(0, MOST_ROWS)
      .map(({ step, user, reason, cases }) => [
        stepName(step),
        `${personLabel(workflow, user)} in ${counted(cases, 'case')}: ${REFUSALS[reason]}`,
      ]),
  );
  const more = log.unauthorisedPeople.length - MOST_ROWS;
  const unused = log.unusedPermissions.map(({ step, count, users }): [string, string] => [
    stepName(step),
    count > MOST_NAMED ? counted(count, PERSON) : listed(users.map((id) => personLabel(workflow, id))),
  ]);
  return [
    `${log.file}: ${auditVerdict(workflow, log).text}`,
    ...[...scopeSentences(log), `Columns: ${read.join(', ')}`].map((line) => `  ${line}`),
    ...section('Not judged', gaps),
    ...section('Rules', rules),
    ...section(
      'Acts that were not authorised',
      more > 0 ? [...unauthorised, `  and ${more} more`] : unauthorised,
    ),
    ...section('Permissions that were not used', columns(unused)),
  ];
}
