// What changed between two workflows, and what follows from it.
import { untilTooManyRoutes } from '../../model/routes/too-many-routes.ts';
import { hasDecisions } from '../../model/workflow.ts';
import type { Task } from '../../solver/task.ts';
import { analysing, type Analysis } from '../risks/analyse.ts';
import { bestWithin, sideBySide, type Report } from '../shared/scheduling.ts';
import { accessConsequences } from './access-consequences.ts';
import { staffingConsequences, type Analyses, type Consequence } from './consequences.ts';
import type { Difference, Versions } from './difference.ts';
import { differencesOf } from './differences.ts';

export interface Comparison {
  /** What weakens a control comes first. */
  differences: Difference[];
  /** The worse come first. */
  consequences: Consequence[];
}

const TRENDS: Consequence['trend'][] = ['worse', 'unknown', 'better', 'same'];
const UNDECIDED: Analysis = { verdict: 'unknown', unfinished: [] };

/** The first report comes before the task first pauses, and has every difference. */
export function* comparing(versions: Versions, report: Report<Comparison>): Task<Comparison> {
  const differences = differencesOf(versions);
  const access = accessConsequences(versions);
  const analyses: Analyses = { before: UNDECIDED, after: UNDECIDED };
  const soFar = (): Comparison => {
    const [verdict, ...risks] = staffingConsequences(versions, analyses);
    const consequences = [verdict, ...access, ...risks];
    return {
      differences,
      consequences: TRENDS.flatMap((trend) => consequences.filter((each) => each.trend === trend)),
    };
  };
  function* analysingOne(side: keyof Versions): Task<void> {
    const update = (analysis: Analysis) => {
      analyses[side] = analysis;
      report(soFar());
    };
    const collusion = hasDecisions(versions[side]) ? 'fewestUsersByEnding' : 'fewestUsers';
    // Past too many routes, what is not known by then stays unknown, and the other side goes on.
    const analysis = yield* untilTooManyRoutes(
      analysing(versions[side], { only: ['criticalUsers', collusion, 'stuckUsers'] }, update),
    );
    if (analysis) update(analysis);
  }
  report(soFar());
  yield* sideBySide((['after', 'before'] as const).map((side) => ({ task: analysingOne(side), share: 1 })));
  return soFar();
}

export const compare = (versions: Versions, timeoutMs: number, watch?: Report<Comparison>): Comparison =>
  bestWithin<Comparison>(
    timeoutMs,
    { differences: [], consequences: [] },
    (report) => comparing(versions, report),
    watch,
  );
