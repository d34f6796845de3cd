import { getWorkflow } from '../../state/document/document.ts';
import type { Command } from '../../state/view/commands.ts';

const SHAPES = [
  ['a matrix', 'rule-matrix'],
  ['a list of pairs', 'rule-pairs'],
] as const;

export const ruleExportCommands: Command[] = SHAPES.flatMap(([name, shape]) =>
  (['xlsx', 'csv'] as const).map((extension) => ({
    title: `Rules as ${name} (${extension.toUpperCase()})`,
    group: 'Export',
    enabled: () => getWorkflow().steps.length > 1,
    run: async () => (await import('./export-rules.ts')).exportRules(shape, extension),
  })),
);
