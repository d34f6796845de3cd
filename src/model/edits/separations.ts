// Whether a separation forbids even holding its steps, and who may hold them all the same.
import { isSeparation, type Separation } from '../access/conflicts.ts';
import { InputError } from '../input-error.ts';
import type { Workflow } from '../workflow.ts';
import { changeItems, withField } from './membership.ts';
import { assertExist } from './organisation.ts';

function changeSeparation(
  workflow: Workflow,
  id: string,
  change: (rule: Separation) => Separation,
): Workflow {
  const constraints = changeItems(workflow.constraints, [id], (rule) => {
    if (isSeparation(rule)) return change(rule);
    throw new InputError('', 'only a rule that wants different people can forbid holding its steps');
  });
  return withField(workflow, 'constraints', constraints);
}

/** Acceptances stay when it is switched off, so that their notes are not lost. */
export const setStatic = (workflow: Workflow, id: string, isStatic: boolean): Workflow =>
  changeSeparation(workflow, id, (rule) => withField(rule, 'static', isStatic || undefined));

/** For someone who is accepted already, it replaces the note. */
export function acceptConflicts(
  workflow: Workflow,
  id: string,
  users: readonly string[],
  note: string,
): Workflow {
  if (note.trim() === '')
    throw new InputError('', 'accepting a breach needs a note that says what covers it');
  assertExist(workflow, 'users', users);
  return changeSeparation(workflow, id, (rule) => {
    const added = new Set(users);
    const kept = (rule.accepted ?? []).map((each) => (added.delete(each.user) ? { ...each, note } : each));
    return { ...rule, accepted: [...kept, ...[...added].map((user) => ({ user, note }))] };
  });
}

export function withdrawAcceptances(workflow: Workflow, id: string, users: readonly string[]): Workflow {
  const gone = new Set(users);
  return changeSeparation(workflow, id, (rule) => {
    if (!rule.accepted?.some(({ user }) => gone.has(user))) return rule;
    const kept = rule.accepted.filter(({ user }) => !gone.has(user));
    return withField(rule, 'accepted', kept.length > 0 ? kept : undefined);
  });
}
