import { causesOf, conflictCounts, type ConflictCause } from '../../../model/access/causes.ts';
import {
  acceptanceNotes,
  conflictingRoles,
  isBreach,
  separationsOf,
  type Separation,
} from '../../../model/access/conflicts.ts';
import { groupBy } from '../../../model/group-by.ts';
import { labelIn } from '../../../model/queries/lookup.ts';
import { causePhrase, conflictStatus, stepNames, togetherPhrase } from '../../../model/text/access.ts';
import { counted, listed, PERSON } from '../../../model/text/sentences.ts';
import type { Workflow } from '../../../model/workflow.ts';
import { aside, badge, markup, paragraph, people, table, type Content } from '../html.ts';
import type { Headline, PartWriter } from '../part.ts';

const MOST_CAUSES = 20;

interface RuleCauses {
  rule: Separation;
  causes: ConflictCause[];
  roles: ReturnType<typeof conflictingRoles>;
}

export const accessConflictsPart: PartWriter = (workflow) => {
  const counts = conflictCounts(workflow, separationsOf(workflow));
  if (counts.length === 0) return {};
  const rules = counts.map(({ rule }) => ({
    rule,
    causes: causesOf(workflow, rule),
    roles: conflictingRoles(workflow, rule),
  }));
  const rows = rules.flatMap((each) => rowsOf(workflow, each));
  const content =
    rows.length === 0
      ? paragraph('Nobody holds two steps that a rule keeps apart.')
      : [
          paragraph(
            'These people hold two steps that a rule keeps apart. It is a breach where nobody may even hold both, unless it is accepted. Otherwise only a check in each case stops them doing both.',
          ),
          table('conflicts', ['Rule', 'Who', 'What they hold', 'Status'], rows),
        ];
  return {
    headlines: [...rules.map((each) => breachHeadline(workflow, each)), ...lesserHeadlines(workflow, rules)],
    sections: [{ title: 'Access conflicts', content }],
  };
};

const usersOf = (causes: ConflictCause[]) => [...new Set(causes.flatMap(({ users }) => users))];
const hold = (users: string[]) => `${counted(users.length, PERSON)} ${users.length === 1 ? 'holds' : 'hold'}`;

function breachHeadline(workflow: Workflow, { rule, causes }: RuleCauses): Headline | false {
  const users = usersOf(causes.filter(isBreach));
  const steps =
    rule.steps.length === 2
      ? togetherPhrase(workflow, rule.steps)
      : `two or more of ${stepNames(workflow, rule.steps)}`;
  return (
    users.length > 0 && {
      severity: 'critical',
      title: `Breach of ${rule.name || rule.id}: ${hold(users)} ${steps}, which nobody may`,
      detail: `${people(workflow, users)}.`,
    }
  );
}

function lesserHeadlines(workflow: Workflow, rules: RuleCauses[]): (Headline | false)[] {
  const causes = rules.flatMap((each) => each.causes);
  const accepted = usersOf(causes.filter((cause) => cause.accepted));
  const others = usersOf(causes.filter((cause) => !cause.accepted && !cause.static));
  const roles = [...new Set(rules.flatMap((each) => each.roles).map(({ role }) => role))];
  return [
    roles.length > 0 && {
      severity: rules.some((each) => each.rule.static && each.roles.length > 0) ? 'high' : 'medium',
      title: `${counted(roles.length, 'role')} ${roles.length === 1 ? 'brings' : 'bring'} both sides of a separation`,
      detail: `${listed(
        roles.map((id) => labelIn(workflow.roles, id)),
        10,
      )}.`,
    },
    others.length > 0 && {
      severity: 'medium',
      title: `${hold(others)} both sides of a separation`,
      detail: 'Only a check in each case stops them doing both.',
    },
    accepted.length > 0 && {
      severity: 'medium',
      title: `${hold(accepted)} conflicting steps by an accepted exception`,
      detail: `${people(workflow, accepted)}.`,
    },
  ];
}

function rowsOf(workflow: Workflow, { rule, causes, roles }: RuleCauses): Content[][] {
  const id = markup`<b>${rule.id}</b>`;
  const causeRow = (cause: ConflictCause, users: string[], note?: string) => [
    id,
    people(workflow, users),
    [causePhrase(workflow, cause.held), aside(note)],
    badge(isBreach(cause) ? 'bad' : 'plain', conflictStatus(cause)),
  ];
  const open = causes.filter(({ accepted }) => !accepted);
  const rest = open.slice(MOST_CAUSES);
  return [
    ...roles.map(({ role, steps }) => [
      id,
      `The role ${labelIn(workflow.roles, role)}`,
      `${stepNames(workflow, steps)}, by itself`,
      badge(rule.static ? 'warn' : 'plain', 'Role'),
    ]),
    ...open.slice(0, MOST_CAUSES).map((cause) => causeRow(cause, cause.users)),
    ...(rest.length > 0
      ? [
          causeRow(rest[0], usersOf(rest)).with(
            2,
            `In ${counted(rest.length, 'other way')}, which the list of conflicts (CSV) gives`,
          ),
        ]
      : []),
    // Every acceptance is shown, since its note is what the reviewer signs for.
    ...causes
      .filter(({ accepted }) => accepted)
      .flatMap((cause) =>
        [...groupBy(cause.users, (user) => acceptanceNotes(rule).get(user))].map(([note, users]) =>
          causeRow(cause, users, note),
        ),
      ),
  ];
}
