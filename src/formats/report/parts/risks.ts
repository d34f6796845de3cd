import type { Staffed } from '../../../model/findings.ts';
import { labelIn } from '../../../model/queries/lookup.ts';
import { hasControls } from '../../../model/queries/set-up.ts';
import { isToldByEnding, type Ending } from '../../../model/routes/endings.ts';
import { crewBounds, survivesSentence } from '../../../model/text/bounds.ts';
import { endingLabel } from '../../../model/text/routes.ts';
import { groupImplied, NOTHING_IMPLIED } from '../../../model/text/implied-rules.ts';
import { counted, listed, PERSON } from '../../../model/text/sentences.ts';
import { hasDecisions, type Plan, type Route, type Workflow } from '../../../model/workflow.ts';
import {
  aside,
  badge,
  bullets,
  markup,
  paragraph,
  people,
  table,
  takenPhrase,
  UNFINISHED,
  type Content,
} from '../html.ts';
import type { Part, PartWriter } from '../part.ts';

export const risksPart: PartWriter = (workflow, findings) => {
  if (findings.verdict !== 'satisfiable') {
    const content = paragraph('Risks are analysed only for a workflow that is known to be satisfiable.');
    return { sections: [{ title: 'Risks', content }] };
  }
  return {
    headlines: headlinesOf(workflow, findings),
    sections: [{ title: 'Risks', content: risksOf(workflow, findings) }],
  };
};

function headlinesOf(workflow: Workflow, findings: Staffed): Part['headlines'] {
  const { blockingAbsence, unusableGrants, impliedRules } = findings;
  const criticalUsers = findings.criticalUsers ?? findings.partial?.criticalUsers;
  const crews = crewsOf(workflow, findings);
  // A case that ends at once, as on a rejection, needs one person and shows nothing.
  const alone = crews?.filter((crew) => crew.plan.size > 1 && sizeOf(crew) === 1) ?? [];
  const endings = listed(
    alone.flatMap(({ ending }) => (ending ? `“${endingLabel(workflow, ending)}”` : [])),
    4,
    'or',
  );
  const unusable = unusableGrants?.reduce((sum, { users }) => sum + users.length, 0);
  return [
    alone.length > 0 && {
      severity: 'high',
      title: endings
        ? `One person alone could take a case to ${endings}`
        : 'One person could do every step alone',
      detail: `For example, ${people(workflow, [...new Set(alone.flatMap(({ plan }) => [...plan.values()]))])}.`,
    },
    ([findings.criticalUsers, blockingAbsence, crews, unusableGrants, impliedRules].includes(undefined) ||
      !crews?.every(isProved)) && {
      severity: 'high',
      title: 'Some risk analyses are unfinished',
    },
    !!criticalUsers?.length && {
      severity: 'medium',
      title: `The process depends on ${findings.criticalUsers ? '' : 'at least '}${counted(criticalUsers.length, { one: 'key person', many: 'key people' })}`,
      detail: `${people(workflow, criticalUsers)}.`,
    },
    !!unusable && { severity: 'low', title: `No valid plan can use ${counted(unusable, 'permission')}` },
  ];
}

/** The short result, and what lies behind it. */
type Result = [Content, Content];

function risksOf(workflow: Workflow, findings: Staffed): Content {
  const row = <Found>(
    title: string,
    meaning: string,
    found: Found | undefined,
    show: (found: Found) => Result,
    soFar?: Content,
  ) => [
    [markup`<b>${title}</b>`, aside(meaning)],
    ...(found !== undefined
      ? show(found)
      : [
          UNFINISHED,
          soFar ? ['Time ran out. Proved so far: ', soFar] : 'Time ran out. Nothing is claimed either way.',
        ]),
  ];
  const listRow = <Item>(
    title: string,
    meaning: string,
    [all, some]: (Item[] | undefined)[],
    show: (found: Item[]) => Result,
  ) => row(title, meaning, all, show, some?.length ? show(some)[1] : undefined);
  const { partial = {} } = findings;
  const survives = partial.blockingAbsence?.survives;
  const none = (words: string): Result => [badge('good', 'None'), words];
  const rows = [
    listRow(
      'Key people',
      `Their absence alone stops the process${hasDecisions(workflow) ? ', at least on some route' : ''}`,
      [findings.criticalUsers, partial.criticalUsers],
      (ids) =>
        ids.length > 0
          ? [badge('warn', counted(ids.length, PERSON)), people(workflow, ids)]
          : none('The process goes on without any one person.'),
    ),
    row(
      'Smallest absence',
      'The fewest whose absence stops it',
      findings.blockingAbsence,
      (ids) =>
        ids
          ? [
              badge(ids.length === 1 ? 'warn' : 'plain', counted(ids.length, PERSON)),
              `For example, ${people(workflow, ids)}.`,
            ]
          : [badge('good', 'More than 3'), 'The process survives the absence of any three people.'],
      survives ? survivesSentence(survives) : undefined,
    ),
    ...(crewsOf(workflow, findings) ?? [undefined]).map((crew) =>
      row(
        'Smallest collusion',
        crew?.ending
          ? `The fewest who, by any route, could take a case to “${endingLabel(workflow, crew.ending)}”`
          : 'The fewest who could do every step between them',
        crew && isProved(crew) ? crew : undefined,
        (found) => collusion(workflow, found),
        crew && [
          `it takes ${crewBounds({ atLeast: crew.atLeast ?? 0, count: sizeOf(crew) })}. These could:`,
          collusion(workflow, crew)[1],
        ],
      ),
    ),
    listRow(
      'Unusable permissions',
      'Granted, but used by no valid plan',
      [findings.unusableGrants, partial.unusableGrants],
      (grants) => {
        if (grants.length === 0) return none('Every permission is used by some valid plan.');
        const count = grants.reduce((sum, { users }) => sum + users.length, 0);
        const lines = grants.map(
          ({ step, users }) => `${labelIn(workflow.steps, step)}: ${people(workflow, users)}`,
        );
        return [badge('plain', counted(count, 'permission')), bullets(lines)];
      },
    ),
    listRow(
      'Implied rules',
      'No plan could break them today',
      [findings.impliedRules, partial.impliedRules],
      (rules) => {
        if (!hasControls(workflow)) return [badge('plain', 'None'), 'No rule is in force.'];
        if (rules.length === 0) return none(NOTHING_IMPLIED);
        const groups = groupImplied(rules, ({ kind }) => kind).map(({ title, advice, rules }) => [
          paragraph(markup`<b>${title}.</b> ${advice}`),
          bullets(rules.map(({ constraint, reason }) => markup`<b>${constraint}</b> ${reason}`)),
        ]);
        return [badge('plain', counted(rules.length, 'rule')), groups];
      },
    ),
  ];
  return workflow.steps.length > 0
    ? table('risks', ['Risk', 'Result', 'Detail'], rows)
    : paragraph('Without steps there are none.');
}

interface Crew {
  plan: Plan;
  ending?: Ending;
  route?: Route;
  /** No plan has fewer people. Absent if this one is known to have the fewest. */
  atLeast?: number;
}

const sizeOf = ({ plan }: Crew) => new Set(plan.values()).size;
const isProved = (crew: Crew) => (crew.atLeast ?? Infinity) >= sizeOf(crew);

/** One for each way in which a case can end, or one in all if there is none. Undefined if time ran out before any was found. */
function crewsOf(
  workflow: Workflow,
  { fewestUsersPlan: plan, fewestUsersByEnding, partial = {} }: Staffed,
): Crew[] | undefined {
  if (isToldByEnding(workflow)) return fewestUsersByEnding ?? partial.fewestUsersByEnding;
  return plan ? [{ plan }] : partial.fewestUsers && [partial.fewestUsers];
}

function collusion(workflow: Workflow, { plan, route }: Crew): Result {
  const crew = [...new Set(plan.values())];
  const shareOf = (user: string) =>
    workflow.steps.filter(({ id }) => plan.get(id) === user).map(({ id }) => labelIn(workflow.steps, id));
  return [
    badge(crew.length === 1 ? 'warn' : 'plain', counted(crew.length, PERSON)),
    [
      bullets(crew.map((user) => `${people(workflow, [user])}: ${listed(shareOf(user))}`)),
      route && aside(`For example, if ${takenPhrase(workflow, route)}`),
    ],
  ];
}
