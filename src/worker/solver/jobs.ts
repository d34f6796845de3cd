// What the worker can be asked. To add a job, add a function here.
import { withAbsent } from '../../analysis/shared/absent.ts';
import type { Staffing, Workflow } from '../../model/workflow.ts';
import { decide, type FinalVerdict } from '../../solver/solve.ts';
import type { Task } from '../../solver/task.ts';
import type { analysisJobs } from '../analysis/analysis-jobs.ts';

/** `report` streams a partial result to the page. Input, reports and result must be cloneable. */
export type Job<Input = never, Report = unknown> = (
  workflow: Workflow,
  input: Input,
  report: (partial: Report) => void,
) => Task<unknown>;

export const jobs = {
  *verdict(
    workflow: Workflow,
    { previous, absent = [] }: { previous?: Staffing; absent?: readonly string[] } = {},
  ): Task<FinalVerdict & { ms: number }> {
    const start = performance.now();
    const decision = yield* decide(withAbsent(workflow, absent), { previous });
    return { ...decision, ms: performance.now() - start };
  },
};

/** The jobs of both workers. */
type Jobs = typeof jobs & typeof analysisJobs;

export type JobName = keyof Jobs;
export type InputOf<Name extends JobName> = Parameters<Jobs[Name]>[1];
export type ReportOf<Name extends JobName> = Jobs[Name] extends Job<never, infer Report> ? Report : never;
export type ResultOf<Name extends JobName> =
  ReturnType<Jobs[Name]> extends Task<infer Result> ? Result : never;
