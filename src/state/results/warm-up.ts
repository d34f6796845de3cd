// The solver is several times slower until the browser has optimised it, and the optimising takes a core.
// The page has that done when a workflow is opened, rather than during the first edits.
import type { Workflow } from '../../model/workflow.ts';
import { decide } from '../../solver/solve.ts';
import { briefly, runFor, type Task } from '../../solver/task.ts';
import { useDocument } from '../document/document.ts';
import { isSearchable } from './quick-verdict.ts';
import { useVerdict } from './verdict.ts';

const MOST_SLICES = 100;
const SLICE_MS = 4;
const PAUSE_MS = 10;
/** A workflow that took longer, or needs exceptions, may hold the page up between two pauses. */
const SLOWEST_MS = 1000;
/** One hard edit must not use up the time of the others. */
const MOST_PAUSES_PER_EDIT = 20;

export function warmUpAfterOpening(): void {
  let warmed: number | undefined;
  useVerdict.subscribe(({ verdict, exceptions, ms }) => {
    const { workflow, opened } = useDocument.getState();
    if (verdict === 'checking' || opened === warmed) return;
    warmed = opened;
    if (verdict === 'unknown' || exceptions || ms > SLOWEST_MS || !isSearchable(workflow)) return;
    const task = rehearse(workflow);
    const runSlice = (left: number) => {
      if (left === 0 || useDocument.getState().opened !== opened) return;
      try {
        if (!runFor(task, SLICE_MS)) setTimeout(runSlice, PAUSE_MS, left - 1);
      } catch {
        // Nobody asked this question, so nobody is told that it failed.
      }
    };
    setTimeout(runSlice, PAUSE_MS, MOST_SLICES);
  });
}

/** Solves the workflow, then takes each step in turn from its person. */
function* rehearse(workflow: Workflow): Task<void> {
  const previous = yield* decide(workflow);
  if (previous.verdict !== 'satisfiable') return;
  for (const [i, step] of workflow.steps.entries()) {
    yield;
    const steps = workflow.steps.with(i, { ...step, barred: [previous.plan.get(step.id)!] });
    yield* briefly(decide({ ...workflow, steps }, { previous }), MOST_PAUSES_PER_EDIT);
  }
}
