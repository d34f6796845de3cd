import { labelIn } from '../../../model/queries/lookup.ts';
import { firstSteps } from '../../../model/routes/first-steps.ts';
import { stepNames } from '../../../model/text/access.ts';
import { counted, PERSON } from '../../../model/text/sentences.ts';
import { hasDecisions } from '../../../model/workflow.ts';
import { paragraph, people, table, UNFINISHED } from '../html.ts';
import type { PartWriter } from '../part.ts';

export const stuckPart: PartWriter = (workflow, findings) => {
  if (findings.verdict !== 'satisfiable' || workflow.steps.length === 0) return {};
  const isWhole = findings.stuckUsers !== undefined;
  const stuckUsers = findings.stuckUsers ?? findings.partial?.stuckUsers ?? [];
  const title = 'Who gets stuck';
  if (!isWhole && stuckUsers.length === 0) {
    return {
      headlines: [
        { severity: 'high', title: 'It is not known whether every case that is started can finish' },
      ],
      sections: [
        { title, content: paragraph([UNFINISHED, ' Time ran out. Nothing is claimed either way.']) },
      ],
    };
  }
  const start = `A case starts with ${stepNames(workflow, firstSteps(workflow))}.`;
  const users = [...new Set(stuckUsers.flatMap((group) => group.users))];
  if (users.length === 0)
    return { sections: [{ title, content: paragraph(`${start} Whoever starts one, it can be finished.`) }] };
  const rows = stuckUsers.map((group) => [
    labelIn(workflow.steps, group.step),
    people(workflow, group.users),
    `${group.reason}.`,
  ]);
  const content = [
    paragraph(
      `${start} If one of these people starts it, the rest cannot be staffed within the rules${hasDecisions(workflow) ? ', at least on some route' : ''}.`,
    ),
    table('stuck', ['Step', 'Who', 'Why'], rows),
    ...(isWhole ? [] : [paragraph([UNFINISHED, ' Time ran out, so others may get stuck too.'])]),
  ];
  return {
    headlines: [
      {
        severity: 'high',
        title: `${isWhole ? '' : 'At least '}${counted(users.length, PERSON)} may start a case that cannot finish`,
        detail: `${people(workflow, users)}.`,
      },
    ],
    sections: [{ title, content }],
  };
};
