// What the differences between two workflows do to the verdict and the risks.
import { endingsOf, type Ending } from '../../model/routes/endings.ts';
import { endingLabel } from '../../model/text/routes.ts';
import { someNames } from '../../model/text/access.ts';
import { crewBounds } from '../../model/text/bounds.ts';
import { counted, PERSON } from '../../model/text/sentences.ts';
import { hasDecisions, type Workflow } from '../../model/workflow.ts';
import type { Analysis } from '../risks/analyse.ts';
import { missingFrom, type Versions } from './difference.ts';

export interface Consequence {
  topic: 'verdict' | 'breaches' | 'accessConflicts' | 'fewestUsers' | 'criticalUsers' | 'stuckUsers';
  /** `unknown` until enough is proved of both workflows to tell. */
  trend: 'worse' | 'better' | 'same' | 'unknown';
  sentence: string;
}

export type Analyses = Record<keyof Versions, Analysis>;

export type Said = [trend: Consequence['trend'], sentence: string];

export const about = (topic: Consequence['topic'], [trend, sentence]: Said): Consequence => ({
  topic,
  trend,
  sentence,
});

export function staffingConsequences(versions: Versions, analyses: Analyses): Consequence[] {
  const verdict = about('verdict', verdictSaid(analyses));
  if (analyses.after.verdict !== 'satisfiable' || versions.after.steps.length === 0) return [verdict];
  return [
    verdict,
    ...collusionsSaid(versions, analyses).map((said) => about('fewestUsers', said)),
    about('criticalUsers', keyPeopleSaid(versions, analyses)),
    ...stuckSaid(versions, analyses).map((said) => about('stuckUsers', said)),
  ];
}

function verdictSaid({ before, after }: Analyses): Said {
  if (after.verdict === 'unknown') return ['unknown', 'It is not known whether the work can be staffed.'];
  const can = after.verdict === 'satisfiable';
  if (before.verdict === 'unknown')
    return [
      'unknown',
      `The work ${can ? 'can' : 'cannot'} be staffed. It is not known whether it could before.`,
    ];
  if (before.verdict === after.verdict)
    return ['same', `The work ${can ? 'can still' : 'still cannot'} be staffed.`];
  return can ? ['better', 'The work can now be staffed.'] : ['worse', 'The work can no longer be staffed.'];
}

/** The smallest collusion is no more than `count`, and no less than `atLeast`. They meet once it is known. */
interface Crew {
  ending?: Ending;
  count: number;
  atLeast: number;
}

/** With decisions there is one for each ending: a route that rejects at once says nothing about getting paid. */
function collusionsSaid(versions: Versions, { before, after }: Analyses): Said[] {
  const [old, now] = [crewsOf(versions.before, before), crewsOf(versions.after, after)];
  if (!now) return [['unknown', 'The smallest collusion is not known.']];
  const isByEnding = hasDecisions(versions.after);
  const olds = [...(old ?? [])];
  const gone = olds.flatMap(([key, crew]) => (isByEnding && now.has(key) ? [] : crew));
  const lastSteps = olds.flatMap(([, crew]) => (isAtStep(crew) ? crew : []));
  return (isByEnding ? [...now] : [...now].slice(0, 1)).map(([key, crew]) => {
    const subject = `The smallest collusion${isByEnding ? ` up to “${endingLabel(versions.after, crew.ending!)}”` : ''}`;
    const size = `${subject} is ${crewBounds(crew)}`;
    if (!old && before.verdict !== 'unsatisfiable')
      return ['unknown', `${size}. It is not known what it was.`];
    // A new ending stands in for one that has gone, if any has.
    const was = (isByEnding ? old?.get(key) : undefined) ?? extremeOf(gone, Math.max);
    if (was) return crewChange(subject, was, crew);
    // A new last step may get the same thing done by a shorter way. An outcome that leads nowhere gets nothing done.
    const least = isAtStep(crew) ? extremeOf(lastSteps, Math.min) : undefined;
    if (!least || crew.atLeast >= least.count) return ['same', `${size}.`];
    const trend = crew.count < least.atLeast ? 'worse' : 'unknown';
    return [trend, `${size}. That last step is new, and it took ${crewBounds(least)} to reach one before.`];
  });
}

const isAtStep = ({ ending }: Crew) => ending !== undefined && 'step' in ending;

function extremeOf(crews: Crew[], pick: (...sizes: number[]) => number): Crew | undefined {
  const extreme = (key: 'count' | 'atLeast') => pick(...crews.map((crew) => crew[key]));
  return crews.length > 0 ? { count: extreme('count'), atLeast: extreme('atLeast') } : undefined;
}

function crewChange(subject: string, was: Crew, now: Crew): Said {
  const isKnown = ({ atLeast, count }: Crew) => atLeast >= count;
  const least = (crew: Crew) => (isKnown(crew) ? '' : 'at least ');
  const most = (crew: Crew) => (isKnown(crew) ? '' : 'at most ');
  if (now.count < was.atLeast)
    return [
      'worse',
      `${subject} falls from ${least(was)}${was.atLeast} to ${most(now)}${counted(now.count, PERSON)}.`,
    ];
  if (now.atLeast > was.count)
    return [
      'better',
      `${subject} rises from ${most(was)}${was.count} to ${least(now)}${counted(now.atLeast, PERSON)}.`,
    ];
  return isKnown(was) && isKnown(now)
    ? ['same', `${subject} is still ${crewBounds(now)}.`]
    : ['unknown', `${subject} is ${crewBounds(now)}, and was ${crewBounds(was)}.`];
}

/** By ending. Without decisions every case runs every step, so all endings have the same. */
function crewsOf(workflow: Workflow, { fewestUsers: count, fewestUsersByEnding, partial }: Analysis) {
  const endings = endingsOf(workflow);
  const overall = count === undefined ? partial?.fewestUsers : { count, atLeast: count };
  const crews: Crew[] | undefined = hasDecisions(workflow)
    ? (fewestUsersByEnding ?? partial?.fewestUsersByEnding)
    : overall && (endings.length > 0 ? endings : [undefined]).map((ending) => ({ ...overall, ending }));
  return crews && new Map(crews.map((crew) => [JSON.stringify(crew.ending), crew]));
}

function keyPeopleSaid(versions: Versions, { before, after }: Analyses): Said {
  const [old, now] = [before.criticalUsers, after.criticalUsers];
  const are = (workflow: Workflow, ids: string[], when: string) =>
    ids.length === 0
      ? []
      : `${someNames(workflow, ids, 6)} ${ids.length === 1 ? `is ${when}a key person` : `are ${when}key people`}.`;
  if (!now) {
    const found = after.partial?.criticalUsers ?? [];
    if (found.length === 0) return ['unknown', 'The key people are not known.'];
    const come = old ? missingFrom(old, found) : [];
    const proved = come.length > 0 ? are(versions.after, come, 'now ') : are(versions.after, found, '');
    return [come.length > 0 ? 'worse' : 'unknown', [proved, 'It is not known who else is.'].join(' ')];
  }
  const standing = (when: string) =>
    [are(versions.after, now, when)].flat()[0] ?? `There is ${when}no key person.`;
  if (before.verdict === 'unsatisfiable') return ['same', standing('')];
  if (!old) return ['unknown', `${standing('')} It is not known who was.`];
  const [come, gone] = [missingFrom(old, now), missingFrom(now, old)];
  if (come.length + gone.length === 0) return ['same', standing('still ')];
  return [
    come.length > 0 ? 'worse' : 'better',
    [are(versions.after, come, 'now '), are(versions.before, gone, 'no longer ')].flat().join(' '),
  ];
}

/** Nothing, unless it changes. */
function stuckSaid(versions: Versions, { before, after }: Analyses): Said[] {
  const [old, now] = [before, after].map(({ stuckUsers }) => stuckUsers?.flatMap(({ users }) => users));
  const unknown: Said[] = [['unknown', 'It is not known who gets stuck by it.']];
  if (!old && before.verdict !== 'unsatisfiable') return unknown;
  const come = missingFrom(old, now ?? after.partial?.stuckUsers?.flatMap(({ users }) => users) ?? []);
  if (come.length > 0)
    return [['worse', `${someNames(versions.after, come, 6)} may now start a case that cannot finish.`]];
  if (!now) return unknown;
  const gone = missingFrom(now, old);
  const get = gone.length === 1 ? 'gets' : 'get';
  return gone.length > 0
    ? [['better', `${someNames(versions.before, gone, 6)} no longer ${get} stuck.`]]
    : [];
}
