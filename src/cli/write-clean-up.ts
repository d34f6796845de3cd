import { analyse, type Analysis } from '../analysis/risks/analyse.ts';
import { writeCleanUpCsv } from '../formats/table/write-access-csv.ts';
import { breachesOf } from '../model/access/conflicts.ts';
import { InputError } from '../model/input-error.ts';
import type { Workflow } from '../model/workflow.ts';
import { withProgress } from './progress.ts';
import { cleanUpLines } from './access.ts';

/** Without a breach the list is empty. Where there is no clean-up it is refused, so as not to look empty. */
export function cleanUpCsvOf(workflow: Workflow, timeoutMs: number): string {
  if (breachesOf(workflow).length === 0) return writeCleanUpCsv(workflow, []);
  const analysis = withProgress<unknown, Analysis>(
    () => 'looking for a clean-up',
    (watch) => analyse(workflow, { timeoutMs, watch, only: ['cleanUp'] }),
  );
  if (analysis.cleanUp) return writeCleanUpCsv(workflow, analysis.cleanUp);
  if (analysis.cleanUp === null) throw new InputError('clean-up', cleanUpLines(workflow, analysis).join(' '));
  const isUnstaffable = analysis.verdict === 'unsatisfiable';
  throw new InputError(
    'clean-up',
    isUnstaffable ? 'the work cannot be staffed as it stands' : 'time ran out',
  );
}
