// What a card says beside its name, on the page and in a picture.
import { byId, labelIn } from '../model/queries/lookup.ts';
import { plainestExceptions } from '../model/routes/plainest-exceptions.ts';
import { outcomeLabels } from '../model/text/routes.ts';
import { counted, listed } from '../model/text/sentences.ts';
import { decisionsOf, labelOf, type Exception, type Role, type Workflow } from '../model/workflow.ts';

const captions = new WeakMap<readonly Role[], Map<string, string>>();

/** The roles that list the step, such as "Buyer, Clerk". Those that only inherit it are left out. */
export function rolesCaption(roles: readonly Role[], step: string): string | undefined {
  if (!captions.has(roles)) {
    const holders = new Map<string, string[]>();
    for (const role of roles)
      for (const id of new Set(role.steps))
        (holders.get(id) ?? holders.set(id, []).get(id)!).push(labelOf(role));
    captions.set(roles, new Map([...holders].map(([id, names]) => [id, listed(names, 3, 'or')])));
  }
  return captions.get(roles)!.get(step);
}

/** An outcome's name that means nothing without its question. */
const BARE_ANSWER = /^(yes|no|true|false|otherwise|else|default)$/i;

/** Without its capital, unless a second one suggests a title or an acronym. */
const midSentence = (text: string) => (/.\p{Lu}/u.test(text) ? text : text.toLowerCase());

/** What follows the usual person's name: "or Ben if large". `all` are the exceptions of one step. */
export function alternativeCaption(workflow: Workflow, all: readonly Exception[]): string | undefined {
  const exceptions = all.length > 1 ? plainestExceptions(workflow, all) : all;
  const people = [...new Set(exceptions.map(({ user }) => user))];
  if (people.length === 0) return undefined;
  if (people.length > 1) return `or ${counted(people.length, 'other')}, by route`;
  const name = labelIn(workflow.users, people[0]);
  const taken = [...exceptions[0].when].filter(([, outcomes]) => outcomes.length > 0);
  if (exceptions.length > 1 || taken.length !== 1) return `or ${name}, by route`;
  const [[decision, outcomes]] = taken;
  const answer = listed(outcomeLabels(workflow, decision, outcomes));
  const question = labelOf(byId(decisionsOf(workflow)).get(decision) ?? { id: decision });
  return `or ${name} if ${BARE_ANSWER.test(answer) ? `${question} ${answer}` : midSentence(answer)}`;
}
