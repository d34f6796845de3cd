// The open workflow and its history. Workflows are immutable and share what an edit leaves
// alone, so an undo step is just the earlier workflow.
import { create } from 'zustand';
import { assertStillOpens, workflowBytes } from '../../formats/json/workflow-size.ts';
import { InputError } from '../../model/input-error.ts';
import { assertWithinLimits } from '../../model/schema/limits.ts';
import { emptyWorkflow, type Workflow } from '../../model/workflow.ts';
import { mark } from './marks.ts';
import { dismissToast, toast } from '../view/toasts.ts';

interface Revision {
  label: string;
  workflow: Workflow;
}

interface DocumentState {
  workflow: Workflow;
  past: readonly Revision[];
  future: readonly Revision[];
  /** Goes up each time another workflow is opened. Use it as a `key` to reset a view. */
  opened: number;
}

const MOST_UNDO_STEPS = 200;

export const useDocument = create<DocumentState>(() => ({
  workflow: emptyWorkflow(),
  past: [],
  future: [],
  opened: 0,
}));

export const getWorkflow = (): Workflow => useDocument.getState().workflow;

/** The open workflow, or a part of it: `useWorkflow((workflow) => workflow.steps)`. */
export function useWorkflow(): Workflow;
export function useWorkflow<Part>(select: (workflow: Workflow) => Part): Part;
export function useWorkflow(select: (workflow: Workflow) => unknown = (workflow) => workflow): unknown {
  return useDocument((state) => select(state.workflow));
}

export interface EditOptions {
  /** Edits in a row with the same gesture, such as the moves of one drag, are one undo step until `endGesture`. */
  gesture?: string;
}

let openGesture: string | undefined;

export function endGesture(): void {
  openGesture = undefined;
}

/**
 * Applies a pure edit as one undo step and gives back what it returned.
 * If it throws an InputError, that is shown, nothing changes, and the result is undefined.
 */
export function edit<Result extends Workflow | { workflow: Workflow }>(
  label: string,
  change: (workflow: Workflow) => Result,
  { gesture }: EditOptions = {},
): Result | undefined {
  mark('edit');
  try {
    const result = change(getWorkflow());
    commit(label, workflowIn(result), gesture);
    return result;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    toast(error.message, { tone: 'error' });
    return undefined;
  }
}

const workflowIn = (result: Workflow | { workflow: Workflow }) =>
  'workflow' in result ? result.workflow : result;

function commit(label: string, next: Workflow, gesture: string | undefined): void {
  const { workflow, past } = useDocument.getState();
  if (next === workflow) return;
  assertWithinLimits(next);
  assertStillOpens(workflow, next);
  const continues = gesture !== undefined && gesture === openGesture;
  openGesture = gesture;
  useDocument.setState({
    workflow: next,
    past: continues ? past : [...past, { label, workflow }].slice(-MOST_UNDO_STEPS),
    future: [],
  });
}

export const undo = (): void => travel('past', 'future');
export const redo = (): void => travel('future', 'past');

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const state = useDocument.getState();
  const revision = state[from].at(-1);
  if (!revision) return;
  mark('edit');
  endGesture();
  useDocument.setState({
    workflow: revision.workflow,
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], { label: revision.label, workflow: state.workflow }],
  });
}

/** Reports the edit just made, with Undo. The toast goes at the next change, so it never undoes another. */
export function toastWithUndo(text: string): void {
  const id = toast(text, { action: { label: 'Undo', run: undo } });
  const unsubscribe = useDocument.subscribe(() => {
    dismissToast(id);
    unsubscribe();
  });
}

/** Shows another workflow, with no history. To add one to the user's list, see `library.ts`. */
export function showWorkflow(workflow: Workflow): void {
  // Measured now, so that the first edit has only its own change to measure.
  workflowBytes(workflow);
  mark('edit');
  endGesture();
  useDocument.setState(({ opened }) => ({ workflow, past: [], future: [], opened: opened + 1 }));
}
