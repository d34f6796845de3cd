import { getWorkflow } from '../../state/document/document.ts';
import type { Command } from '../../state/view/commands.ts';

const load = () => import('./export-files.ts');

const SHAPES = [
  ['a matrix', 'rule-matrix'],
  ['a list of pairs', 'rule-pairs'],
] as const;

export const ruleTableCommands: Command[] = SHAPES.flatMap(([name, shape]) =>
  (['xlsx', 'csv'] as const).map((extension) => ({
    title: `Rules as ${name} (${extension.toUpperCase()})`,
    group: 'Export',
    enabled: () => getWorkflow().steps.length > 1,
    run: async () => (await load()).exportRules(shape, extension),
  })),
);

export const exportCommands: Command[] = [
  ...ruleTableCommands,
  {
    title: 'Rules into the original BPMN model…',
    group: 'Export',
    enabled: () => getWorkflow().steps.length > 0,
    async run() {
      const model = await chooseFile();
      if (model) await (await load()).exportBpmn(model);
    },
  },
  { title: 'Question for a SAT solver (CNF)', group: 'Export', run: async () => (await load()).exportCnf() },
];

function chooseFile(): Promise<File | undefined> {
  const input = Object.assign(document.createElement('input'), { type: 'file' });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve(input.files?.[0]);
    input.click();
  });
}
