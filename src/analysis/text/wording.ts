// The analyses' answers as sentences, the same in the page, on the command line and for programs.
import { byId, labelIn } from '../../model/queries/lookup.ts';
import type { ImpliedKind } from '../../model/text/implied-rules.ts';
import { classNoun, counted, listed, ruleSentence } from '../../model/text/sentences.ts';
import { decisionsOf, levelOf, type Workflow } from '../../model/workflow.ts';
import type { ImpliedRule } from '../risks/implied-rules.ts';
import type { Reason } from '../shared/minimise.ts';
import type { NotDue } from '../monitor/case-order.ts';
import type { Act, Denial } from '../monitor/ruling.ts';
import type { Obstacle } from '../what-if/who-can-take.ts';
import { isBarred } from '../../model/queries/authorisation.ts';

const MOST_STEPS = 4;
const MOST_RULES = 2;

const quotedRule = (workflow: Workflow, id: string) =>
  `“${ruleSentence(workflow, byId(workflow.constraints).get(id)!, MOST_STEPS)}”`;

function reasonPhrase(workflow: Workflow, { constraints, pins }: Reason): string {
  const rules =
    constraints.length > MOST_RULES
      ? [quotedRule(workflow, constraints[0]), counted(constraints.length - 1, 'other rule')]
      : constraints.map((id) => quotedRule(workflow, id));
  const pinned = pins.map((id) => labelIn(workflow.steps, id));
  const pinPhrase = `the ${pins.length === 1 ? 'pin' : 'pins'} on ${listed(pinned, MOST_STEPS)}`;
  return listed(pins.length > 0 ? [...rules, pinPhrase] : rules);
}

function isStatic(workflow: Workflow, id: string): boolean {
  const rule = byId(workflow.constraints).get(id)!;
  return rule.type === 'different' && rule.static === true;
}

/** A static rule also limits who may hold its steps, which no plan shows, so it is never a mere duplicate. */
export const impliedKind = (workflow: Workflow, { constraint, always }: ImpliedRule): ImpliedKind =>
  always && !isStatic(workflow, constraint) ? 'duplicate' : 'safeguard';

export function impliedSentence(workflow: Workflow, implied: ImpliedRule): string {
  const more = isStatic(workflow, implied.constraint) ? ' It also forbids anyone to hold both.' : '';
  return causeSentence(workflow, implied) + more;
}

function causeSentence(workflow: Workflow, { by, always }: ImpliedRule): string {
  const cause = reasonPhrase(workflow, by);
  if (always)
    return cause ? `Follows from ${cause}, whoever is hired.` : 'Can never be broken, whoever is hired.';
  return cause
    ? `With today’s people and permissions, follows from ${cause}.`
    : 'Today’s people and permissions cannot break it.';
}

export function obstacleSentence(workflow: Workflow, obstacle: Obstacle): string {
  switch (obstacle.kind) {
    case 'absent':
      return 'Marked absent';
    case 'no-unit':
      return `Has no ${classNoun(workflow, obstacle.level).one}, which a rule on this step needs`;
    case 'rules':
      return `No plan would keep ${reasonPhrase(workflow, obstacle)}`;
    case 'unsatisfiable':
      return 'The workflow cannot be staffed whoever takes this step';
    case 'unexplained':
      return 'No valid plan would remain';
  }
}

function notDueSentence(workflow: Workflow, step: string, { waitsFor }: NotDue): string {
  if (waitsFor.length === 0) return `${step} is not due: it is not on the route that this case has taken.`;
  const names = waitsFor.map((id) =>
    byId(workflow.steps).has(id)
      ? labelIn(workflow.steps, id)
      : `the decision “${labelIn(decisionsOf(workflow), id)}”`,
  );
  return `${step} is not due: the case is waiting for ${listed(names, MOST_STEPS)}.`;
}

export function denialSentence(workflow: Workflow, request: Act, denial: Denial | NotDue): string {
  const step = labelIn(workflow.steps, request.step);
  const user = labelIn(workflow.users, request.user);
  switch (denial.reason) {
    case 'already-done':
      return `${step} has already been done.`;
    case 'not-due':
      return notDueSentence(workflow, step, denial);
    case 'absent':
      return `${user} is marked absent.`;
    case 'not-authorised':
      return isBarred(byId(workflow.steps).get(request.step)!, request.user)
        ? `${user} is barred from ${step}.`
        : `${user} is not authorised for ${step}.`;
    case 'pinned':
      return `${step} is pinned to ${labelIn(workflow.users, denial.to)}.`;
    case 'no-unit': {
      const { one } = classNoun(workflow, levelOf(byId(workflow.constraints).get(denial.constraint)!));
      return `${user} has no ${one}, which the rule ${quotedRule(workflow, denial.constraint)} needs.`;
    }
    case 'breaks-rule':
      return `It would break the rule ${quotedRule(workflow, denial.constraint)}.`;
    case 'strands': {
      if (denial.steps.length === 0) return `${step} is on no route that this case can still take.`;
      const names = denial.steps.map((id) => labelIn(workflow.steps, id));
      if (denial.each || names.length === 1) {
        return `It would strand the case: nobody would be left who could do ${listed(names, 8, 'or')}.`;
      }
      const all = names.length === 2 ? 'both' : 'all';
      return `It would strand the case: ${listed(names, 8)} could no longer ${all} be staffed.`;
    }
    case 'out-of-time':
      return 'Time ran out before it was proved that the case could still be finished, so the request is denied.';
  }
}
