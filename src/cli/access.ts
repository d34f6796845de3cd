// Access conflicts and their clean-up, for people.
import type { Analysis } from '../analysis/risks/analyse.ts';
import { causesOf } from '../model/access/causes.ts';
import { conflictingRoles, type Separation } from '../model/access/conflicts.ts';
import { groupLosses, lossesOf } from '../model/access/revocations.ts';
import { labelIn } from '../model/queries/lookup.ts';
import {
  blockerSentences,
  causePhrase,
  conflictStatus,
  entitlementsPhrase,
  lossSentence,
  newKeyPeopleSentence,
  newlyStuckSentence,
  NO_CLEAN_UP,
  togetherPhrase,
} from '../model/text/access.ts';
import { counted, listed, ruleSentence } from '../model/text/sentences.ts';
import type { Workflow } from '../model/workflow.ts';
import { personLabel } from './judge-files.ts';
import { columns } from './terminal.ts';

const MOST_NAMES = 8;
const MOST_GROUPS = 10;

export function peopleLabel(workflow: Workflow, ids: readonly string[]): string {
  const names = ids.slice(0, MOST_NAMES).map((id) => personLabel(workflow, id));
  return listed(ids.length > MOST_NAMES ? [...names, counted(ids.length - MOST_NAMES, 'other')] : names);
}

const more = (groups: unknown[], format: string) =>
  groups.length > MOST_GROUPS
    ? [`and ${groups.length - MOST_GROUPS} more; foureyes convert --to ${format} lists them all`]
    : [];

export function accessConflictLines(workflow: Workflow, rules: Separation[]): string[] {
  return rules.flatMap((rule) => {
    const causes = causesOf(workflow, rule);
    const rows = [
      ...conflictingRoles(workflow, rule).map(
        ({ role, steps }) =>
          [
            'Role',
            `${labelIn(workflow.roles, role)} brings ${togetherPhrase(workflow, steps)} by itself`,
          ] as const,
      ),
      ...causes
        .slice(0, MOST_GROUPS)
        .map(
          (cause) =>
            [
              conflictStatus(cause),
              `${peopleLabel(workflow, cause.users)}: ${causePhrase(workflow, cause.held)}`,
            ] as const,
        ),
      ...more(causes, 'conflicts').map((line) => ['', line] as const),
    ];
    return rows.length > 0
      ? [`  ${rule.id}  ${ruleSentence(workflow, rule)}`, ...columns(rows).map((line) => `  ${line}`)]
      : [];
  });
}

export function cleanUpLines(
  workflow: Workflow,
  { cleanUp, cleanUpBlockers, cleanUpKeyPeople, cleanUpStuckUsers }: Analysis,
): string[] {
  if (cleanUp === undefined) return [];
  if (cleanUp === null) {
    const cause = cleanUpBlockers && blockerSentences(workflow, cleanUpBlockers);
    return [`None. ${NO_CLEAN_UP}`, ...(cause ?? ['Time ran out before the cause was found.'])];
  }
  const groups = groupLosses(lossesOf(workflow, cleanUp));
  return [
    ...groups
      .slice(0, MOST_GROUPS)
      .map(
        (group) =>
          `From ${peopleLabel(workflow, group.users)}, revoke ${entitlementsPhrase(workflow, group.taken)}. ${lossSentence(workflow, group)}`,
      ),
    ...more(groups, 'clean-up'),
    cleanUpKeyPeople
      ? newKeyPeopleSentence(workflow, cleanUpKeyPeople)
      : 'Time ran out before it was known who becomes a key person by it.',
    ...(cleanUpStuckUsers ? [] : ['Time ran out before it was known who gets stuck by it.']),
    ...(cleanUpStuckUsers?.length ? [newlyStuckSentence(workflow, cleanUpStuckUsers)] : []),
  ];
}
