// The frame of the commands that give a verdict for each file.
import { openWorkflow } from '../formats/open-workflow.ts';
import { InputError } from '../model/input-error.ts';
import { byId } from '../model/queries/lookup.ts';
import { hasControls } from '../model/queries/set-up.ts';
import { counted, listed } from '../model/text/sentences.ts';
import { routePhrase } from '../model/text/routes.ts';
import { labelOf, type Staffing, type Workflow } from '../model/workflow.ts';
import { EXIT } from './command.ts';
import { importConcerns } from './import-concerns.ts';
import { printJson } from './print-json.ts';
import { readFile } from './read-file.ts';
import { columns, printError, printLines } from './terminal.ts';

const NO_CONTROLS = '  No rule is in force, so anyone may do every step that they are authorised for.';

export interface Judgement {
  verdict: 'satisfiable' | 'unsatisfiable' | 'unknown';
  ms: number;
  /** How many people hold what a static rule forbids. One is enough to fail the file. */
  breaches?: number;
  /** Further keys of the JSON line. A Map is written as an object. */
  fields: Record<string, unknown>;
  /** The same for people: the lines below the verdict. */
  describe: () => string[];
}

/** Judges the files one by one, prints each result when it is known, and gives the exit status. */
export async function judgeFiles(
  files: string[],
  asJson: boolean | undefined,
  judge: (workflow: Workflow) => Judgement,
): Promise<number> {
  const verdicts = new Set<string>();
  for (const file of files) {
    try {
      const workflow = openWorkflow(readFile(file));
      const { verdict, ms, breaches = 0, fields, describe } = judge(workflow);
      const imports = importConcerns(workflow);
      verdicts.add(verdict);
      if (breaches > 0) verdicts.add('breach');
      const concerns = [...(breaches > 0 ? [counted(breaches, 'breach')] : []), ...imports.phrases];
      const concern = concerns.length > 0 ? `, with ${listed(concerns)}` : '';
      if (asJson) printJson({ file, verdict, ms, ...fields, ...imports.fields });
      else
        printLines([
          `${file}: ${verdict === 'unknown' ? 'unknown, time ran out' : verdict}${concern} (${duration(ms)})`,
          ...(verdict === 'satisfiable' && !hasControls(workflow) ? [NO_CONTROLS] : []),
          ...describe(),
          ...imports.describe(),
        ]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      verdicts.add('invalid');
      if (asJson) printJson({ file, verdict: 'invalid', error: error.message });
      else printError(`${file}: invalid: ${error.message}`);
    }
    // Lets a full pipe drain before the next file takes the thread.
    await new Promise(setImmediate);
  }
  const worst = (['invalid', 'unsatisfiable', 'breach', 'unknown'] as const).find((verdict) =>
    verdicts.has(verdict),
  );
  return EXIT[worst ?? 'ok'];
}

/** Leaves out the steps that the plan does not have, as when it is for one route. */
export function planLines(workflow: Workflow, { plan, exceptions = [] }: Staffing): string[] {
  const rowsOf = (step: Workflow['steps'][number]): [string, string][] => [
    [labelOf(step), personLabel(workflow, plan.get(step.id)!)],
    ...exceptions
      .filter((exception) => exception.step === step.id)
      .map(({ user, when }): [string, string] => [
        '',
        `or ${personLabel(workflow, user)} if ${routePhrase(workflow, when)}`,
      ]),
  ];
  return columns(workflow.steps.filter(({ id }) => plan.has(id)).flatMap(rowsOf));
}

/** With the id, since two people may share a name. */
export function personLabel(workflow: Workflow, id: string): string {
  const label = labelOf(byId(workflow.users).get(id)!);
  return label === id ? id : `${label} (${id})`;
}

function duration(ms: number): string {
  return ms < 1000 ? `${ms.toFixed(ms < 10 ? 1 : 0)} ms` : `${(ms / 1000).toFixed(1)} s`;
}
