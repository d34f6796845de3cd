// The sections that show the workflow itself: its diagram, rules and steps.
import { authorisedCounts, grantOf } from '../../model/queries/authorisation.ts';
import type { Findings } from '../../model/findings.ts';
import { leftOut } from '../../model/queries/left-out.ts';
import { byId, labelIn, unitPath } from '../../model/queries/lookup.ts';
import { classNoun, listed, ruleSentence } from '../../model/text/sentences.ts';
import {
  isEnabled,
  labelOf,
  type Constraint,
  type Step,
  type User,
  type Workflow,
} from '../../model/workflow.ts';
import { writeSvg } from '../svg/svg.ts';
import { aside, badge, Markup, markup, paragraph, people, table, UNFINISHED, type Content } from './html.ts';

/** Wider than this, a diagram is too small to read on an upright page. */
const WIDEST_UPRIGHT = 1500;

export function diagramOf(workflow: Workflow, findings: Findings): { figure: Markup; isWide: boolean } {
  const plan = findings.verdict === 'satisfiable' ? findings.plan : undefined;
  const conflict = findings.verdict === 'unsatisfiable' ? findings.conflict : undefined;
  const svg = writeSvg(workflow, { plan, conflict });
  const [width, height] = /viewBox="([^"]*)"/.exec(svg)![1].split(' ').slice(2).map(Number);
  const caption = [
    'Arrows give the order of work. Labelled lines are rules: solid between people, dashed between units.',
    plan && ' Each card shows who takes the step in the plan below.',
    conflict && ' The conflict is in red.',
  ];
  return {
    figure: markup`<figure><div class="picture" tabindex="0">${new Markup(svg)}</div><figcaption>${caption}</figcaption></figure>`,
    isWide: width > WIDEST_UPRIGHT && width > 1.3 * height,
  };
}

export function rulesOf(workflow: Workflow, findings: Findings): Content {
  if (workflow.constraints.length === 0)
    return paragraph('The workflow has no rules: anyone authorised may take any step.');
  const conflicting = new Set(findings.verdict === 'unsatisfiable' ? findings.conflict?.constraints : []);
  const status = (rule: Constraint) => {
    if (!isEnabled(rule)) return badge('warn', 'Switched off');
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
      aside(rule.note),
    ],
    status(rule),
  ]);
  return table('rules', ['Id', 'Rule and note', 'Status'], rows);
}

/** The steps with who may take them and, where there is a plan, who does. */
export function stepsOf(workflow: Workflow, findings: Findings): Content {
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
    return [table('steps', ['Step', 'People authorised'], rows), leftOutOf(workflow)];
  }
  const rows = workflow.steps.map((step) => {
    const user = byId(workflow.users).get(findings.plan.get(step.id)!)!;
    return [
      describe(step),
      [people(workflow, [user.id]), aside(unitPath(workflow, user.unit).map(labelOf).join(' › '))],
      authorityOf(workflow, user, step),
      countOf(step),
      findings.candidates?.get(step.id)?.length ?? UNFINISHED,
    ];
  });
  return [
    paragraph(
      'One valid plan; there may be others. “Able” counts those of the authorised who take the step in at least one valid plan.',
    ),
    table('plan', ['Step', 'Taken by', 'Authority', 'Authorised', 'Able'], rows),
    leftOutOf(workflow),
  ];
}

function authorityOf({ roles }: Workflow, user: User, step: Step): string {
  const { direct, through } = grantOf(roles, user, step.id);
  const names = through.map((role) => labelIn(roles, role));
  return listed(direct ? ['Direct grant', ...names] : names, 4);
}

function leftOutOf(workflow: Workflow): Content {
  return leftOut(workflow).map((group) => {
    const steps = listed(group.steps.map((id) => labelIn(workflow.steps, id)));
    const who = people(
      workflow,
      group.people.map(({ id }) => id),
    );
    return paragraph(
      markup`<b>Left out</b> of ${steps} for having no ${classNoun(workflow, group.level).one}: ${who}.`,
    );
  });
}
