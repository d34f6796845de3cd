// The steps, with who may take them and, where there is a plan, who does.
import type { Findings } from '../../../model/findings.ts';
import { authorisedCounts, grantOf } from '../../../model/queries/authorisation.ts';
import { leftOut, type LeftOut } from '../../../model/queries/left-out.ts';
import { byId, labelIn, unitPath } from '../../../model/queries/lookup.ts';
import { routePhrase } from '../../../model/text/routes.ts';
import { classNoun, counted, listed, PERSON } from '../../../model/text/sentences.ts';
import { labelOf, type Step, type User, type Workflow } from '../../../model/workflow.ts';
import { aside, badge, bullets, paragraph, people, table, UNFINISHED, type Content } from '../html.ts';
import type { Headline, PartWriter } from '../part.ts';

export const stepsPart: PartWriter = (workflow, findings) => ({
  headlines: leftOut(workflow).map((group) => leftOutHeadline(workflow, group)),
  sections: [
    { title: findings.verdict === 'satisfiable' ? 'Plan' : 'Steps', content: stepsOf(workflow, findings) },
  ],
});

function stepsOf(workflow: Workflow, findings: Findings): Content {
  if (workflow.steps.length === 0) return paragraph('The workflow has no steps.');
  const authorised = authorisedCounts(workflow);
  const describe = (step: Step) => [
    labelOf(step),
    step.pinned !== undefined && aside(`Pinned to ${people(workflow, [step.pinned])}`),
    aside(step.note),
  ];
  const countOf = (step: Step) => authorised.get(step.id) ?? 0;
  if (findings.verdict !== 'satisfiable') {
    const rows = workflow.steps.map((step) => [describe(step), countOf(step) || badge('bad', 'Nobody')]);
    return table('steps', ['Step', 'People authorised'], rows);
  }
  const exceptionsFor = (step: Step) =>
    bullets(
      (findings.exceptions ?? [])
        .filter((exception) => exception.step === step.id)
        .map(({ user, when }) => `but ${people(workflow, [user])} if ${routePhrase(workflow, when)}`),
    );
  const rows = workflow.steps.map((step) => {
    const user = byId(workflow.users).get(findings.plan.get(step.id)!)!;
    return [
      describe(step),
      [
        people(workflow, [user.id]),
        aside(unitPath(workflow, user.unit).map(labelOf).join(' › ')),
        exceptionsFor(step),
      ],
      authorityOf(workflow, user, step),
      countOf(step),
      (findings.candidates ?? findings.partial?.candidates)?.get(step.id)?.length ?? UNFINISHED,
    ];
  });
  return [
    paragraph(
      'One valid plan; there may be others. “Able” counts those of the authorised who take the step in at least one valid plan.',
    ),
    findings.exceptions &&
      paragraph(
        'For some steps the person depends on the route. The first exception that applies is the one to follow.',
      ),
    table('plan', ['Step', 'Taken by', 'Authority', 'Authorised', 'Able'], rows),
  ];
}

function authorityOf({ roles }: Workflow, user: User, step: Step): string {
  const { direct, through } = grantOf(roles, user, step.id);
  const names = through.map((role) => labelIn(roles, role));
  return listed(direct ? ['Direct grant', ...names] : names, 4);
}

function leftOutHeadline(workflow: Workflow, group: LeftOut): Headline {
  const steps = listed(
    group.steps.map((id) => labelIn(workflow.steps, id)),
    6,
  );
  const ids = group.people.map(({ id }) => id);
  return {
    severity: 'low',
    title: `Left out of ${steps} for having no ${classNoun(workflow, group.level).one}: ${counted(ids.length, PERSON)}`,
    detail: `${people(workflow, ids)}.`,
  };
}
