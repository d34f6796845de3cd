import type { LogFindings, RuleTally } from '../../../model/logs/log-audit.ts';
import { byId, labelIn } from '../../../model/queries/lookup.ts';
import { auditVerdict, gapItem, gapsOf, REFUSALS, scopeSentences } from '../../../model/text/log-audit.ts';
import { counted, listed, ruleSentence } from '../../../model/text/sentences.ts';
import type { Workflow } from '../../../model/workflow.ts';
import { aside, badge, bullets, markup, paragraph, people, table, type Content } from '../html.ts';
import type { PartWriter } from '../part.ts';

const MOST_ROWS = 50;
const MOST_NAMED = 30;

export const logPart: PartWriter = (workflow, { log }) => {
  if (!log) return {};
  const { tone, text } = auditVerdict(workflow, log);
  const gaps = gapsOf(workflow, log);
  const stepName = (id: string) => labelIn(workflow.steps, id);
  const unauthorised = log.unauthorisedPeople
    .slice(0, MOST_ROWS)
    .map(({ step, user, reason, cases }) => [
      stepName(step),
      people(workflow, [user]),
      REFUSALS[reason],
      cases,
    ]);
  const more = log.unauthorisedPeople.length - unauthorised.length;
  const unused = log.unusedPermissions.map(({ step, users, count }) => [
    stepName(step),
    people(workflow, users, count),
  ]);
  const titled = (title: string, rows: unknown[], content: Content) =>
    rows.length > 0 && markup`<h3>${title}</h3>\n${content}`;
  const content = [
    paragraph([badge(tone, text), ` ${log.file}: ${scopeSentences(log).join(' ')}`]),
    titled(
      'Not judged',
      gaps,
      bullets(
        gaps.map(({ sentence, items }) => [`${sentence}.`, aside(listed(items.map(gapItem), MOST_NAMED))]),
      ),
    ),
    titled(
      'Rules',
      log.rules,
      table(
        'log-rules',
        ['Rule', 'Cases', 'Violations', 'Not judged'],
        log.rules.map((rule) => ruleRow(workflow, log, rule)),
      ),
    ),
    titled('Acts that were not authorised', unauthorised, [
      table('log', ['Step', 'Person', 'Why', 'Cases'], unauthorised),
      more > 0 && paragraph(`The findings as CSV have ${counted(more, 'more pair')} of step and person.`),
    ]),
    titled('Permissions that were not used', unused, table('log', ['Step', 'Held by'], unused)),
  ];
  return {
    headlines: [
      tone !== 'good' && {
        severity: tone === 'bad' ? 'critical' : 'high',
        title:
          tone === 'bad'
            ? `The event log shows ${text}`
            : 'The event log does not show that the rules were kept',
        detail: [tone === 'bad' ? [] : text, gaps.map(({ sentence }) => sentence)]
          .flat()
          .map((each) => `${each}. `),
      },
    ],
    sections: [{ title: 'What the event log shows', content }],
  };
};

function ruleRow(workflow: Workflow, { examples }: LogFindings, tally: RuleTally): Content[] {
  const { constraint, cases, violations, undecided } = tally;
  const names = examples.get(constraint)!;
  const others = violations > names.length ? [counted(violations - names.length, 'other')] : [];
  return [
    [
      `${constraint}: ${ruleSentence(workflow, byId(workflow.constraints).get(constraint)!)}.`,
      violations > 0 && aside(`Broken in ${listed([...names, ...others])}`),
    ],
    cases,
    violations > 0 ? badge('bad', violations.toLocaleString('en')) : 0,
    undecided,
  ];
}
