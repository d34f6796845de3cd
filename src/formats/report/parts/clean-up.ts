import { breachesOf } from '../../../model/access/conflicts.ts';
import { groupLosses, lossesOf } from '../../../model/access/revocations.ts';
import type { Findings } from '../../../model/findings.ts';
import {
  blockerSentences,
  entitlementsPhrase,
  lossSentence,
  newKeyPeopleSentence,
  newlyStuckSentence,
  NO_CLEAN_UP,
} from '../../../model/text/access.ts';
import { counted } from '../../../model/text/sentences.ts';
import type { Workflow } from '../../../model/workflow.ts';
import { paragraph, people, table, UNFINISHED, type Content } from '../html.ts';
import type { PartWriter } from '../part.ts';

const MOST_LOSSES = 200;

export const cleanUpPart: PartWriter = (workflow, findings) =>
  breachesOf(workflow).length > 0
    ? { sections: [{ title: 'Clean-up', content: cleanUpOf(workflow, findings) }] }
    : {};

function cleanUpOf(workflow: Workflow, findings: Findings): Content {
  if (findings.verdict !== 'satisfiable')
    return paragraph('A clean-up is worked out only for a workflow that is known to be satisfiable.');
  const { cleanUp, cleanUpBlockers, cleanUpKeyPeople, cleanUpStuckUsers } = findings;
  if (cleanUp === undefined) return paragraph([UNFINISHED, ' Time ran out in the search for a clean-up.']);
  if (cleanUp === null) {
    const cause = cleanUpBlockers && blockerSentences(workflow, cleanUpBlockers);
    return [`There is none. ${NO_CLEAN_UP}`, ...(cause ?? [])].map(paragraph);
  }
  const groups = groupLosses(lossesOf(workflow, cleanUp));
  const rows = groups
    .slice(0, MOST_LOSSES)
    .map((group) => [
      people(workflow, group.users),
      entitlementsPhrase(workflow, group.taken),
      lossSentence(workflow, group),
    ]);
  return [
    paragraph([
      `With ${counted(cleanUp.length, 'revocation')}${cleanUp.length > 1 ? ', none of them needless' : ''}, every breach ends and the work is proved to stay staffable. `,
      cleanUpKeyPeople
        ? newKeyPeopleSentence(workflow, cleanUpKeyPeople)
        : [UNFINISHED, ' It is not known who becomes a key person by it.'],
      !cleanUpStuckUsers && [' ', UNFINISHED, ' It is not known who gets stuck by it.'],
      !!cleanUpStuckUsers?.length && ` ${newlyStuckSentence(workflow, cleanUpStuckUsers)}`,
    ]),
    table('clean-up', ['From', 'Revoke', 'Effect'], rows),
    groups.length > MOST_LOSSES &&
      paragraph(`The clean-up as CSV has the other ${counted(groups.length - MOST_LOSSES, 'group')} too.`),
  ];
}
