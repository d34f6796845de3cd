import type { Notice } from '../formats/shared/imported.ts';
import { writeWorkflowJson } from '../formats/json/workflow-json.ts';
import type { Workflow } from '../model/workflow.ts';

export interface Written {
  content: string | Uint8Array;
  notices?: Notice[];
}

export type Writer = (workflow: Workflow, timeoutMs: number, model?: string) => Written | Promise<Written>;

const loadRules = () => import('../formats/rule-table/write.ts');

/** The formats of `convert --to`. */
export const writers = {
  json: (workflow) => ({ content: writeWorkflowJson(workflow) }),
  wsp: async (workflow) => {
    const { text, notices } = (await import('../formats/wsp/write.ts')).writeWsp(workflow);
    return { content: text, notices };
  },
  cnf: async (workflow) => ({ content: (await import('../formats/cnf/write.ts')).writeCnf(workflow) }),
  csv: async (workflow) => ({
    content: (await import('../formats/table/write-csv.ts')).writePermissionsCsv(workflow),
  }),
  plan: async (workflow, timeoutMs) => ({
    content: (await import('./write-plan.ts')).planCsvOf(workflow, timeoutMs),
  }),
  conflicts: async (workflow) => ({
    content: (await import('../formats/table/write-access-csv.ts')).writeConflictsCsv(workflow),
  }),
  'clean-up': async (workflow, timeoutMs) => ({
    content: (await import('./write-clean-up.ts')).cleanUpCsvOf(workflow, timeoutMs),
  }),
  matrix: async (workflow) => (await loadRules()).writeRulesCsv(workflow, 'rule-matrix'),
  pairs: async (workflow) => (await loadRules()).writeRulesCsv(workflow, 'rule-pairs'),
  'matrix-xlsx': async (workflow) => (await loadRules()).writeRulesWorkbook(workflow, 'rule-matrix'),
  'pairs-xlsx': async (workflow) => (await loadRules()).writeRulesWorkbook(workflow, 'rule-pairs'),
  bpmn: async (workflow, _, model) => (await import('./write-bpmn.ts')).modelWithRules(workflow, model),
  svg: async (workflow) => ({ content: (await import('../formats/svg/svg.ts')).writeSvg(workflow) }),
  html: async (workflow, timeoutMs) => ({
    content: (await import('./write-report.ts')).reportOn(workflow, timeoutMs),
  }),
} satisfies Record<string, Writer>;
