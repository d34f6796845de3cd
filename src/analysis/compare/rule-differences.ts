// Rules. A change counts as weakening unless the new rule plainly demands all that the old one did.
import { acceptanceNotes, isSeparation, type Separation } from '../../model/access/conflicts.ts';
import { groupBy } from '../../model/group-by.ts';
import { byId } from '../../model/queries/lookup.ts';
import { someNames, stepNames } from '../../model/text/access.ts';
import { ruleSentence } from '../../model/text/sentences.ts';
import { isEnabled, type Constraint, type Workflow } from '../../model/workflow.ts';
import { Differences, pairUp, type Difference, type Versions } from './difference.ts';
import { isAsStrict } from './strictness.ts';

const MOST_STEPS = 6;

const quoted = (workflow: Workflow, rule: Constraint) =>
  `${rule.name ? `${rule.name} ` : ''}“${ruleSentence(workflow, rule, MOST_STEPS)}”`;

export function ruleDifferences(versions: Versions): Difference[] {
  const { before, after } = versions;
  const differences = new Differences('rules');
  const { removed, added, kept } = matchRules(versions);
  for (const rule of removed) {
    const off = isEnabled(rule) ? '' : ', which was switched off,';
    differences.add([rule.id], `The rule ${quoted(before, rule)}${off} was removed`, isEnabled(rule));
  }
  for (const rule of added) {
    differences.add(
      [rule.id],
      `The rule ${quoted(after, rule)} is new${isEnabled(rule) ? '' : ', and switched off'}`,
    );
    compareHolding(differences, versions, undefined, rule);
  }
  for (const [old, now] of kept) {
    compareTerms(differences, versions, old, now);
    compareHolding(differences, versions, old, now);
    if (old.id !== now.id) differences.add([old.id, now.id], `The rule ${old.id} now has the id ${now.id}`);
  }
  const named = (rule: Constraint, { id }: Constraint) => ({ ...rule, id });
  differences.addRewordings(
    'rule',
    kept.map(([old, now]) => [named(old, now), now]),
  );
  return differences.found;
}

/** Rules that say the same are matched first, so that numbering them afresh is not taken for a change. */
function matchRules({ before, after }: Versions) {
  const keyOf = ({ type, steps }: Constraint) => JSON.stringify([type, steps.toSorted()]);
  const kept: (readonly [Constraint, Constraint])[] = [];
  const [olds, nows] = [new Set(before.constraints), new Set(after.constraints)];
  const match = (old: Constraint | undefined, now: Constraint) => {
    const saysSame =
      old && olds.has(old) && isAsStrict(after, now, before, old) && isAsStrict(before, old, after, now);
    if (saysSame && olds.delete(old) && nows.delete(now)) kept.push([old, now]);
    return saysSame;
  };
  for (const now of nows) match(byId(before.constraints).get(now.id), now);
  const alike = groupBy(olds, keyOf);
  for (const now of nows) alike.get(keyOf(now))?.some((old) => match(old, now));
  const rest = pairUp([...olds], [...nows]);
  return { ...rest, kept: [...rest.kept, ...kept] };
}

function compareTerms(
  differences: Differences,
  { before, after }: Versions,
  old: Constraint,
  now: Constraint,
): void {
  if (isEnabled(old) !== isEnabled(now))
    differences.add(
      [now.id],
      `The rule ${quoted(after, now)} was switched ${isEnabled(now) ? 'on' : 'off'}`,
      isEnabled(old),
    );
  const [keepsAll, addsNothing] = [isAsStrict(after, now, before, old), isAsStrict(before, old, after, now)];
  if (keepsAll && addsNothing) return;
  const verb = keepsAll ? 'tightened' : addsNothing ? 'loosened' : 'changed';
  // Teams differ in members that the sentence does not name.
  const wording = ruleSentence(after, now, MOST_STEPS);
  const outcome = wording === ruleSentence(before, old, MOST_STEPS) ? '' : ` to “${wording}”`;
  differences.add(
    [now.id],
    `The rule ${quoted(before, old)} was ${verb}${outcome}`,
    !keepsAll && isEnabled(old),
  );
}

function compareHolding(
  differences: Differences,
  { before, after }: Versions,
  old: Constraint | undefined,
  now: Constraint,
): void {
  const [was, is] = [old, now].map((rule) => (rule && isSeparation(rule) ? rule : undefined));
  const steps = stepNames(after, now.steps);
  if (is?.static && !was?.static) differences.add([now.id], `Holding ${steps} together is now a breach`);
  if (was?.static && !is?.static)
    differences.add(
      [now.id],
      `Holding ${stepNames(before, was.steps)} together is no longer a breach`,
      isEnabled(was),
    );

  const notesOf = (rule: Separation | undefined) =>
    rule ? acceptanceNotes(rule) : new Map<string, string>();
  const [oldNotes, notes] = [notesOf(was), notesOf(is)];
  const changed = [...notes].filter(([user, note]) => oldNotes.get(user) !== note);
  for (const group of groupBy(changed, ([user, note]) => `${oldNotes.has(user)} ${note}`).values()) {
    const [[first, note], users] = [group[0], group.map(([user]) => user)];
    const fate = oldNotes.has(first) ? 'has a new reason' : 'is now accepted';
    const weakens = !oldNotes.has(first) && was?.static === true && isEnabled(was);
    differences.add(
      [now.id, ...users],
      `Holding ${steps} ${fate} for ${someNames(after, users, 6)}: “${note}”`,
      weakens,
    );
  }
  const withdrawn = [...oldNotes.keys()].filter((user) => !notes.has(user) && byId(after.users).has(user));
  if (withdrawn.length > 0)
    differences.add(
      [now.id, ...withdrawn],
      `Holding ${steps} is no longer accepted for ${someNames(after, withdrawn, 6)}`,
    );
}
