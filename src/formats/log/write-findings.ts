import type { LogAudit } from '../../model/logs/log-audit.ts';
import { byId, labelIn } from '../../model/queries/lookup.ts';
import { auditVerdict, gapsOf, REFUSALS, ruleTallyText, scopeSentences } from '../../model/text/log-audit.ts';
import { counted, ruleSentence } from '../../model/text/sentences.ts';
import type { Workflow } from '../../model/workflow.ts';
import { csvFile, csvLine } from '../table/csv-lines.ts';

const HEADINGS = ['Finding', 'Case', 'Rule', 'Step', 'Person', 'Detail'];
const MOST_STEPS_NAMED = 8;

const ROWS_IN_A_PART = 10_000;

/** In parts, since millions of findings would not fit in one string. */
export function* writeFindingsCsv(workflow: Workflow, audit: LogAudit): Generator<string> {
  yield csvFile([csvLine(HEADINGS)]);
  const lines: string[] = [];
  for (const line of findingLines(workflow, audit)) {
    if (lines.push(`${line}\r\n`) === ROWS_IN_A_PART) yield lines.splice(0).join('');
  }
  yield lines.join('');
}

/** What was not judged has rows too, so that a short file cannot pass for a clean log. */
function* findingLines(workflow: Workflow, audit: LogAudit): Generator<string> {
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
  const row = (finding: string, { case: name = '', constraint = '', step = '', user = '' }, detail = '') =>
    csvLine([finding, name, constraint, step && stepName(step), user, detail]);

  yield row('Result', {}, [`${auditVerdict(workflow, audit).text}.`, ...scopeSentences(audit)].join(' '));
  for (const rule of audit.rules) {
    yield row(
      'Rule',
      { constraint: rule.constraint },
      `${sentences.get(rule.constraint)}. ${ruleTallyText(rule)}.`,
    );
  }
  for (const { sentence, items } of gapsOf(workflow, audit)) {
    if (items.length === 0) yield row('Not judged', {}, sentence);
    for (const { name, events } of items) {
      yield row('Not judged', {}, `${name}${events ? `, ${counted(events, 'event')}` : ''}. ${sentence}`);
    }
  }
  for (const found of audit.violations) yield row('Violation', found, sentences.get(found.constraint));
  for (const act of audit.unauthorised) {
    yield row('Unauthorised act', act, REFUSALS[reasons.get(JSON.stringify([act.step, act.user]))!]);
  }
  for (const { step, count, users } of audit.unusedPermissions) {
    for (const user of users) yield row('Unused permission', { step, user });
    if (count > users.length)
      yield row('Unused permission', { step }, counted(count - users.length, 'other'));
  }
}
