// The staffing that is stored with the open workflow, so that a reload shows the same people.
// It is no part of the workflow: it is not exported or undone, and it is checked again before it is shown.
import { create } from 'zustand';
import type { Staffing } from '../../model/workflow.ts';

export const useKeptStaffing = create<{ staffing?: Staffing }>(() => ({}));
