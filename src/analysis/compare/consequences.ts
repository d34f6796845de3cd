// What the differences between two workflows do to the verdict and the risks.
import { endingsOf, type Ending } from '../../model/routes/endings.ts';
import { endingLabel } from '../../model/text/routes.ts';
import { someNames } from '../../model/text/access.ts';
import { counted, PERSON } from '../../model/text/sentences.ts';
import { hasDecisions, type Workflow } from '../../model/workflow.ts';
import type { Analysis } from '../risks/analyse.ts';
import { missingFrom, type Versions } from './difference.ts';

export interface Consequence {
  topic: 'verdict' | 'breaches' | 'accessConflicts' | 'fewestUsers' | 'criticalUsers' | 'stuckUsers';
  /** `unknown` until both workflows have been analysed. */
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

/** With decisions there is one for each ending: a route that rejects at once says nothing about getting paid. */
function collusionsSaid(versions: Versions, { before, after }: Analyses): Said[] {
  const [old, now] = [crewsOf(versions.before, before), crewsOf(versions.after, after)];
  if (!now) return [['unknown', 'The smallest collusion is not known.']];
  // A new ending stands in for one that has gone, if any has.
  const gone = [...(old ?? [])].filter(([key]) => !now.has(key)).map(([, { count }]) => count);
  const isByEnding = hasDecisions(versions.after);
  return (isByEnding ? [...now] : [...now].slice(0, 1)).map(([key, { ending, count }]) => {
    const subject = `The smallest collusion${isByEnding ? ` up to “${endingLabel(versions.after, ending!)}”` : ''}`;
    const size = counted(count, PERSON);
    if (!old && before.verdict !== 'unsatisfiable')
      return ['unknown', `${subject} is ${size}. It is not known what it was.`];
    const was = old?.get(key)?.count ?? Math.max(0, ...gone);
    if (was === 0) return ['same', `${subject} is ${size}.`];
    if (was === count) return ['same', `${subject} is still ${size}.`];
    return count < was
      ? ['worse', `${subject} falls from ${was} to ${size}.`]
      : ['better', `${subject} rises from ${was} to ${size}.`];
  });
}

/** By ending. Without decisions every case runs every step, so all endings have the same. */
function crewsOf(workflow: Workflow, { fewestUsers: count, fewestUsersByEnding }: Analysis) {
  const endings = endingsOf(workflow);
  const crews: { ending?: Ending; count: number }[] | undefined = hasDecisions(workflow)
    ? fewestUsersByEnding
    : count === undefined
      ? undefined
      : (endings.length > 0 ? endings : [undefined]).map((ending) => ({ ending, count }));
  return crews && new Map(crews.map((crew) => [JSON.stringify(crew.ending), crew]));
}

function keyPeopleSaid(versions: Versions, { before, after }: Analyses): Said {
  const [old, now] = [before.criticalUsers, after.criticalUsers];
  if (!now) return ['unknown', 'The key people are not known.'];
  const are = (workflow: Workflow, ids: string[], when: string) =>
    ids.length === 0
      ? []
      : `${someNames(workflow, ids, 6)} ${ids.length === 1 ? `is ${when}a key person` : `are ${when}key people`}.`;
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
  if (!now || (!old && before.verdict !== 'unsatisfiable'))
    return [['unknown', 'It is not known who gets stuck by it.']];
  const [come, gone] = [missingFrom(old, now), missingFrom(now, old)];
  if (come.length > 0)
    return [['worse', `${someNames(versions.after, come, 6)} may now start a case that cannot finish.`]];
  const get = gone.length === 1 ? 'gets' : 'get';
  return gone.length > 0
    ? [['better', `${someNames(versions.before, gone, 6)} no longer ${get} stuck.`]]
    : [];
}
