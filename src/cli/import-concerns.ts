// What imports left behind in a workflow, said beside any verdict.
import { doubtsOf } from '../model/doubts.ts';
import { leaversWithAccess } from '../model/leavers.ts';
import { leaverLine, leaversSentence } from '../model/text/leavers.ts';
import { counted } from '../model/text/sentences.ts';
import type { Workflow } from '../model/workflow.ts';
import { section } from './terminal.ts';

export function importConcerns(workflow: Workflow) {
  const [doubts, leavers] = [doubtsOf(workflow), leaversWithAccess(workflow)];
  return {
    /** For the verdict's own line. */
    phrases: [
      ...(leavers.length > 0 ? [`${counted(leavers.length, 'leaver')} with access`] : []),
      ...(doubts.length > 0 ? [counted(doubts.length, 'import warning')] : []),
    ],
    fields: {
      ...(leavers.length > 0 && { leaversWithAccess: leavers }),
      ...(doubts.length > 0 && { doubts }),
    },
    describe: () => [
      ...section(
        leaversSentence(leavers),
        leavers.map((leaver) => `  ${leaverLine(leaver)}`),
      ),
      ...section(
        'Import warnings that could change the verdict',
        doubts.flatMap(({ source, text, details = [] }) => [
          `  ${source}: ${text}`,
          ...details.map((line) => `    ${line}`),
        ]),
      ),
    ],
  };
}
