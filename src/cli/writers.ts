import type { Notice } from '../formats/shared/imported.ts';
import { writeWorkflowJson } from '../formats/json/workflow-json.ts';
import type { Workflow } from '../model/workflow.ts';

export interface Written {
  text: string;
  notices?: Notice[];
}

export type Writer = (workflow: Workflow, timeoutMs: number) => Written | Promise<Written>;

/** The formats of `convert --to`. */
export const writers = {
  json: (workflow) => ({ text: writeWorkflowJson(workflow) }),
  wsp: async (workflow) => (await import('../formats/wsp/write.ts')).writeWsp(workflow),
  cnf: async (workflow) => ({ text: (await import('../formats/cnf/write.ts')).writeCnf(workflow) }),
  csv: async (workflow) => ({
    text: (await import('../formats/table/write-csv.ts')).writePermissionsCsv(workflow),
  }),
  plan: async (workflow, timeoutMs) => ({
    text: (await import('./write-plan.ts')).planCsvOf(workflow, timeoutMs),
  }),
  conflicts: async (workflow) => ({
    text: (await import('../formats/table/write-access-csv.ts')).writeConflictsCsv(workflow),
  }),
  'clean-up': async (workflow, timeoutMs) => ({
    text: (await import('./write-clean-up.ts')).cleanUpCsvOf(workflow, timeoutMs),
  }),
  svg: async (workflow) => ({ text: (await import('../formats/svg/svg.ts')).writeSvg(workflow) }),
  html: async (workflow, timeoutMs) => ({
    text: (await import('./write-report.ts')).reportOn(workflow, timeoutMs),
  }),
} satisfies Record<string, Writer>;
