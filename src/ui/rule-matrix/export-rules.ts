import type { RuleShape } from '../../formats/rule-table/layout.ts';
import { writeRulesCsv, writeRulesWorkbook } from '../../formats/rule-table/write.ts';
import { listed } from '../../model/text/sentences.ts';
import { getWorkflow } from '../../state/document/document.ts';
import { toast } from '../../state/view/toasts.ts';
import { download } from '../kit/download.ts';

export function exportRules(shape: RuleShape, extension: 'csv' | 'xlsx'): void {
  const workflow = getWorkflow();
  const { content, notices } = (extension === 'csv' ? writeRulesCsv : writeRulesWorkbook)(workflow, shape);
  download(`${workflow.name ?? ''} ${shape}`, extension, content);
  for (const { text, details = [] } of notices) toast(`${text.slice(0, -1)}: ${listed(details, 3)}.`);
}
