// Steps, decisions and the order of work.
import { arrowKey, arrowsOf, findDecision, findNode, type Arrow } from '../../model/queries/arrows.ts';
import { byId, labelIn } from '../../model/queries/lookup.ts';
import { someNames, stepNames } from '../../model/text/access.ts';
import { listed } from '../../model/text/sentences.ts';
import { decisionsOf, labelOf, type Decision, type Step, type Workflow } from '../../model/workflow.ts';
import { newBypasses } from './bypasses.ts';
import { Differences, missingFrom, pairUp, type Difference, type Versions } from './difference.ts';

export function stepDifferences(versions: Versions): Difference[] {
  const { before, after } = versions;
  const differences = new Differences('steps');
  const steps = pairUp(before.steps, after.steps);
  const decisions = pairUp(decisionsOf(before), decisionsOf(after));
  for (const { skipped, reached } of newBypasses(versions)) {
    const sentence = `A case can now get to ${stepNames(after, reached)} without ${labelIn(after.steps, skipped)}`;
    differences.add([skipped, ...reached], sentence, true);
  }
  for (const [noun, { added, removed, kept }] of [
    ['step', steps],
    ['decision', decisions],
  ] as const) {
    for (const item of added) differences.add([item.id], `The ${noun} ${labelOf(item)} is new`);
    for (const item of removed) differences.add([item.id], `The ${noun} ${labelOf(item)} was removed`);
    differences.addRewordings(noun, kept);
    for (const [old, now] of kept) {
      if (!old.start !== !now.start)
        differences.add([now.id], `${labelOf(now)} is ${now.start ? 'now' : 'no longer'} marked as a start`);
    }
  }
  for (const step of steps.added) comparePeople(differences, versions, { id: step.id }, step);
  for (const [old, now] of steps.kept) comparePeople(differences, versions, old, now);
  for (const [old, now] of decisions.kept) compareOutcomes(differences, old, now);
  compareArrows(differences, versions);
  return differences.found;
}

function comparePeople(differences: Differences, { before, after }: Versions, old: Step, now: Step): void {
  const [ids, name] = [[now.id], labelOf(now)];
  if (now.pinned !== old.pinned) {
    const sentence =
      now.pinned === undefined
        ? `${name} is no longer pinned to ${labelIn(before.users, old.pinned!)}`
        : `${name} is now pinned to ${labelIn(after.users, now.pinned)}`;
    differences.add(ids, sentence);
  }
  const barred = missingFrom(old.barred, now.barred);
  const freed = missingFrom(now.barred, old.barred).filter((id) => byId(after.users).has(id));
  if (barred.length > 0)
    differences.add([now.id, ...barred], `${name} is now barred to ${someNames(after, barred, 6)}`);
  if (freed.length > 0)
    differences.add([now.id, ...freed], `${name} is no longer barred to ${someNames(after, freed, 6)}`, true);
}

function compareOutcomes(differences: Differences, old: Decision, now: Decision): void {
  const say = (rest: string) => differences.add([now.id], `The decision “${labelOf(now)}” ${rest}`);
  const quoted = (outcomes: Decision['outcomes']) =>
    listed(
      outcomes.map((outcome) => `“${labelOf(outcome)}”`),
      6,
      'or',
    );
  const { added, removed, kept } = pairUp(old.outcomes, now.outcomes);
  if (added.length > 0) say(`can now be ${quoted(added)}`);
  if (removed.length > 0) say(`can no longer be ${quoted(removed)}`);
  if (!old.many !== !now.many)
    say(now.many ? 'may now take several outcomes at once' : 'now takes one outcome');
  differences.addRewordings('outcome', kept);
}

function compareArrows(differences: Differences, { before, after }: Versions): void {
  const lacking = (workflow: Workflow, arrows: Arrow[]) => {
    const keys = new Set(arrowsOf(workflow).map(arrowKey));
    return arrows.filter((arrow) => !keys.has(arrowKey(arrow)));
  };
  const say = (workflow: Workflow, { from, outcome, to }: Arrow, verb: string) => {
    const [source, target] = [from, to].map((id) => {
      const label = labelOf(findNode(workflow, id)!);
      return findDecision(workflow, id) ? `“${label}”` : label;
    });
    const condition =
      outcome === undefined
        ? ''
        : ` when it is “${labelIn(findDecision(workflow, from)!.outcomes, outcome)}”`;
    differences.add([from, to], `${target} ${verb} ${source}${condition}`);
  };
  for (const arrow of lacking(before, arrowsOf(after))) say(after, arrow, 'now follows');
  // An arrow that went with its step needs no line of its own.
  for (const arrow of lacking(after, arrowsOf(before)))
    if (findNode(after, arrow.from) && findNode(after, arrow.to)) say(before, arrow, 'no longer follows');
}
