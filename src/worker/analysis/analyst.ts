import { SolverClient } from '../rpc/client.ts';

/** Runs the jobs of `analysis-jobs.ts`. Its worker starts with the first of them. */
export const analyst = new SolverClient(
  () => new Worker(new URL('./analysis.worker.ts', import.meta.url), { type: 'module', name: 'analysis' }),
);
