import { writePlanCsv } from '../formats/table/write-csv.ts';
import { InputError } from '../model/input-error.ts';
import type { Workflow } from '../model/workflow.ts';
import { solve } from '../solver/solve.ts';

export function planCsvOf(workflow: Workflow, timeoutMs: number): string {
  const solved = solve(workflow, { timeoutMs });
  if (solved.verdict === 'satisfiable') return writePlanCsv(workflow, solved);
  throw new InputError(
    'plan',
    solved.verdict === 'unknown' ? 'time ran out' : 'the work cannot be staffed; check --explain says why',
  );
}
