import { writePlanCsv } from '../formats/table/write-csv.ts';
import { InputError } from '../model/input-error.ts';
import type { Workflow } from '../model/workflow.ts';
import { solve, type Outcome } from '../solver/solve.ts';
import { DECIDING, withProgress } from './progress.ts';

export function planCsvOf(workflow: Workflow, timeoutMs: number): string {
  const solved = withProgress<void, Outcome>(
    () => DECIDING,
    (watch) => solve(workflow, { timeoutMs, watch }),
  );
  if (solved.verdict === 'satisfiable') return writePlanCsv(workflow, solved);
  throw new InputError(
    'plan',
    solved.verdict === 'unknown' ? 'time ran out' : 'the work cannot be staffed; check --explain says why',
  );
}
