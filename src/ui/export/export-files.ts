import type { RuleShape } from '../../formats/rule-table/layout.ts';
import { writeRulesCsv, writeRulesWorkbook } from '../../formats/rule-table/write.ts';
import type { Notice } from '../../formats/shared/imported.ts';
import { listed } from '../../model/text/sentences.ts';
import { getWorkflow } from '../../state/document/document.ts';
import { toast } from '../../state/view/toasts.ts';
import { bpmnFileOf, cnfFileOf } from '../../worker/export/export-files.ts';
import { download } from '../kit/download.ts';

export function exportRules(shape: RuleShape, extension: 'csv' | 'xlsx'): void {
  const workflow = getWorkflow();
  const { content, notices } = (extension === 'csv' ? writeRulesCsv : writeRulesWorkbook)(workflow, shape);
  download(`${workflow.name ?? ''} ${shape}`, extension, content);
  show(notices);
}

export async function exportCnf(): Promise<void> {
  const workflow = getWorkflow();
  download(workflow.name, 'cnf', await cnfFileOf(workflow));
}

export async function exportBpmn(model: File): Promise<void> {
  const { content, notices } = await bpmnFileOf(getWorkflow(), model);
  download(`${model.name.replace(/(\.bpmn20)?\.\w+$/, '')} with rules`, 'bpmn', content);
  show(notices);
}

function show(notices: Notice[]): void {
  for (const { text, details = [] } of notices) toast(`${text.slice(0, -1)}: ${listed(details, 3)}.`);
}
