import type { LogAudit } from '../../model/logs/log-audit.ts';
import { byId, labelIn } from '../../model/queries/lookup.ts';
import { auditVerdict, gapsOf, REFUSALS, ruleTallyText, scopeSentences } from '../../model/text/log-audit.ts';
import { counted, ruleSentence } from '../../model/text/sentences.ts';
import type { Workflow } from '../../model/workflow.ts';
import { csvFile, csvLine } from '../table/csv-lines.ts';

const HEADINGS = ['Finding', 'Case', 'Rule', 'Step', 'Person', 'Detail'];
const MOST_STEPS_NAMED = 8;

/** A row for each finding, and for each thing that was not judged, so that a short file cannot pass for a clean log. */
export function writeFindingsCsv(workflow: Workflow, audit: LogAudit): string {
  const stepName = (id: string) => labelIn(workflow.steps, id);
  const sentences = new Map(
    audit.rules.map(({ constraint }) => [
      constraint,
      ruleSentence(workflow, byId(workflow.constraints).get(constraint)!, MOST_STEPS_NAMED),
    ]),
  );
  const reasons = new Map(
    audit.unauthorisedPeople.map(({ step, user, reason }) => [JSON.stringify([step, user]), reason]),
  );
  const lines = [csvLine(HEADINGS)];
  const add = (finding: string, { case: name = '', constraint = '', step = '', user = '' }, detail = '') =>
    lines.push(csvLine([finding, name, constraint, step && stepName(step), user, detail]));

  add('Result', {}, [`${auditVerdict(workflow, audit).text}.`, ...scopeSentences(audit)].join(' '));
  for (const rule of audit.rules) {
    add(
      'Rule',
      { constraint: rule.constraint },
      `${sentences.get(rule.constraint)}. ${ruleTallyText(rule)}.`,
    );
  }
  for (const { sentence, items } of gapsOf(workflow, audit)) {
    if (items.length === 0) add('Not judged', {}, sentence);
    for (const { name, events } of items) {
      add('Not judged', {}, `${name}${events ? `, ${counted(events, 'event')}` : ''}. ${sentence}`);
    }
  }
  for (const found of audit.violations) add('Violation', found, sentences.get(found.constraint));
  for (const act of audit.unauthorised) {
    add('Unauthorised act', act, REFUSALS[reasons.get(JSON.stringify([act.step, act.user]))!]);
  }
  for (const { step, count, users } of audit.unusedPermissions) {
    for (const user of users) add('Unused permission', { step, user });
    if (count > users.length) add('Unused permission', { step }, counted(count - users.length, 'other'));
  }
  return csvFile(lines);
}
