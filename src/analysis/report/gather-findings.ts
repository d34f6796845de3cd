// All that an audit report says about a workflow, from one run that can be cut short at any point.
import type { Findings } from '../../model/findings.ts';
import type { Plan, Staffing, Workflow } from '../../model/workflow.ts';
import { decide } from '../../solver/solve.ts';
import type { Task } from '../../solver/task.ts';
import { analyseStaffed, type Analysis } from '../risks/analyse.ts';
import type { ImpliedRule } from '../risks/implied-rules.ts';
import { explaining, type Diagnosis } from '../conflict/explain.ts';
import { conflictSentences, fixSentences } from '../fixes/fix.ts';
import type { Report } from '../shared/scheduling.ts';
import { impliedKind, impliedSentence } from '../text/wording.ts';

/** `previous` is the plan to show, if it is still valid. Until the first report, the verdict is unknown. */
export function* gatherFindings(
  workflow: Workflow,
  report: Report<Findings>,
  previous?: Staffing,
): Task<Findings> {
  const decision = yield* decide(workflow, { previous });
  report(decision);
  if (decision.verdict === 'satisfiable') {
    const summarise = (analysis: Analysis) => staffed(workflow, decision.plan, analysis);
    return summarise(yield* analyseStaffed(workflow, decision, {}, (soFar) => report(summarise(soFar))));
  }
  const explanation = yield* explaining(workflow, { previous }, (soFar) => report(failed(workflow, soFar)));
  if (explanation.verdict !== 'unsatisfiable')
    throw new Error('The solver gave two verdicts on one workflow');
  return failed(workflow, explanation);
}

function staffed(workflow: Workflow, plan: Plan, analysis: Analysis): Findings {
  const worded = (rules?: ImpliedRule[]) =>
    rules?.map((implied) => ({
      constraint: implied.constraint,
      kind: impliedKind(workflow, implied),
      reason: impliedSentence(workflow, implied),
    }));
  const partial = analysis.partial && {
    ...analysis.partial,
    impliedRules: worded(analysis.partial.impliedRules),
  };
  return { ...analysis, verdict: 'satisfiable', plan, impliedRules: worded(analysis.impliedRules), partial };
}

function failed(workflow: Workflow, { conflict, account, fixes, finished }: Diagnosis): Findings {
  return {
    verdict: 'unsatisfiable',
    conflict: { ...conflict, ...account },
    fixes: fixes.map((fix) => ({
      changes: fixSentences(workflow, fix),
      conflicts: conflictSentences(workflow, fix),
      weakens: fix.weakens,
    })),
    fixesFinished: finished,
  };
}
