import { accessConflicts, isBreach, staticRulesOf } from '../model/access/conflicts.ts';
import type { Workflow } from '../model/workflow.ts';
import { engines, solve, type EngineName, type Outcome } from '../solver/solve.ts';
import { accessConflictLines } from './access.ts';
import { oneOf, parseFileOptions, timeoutMsOf } from './command.ts';
import { judgeFiles, planLines, type Judgement } from './judge-files.ts';
import { DECIDING, withProgress } from './progress.ts';
import { section } from './terminal.ts';

export async function run(args: string[]): Promise<number> {
  const { values, files } = parseFileOptions(args, {
    json: { type: 'boolean' },
    explain: { type: 'boolean' },
    timeout: { type: 'string' },
    engine: { type: 'string', default: 'default' },
  });
  const options = {
    engine: oneOf('--engine', values.engine, engines),
    timeoutMs: timeoutMsOf(values.timeout, Infinity),
  };
  const explanation = values.explain ? await import('./explanation.ts') : undefined;
  return judgeFiles(files, values.json, (workflow) => {
    const judgement = check(workflow, options);
    if (!explanation || judgement.verdict !== 'unsatisfiable') return withAccess(workflow, judgement);
    return withAccess(
      workflow,
      explanation.explained(workflow, judgement, options.timeoutMs - judgement.ms, !values.json),
    );
  });
}

function check(workflow: Workflow, options: { engine: EngineName; timeoutMs: number }): Judgement {
  const start = performance.now();
  const outcome = withProgress<void, Outcome>(
    () => DECIDING,
    (watch) => solve(workflow, { ...options, watch }),
  );
  const ms = performance.now() - start;
  const staffing = outcome.verdict === 'satisfiable' ? outcome : undefined;
  return {
    verdict: outcome.verdict,
    ms,
    fields: { plan: staffing?.plan, exceptions: staffing?.exceptions },
    describe: () => (staffing ? planLines(workflow, staffing) : []),
  };
}

function withAccess(workflow: Workflow, judgement: Judgement): Judgement {
  const rules = staticRulesOf(workflow);
  const conflicts = accessConflicts(workflow, rules);
  return {
    ...judgement,
    breaches: conflicts.filter(isBreach).length,
    fields: { ...judgement.fields, accessConflicts: conflicts },
    describe: () => [
      ...judgement.describe(),
      ...section('Steps that nobody may hold together', accessConflictLines(workflow, rules)),
    ],
  };
}
