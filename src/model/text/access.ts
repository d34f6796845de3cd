// Access conflicts and their clean-up in words, the same in the page, the report and on the command line.
import type { HeldStep } from '../access/causes.ts';
import {
  conflictsOfPerson,
  isBreach,
  staticRulesOf,
  type AccessConflict,
  type Separation,
} from '../access/conflicts.ts';
import type { Blocker, Entitlement, Loss } from '../access/revocations.ts';
import { grantOf, type Grant } from '../queries/authorisation.ts';
import { byId, labelIn } from '../queries/lookup.ts';
import type { Workflow } from '../workflow.ts';
import { counted, listed, PERSON } from './sentences.ts';

const MOST_NAMED = 5;

export const stepNames = (
  { steps }: Pick<Workflow, 'steps'>,
  ids: readonly string[],
  most = MOST_NAMED,
): string =>
  listed(
    ids.map((id) => labelIn(steps, id)),
    most,
  );

/** "both Approve and Pay", or "Request, Approve and Pay". */
export const togetherPhrase = (workflow: Pick<Workflow, 'steps'>, steps: readonly string[]): string =>
  `${steps.length === 2 ? 'both ' : ''}${stepNames(workflow, steps)}`;

/** What a static rule adds to its sentence. */
export const staticSentence = ({ steps }: Separation): string =>
  `Nobody may even hold ${steps.length === 2 ? 'both' : 'two of them'}`;

/** "directly", "through Clerk", or "directly and through Clerk". */
function grantPhrase(
  { roles }: Pick<Workflow, 'roles'>,
  { direct, through }: Grant,
  most = MOST_NAMED,
): string {
  const names = listed(
    through.map((id) => labelIn(roles, id)),
    most,
  );
  return listed([...(direct ? ['directly'] : []), ...(names ? [`through ${names}`] : [])]);
}

/** "Approve through Manager; Pay directly", or "Approve and Pay through Finance". */
export function causePhrase(
  workflow: Pick<Workflow, 'steps' | 'roles'>,
  held: readonly HeldStep[],
  most = MOST_NAMED,
): string {
  const ways = held.map((grant) => grantPhrase(workflow, grant, most));
  const stepsHeld = (way: string) => held.filter((_, i) => ways[i] === way).map(({ step }) => step);
  return [...new Set(ways)].map((way) => `${stepNames(workflow, stepsHeld(way), most)} ${way}`).join('; ');
}

export function conflictStatus(conflict: Pick<AccessConflict, 'static' | 'accepted'>): string {
  if (isBreach(conflict)) return 'Breach';
  return conflict.accepted ? 'Accepted' : 'Conflict';
}

/** "the role Clerk and the grant of Pay". */
export function entitlementsPhrase(workflow: Workflow, taken: readonly Entitlement[]): string {
  return listed(
    taken.map((each) =>
      'role' in each
        ? `the role ${labelIn(workflow.roles, each.role)}`
        : `the grant of ${labelIn(workflow.steps, each.step)}`,
    ),
  );
}

/** "Ends access to Pay, and to Archive besides." */
export function lossSentence(workflow: Workflow, { steps, besides }: Omit<Loss, 'user'>): string {
  const rest =
    besides.length > 0 ? `to ${stepNames(workflow, besides, Infinity)} besides` : 'to nothing else';
  return `Ends access to ${stepNames(workflow, steps, Infinity)}, and ${rest}.`;
}

export const NO_CLEAN_UP =
  'Every set of revocations that ends all the breaches leaves work that cannot be staffed.';

const BLOCKER_ADVICE =
  'Authorise someone else for those steps, split a role that brings too much, or accept the breach with a note.';

/** Why there is no clean-up, by way of the staffing that comes nearest to one. A paragraph each. */
export const blockerSentences = (workflow: Workflow, blockers: readonly Blocker[]): string[] => [
  `The nearest way found to staff it leaves ${counted(blockers.length, PERSON)} in breach.`,
  ...blockers.map((blocker) => blockerSentence(workflow, blocker)),
  BLOCKER_ADVICE,
];

/** "Ada would have to keep Pay through Finance. That means holding both Approve and Pay." */
function blockerSentence(workflow: Workflow, { user, steps }: Blocker): string {
  const person = byId(workflow.users).get(user)!;
  const held = steps.map((step) => ({ step, ...grantOf(workflow.roles, person, step) }));
  const breaches = conflictsOfPerson(workflow, person, staticRulesOf(workflow)).filter(isBreach);
  const pairs = listed(
    breaches.map((breach) => togetherPhrase(workflow, breach.steps)),
    3,
    'or',
  );
  return `${labelIn(workflow.users, user)} would have to keep ${causePhrase(workflow, held)}. That means holding ${pairs}.`;
}

export function newKeyPeopleSentence(workflow: Workflow, users: readonly string[]): string {
  if (users.length === 0) return 'Nobody becomes a key person by it.';
  const become = users.length === 1 ? 'becomes a key person' : 'become key people';
  return `${someNames(workflow, users, 10)} ${become} by it: their absence alone would stop the process.`;
}

/** "Ada, Ben and 40 others", without a look at the forty. */
export function someNames({ users }: Pick<Workflow, 'users'>, ids: readonly string[], most = 4): string {
  const names = ids.slice(0, ids.length > most ? most - 1 : most).map((id) => labelIn(users, id));
  return listed(ids.length > most ? [...names, counted(ids.length - names.length, 'other')] : names);
}

export const newlyStuckSentence = (workflow: Workflow, users: readonly string[]): string =>
  `${someNames(workflow, users, 10)} could then start a case that cannot finish.`;
