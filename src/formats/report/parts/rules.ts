import { breachesOf, isSeparation } from '../../../model/access/conflicts.ts';
import type { Findings } from '../../../model/findings.ts';
import { missingManagers } from '../../../model/queries/reporting-lines.ts';
import { hasControls } from '../../../model/queries/set-up.ts';
import { staticSentence } from '../../../model/text/access.ts';
import { missingManagersSentence } from '../../../model/text/reporting-lines.ts';
import { counted, listed, ruleSentence } from '../../../model/text/sentences.ts';
import { isEnabled, labelOf, type Constraint, type Workflow } from '../../../model/workflow.ts';
import { aside, badge, markup, paragraph, people, table, type Content } from '../html.ts';
import type { PartWriter } from '../part.ts';

export const rulesPart: PartWriter = (workflow, findings) => {
  const off = workflow.constraints.filter((rule) => !isEnabled(rule));
  return {
    headlines: [
      !hasControls(workflow) && {
        severity: 'high',
        title: 'The workflow has no controls',
        detail:
          'No rule is in force, so nothing stops one person from taking every step they are authorised for.',
      },
      off.length > 0 && {
        severity: 'high',
        title: `Switched off, and not checked: ${counted(off.length, 'rule')}`,
        detail: `${listed(
          off.map((rule) => `${labelOf(rule)} “${ruleSentence(workflow, rule, 4)}”`),
          5,
        )}.`,
      },
      ...missingManagers(workflow).map((gap) => ({
        severity: 'high' as const,
        title: `Missing managers let the rule ${labelOf(gap.rule)} pass too easily`,
        detail: missingManagersSentence(workflow, gap),
      })),
    ],
    sections: [{ title: 'Rules', content: rulesOf(workflow, findings) }],
  };
};

function rulesOf(workflow: Workflow, findings: Findings): Content {
  if (workflow.constraints.length === 0)
    return paragraph('The workflow has no rules: anyone authorised may take any step.');
  const conflicting = new Set(findings.verdict === 'unsatisfiable' ? findings.conflict?.constraints : []);
  const breached = new Set(breachesOf(workflow).map(({ constraint }) => constraint));
  const status = (rule: Constraint) => {
    if (!isEnabled(rule)) return badge('warn', 'Switched off');
    if (breached.has(rule.id)) return badge('bad', 'Breached');
    if (conflicting.has(rule.id)) return badge('bad', 'In the conflict');
    return findings.verdict === 'satisfiable' ? badge('good', 'Met by the plan') : badge('plain', 'In force');
  };
  const rows = workflow.constraints.map((rule) => [
    rule.id,
    [
      !!rule.name && markup`<b>${rule.name}.</b> `,
      `${ruleSentence(workflow, rule)}.`,
      rule.type === 'one-team' &&
        rule.teams.map((team, i) => aside(`Team ${i + 1}: ${people(workflow, team)}`)),
      isSeparation(rule) && rule.static && ` ${staticSentence(rule)}.`,
      aside(rule.note),
    ],
    status(rule),
  ]);
  return table('rules', ['Id', 'Rule and note', 'Status'], rows);
}
