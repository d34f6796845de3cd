import { doubtsOf } from '../../../model/doubts.ts';
import { leaversWithAccess } from '../../../model/leavers.ts';
import { describePerson, leaversSentence } from '../../../model/text/leavers.ts';
import { counted, listed } from '../../../model/text/sentences.ts';
import { aside, bullets, markup, paragraph, table } from '../html.ts';
import type { PartWriter } from '../part.ts';

const MOST_LEAVERS = 500;

export const leaversPart: PartWriter = (workflow) => {
  const leavers = leaversWithAccess(workflow);
  if (leavers.length === 0) return {};
  const rows = leavers
    .slice(0, MOST_LEAVERS)
    .map((leaver) => [describePerson(leaver), listed(leaver.holds, 20), leaver.cause]);
  return {
    headlines: [
      {
        severity: 'critical',
        title: leaversSentence(leavers),
        detail: `${listed(leavers.map(describePerson), 6)}.`,
      },
    ],
    sections: [
      {
        title: 'Leavers who still hold access',
        content: [
          paragraph('No plan uses these people. Their access should be taken away.'),
          table('leavers', ['Person', 'Still holds', 'Inactive because'], rows),
          leavers.length > rows.length && paragraph(`And ${counted(leavers.length - rows.length, 'other')}.`),
        ],
      },
    ],
  };
};

export const doubtsPart: PartWriter = (workflow) => {
  const doubts = doubtsOf(workflow);
  if (doubts.length === 0) return {};
  const sources = listed([...new Set(doubts.map(({ source }) => source))], 6);
  const items = doubts.map(({ source, text, details = [] }) => [
    markup`<b>${source}.</b> ${text}`,
    details.map(aside),
  ]);
  return {
    headlines: [
      {
        severity: 'high',
        title: `Not yet checked: ${counted(doubts.length, 'import warning')}`,
        detail: `Importing ${sources} took guesses that could change the verdict.`,
      },
    ],
    sections: [{ title: 'Import warnings', content: bullets(items) }],
  };
};
