// What the page must know of a kind of rule. `kinds.ts` has the table of them.
import type { LucideIcon } from 'lucide-react';
import type { RuleTerms } from '../../model/edits/rules.ts';
import type { Noun } from '../../model/text/sentences.ts';
import { hasDecisions, type Workflow } from '../../model/workflow.ts';

/** A word or a control of the sentence in the inspector. */
export type Field =
  | string
  | { control: 'number'; label: string; value: number; change: (value: number) => Partial<RuleTerms> }
  | { control: 'choice'; label: string; value: string; options: Record<string, Partial<RuleTerms>> }
  | { control: 'level'; noun: keyof Noun };

export interface RuleKindLook<Rule> {
  icon: LucideIcon;
  /** Its entry in the menu of new rules. `names` are those of the steps, in the order drawn. */
  offer(words: { noun: Noun; names: string[] }): {
    title: string;
    detail?: string;
    terms?: Partial<RuleTerms>;
  };
  /** It is offered once for people and once for each level, rather than given its level afterwards. */
  isOfferedByLevel?: true;
  /** Of an ordered kind: which of its two steps its sentence is about. A new rule is about the step drawn to. */
  subject?: 0 | 1;
  /** What follows "must be done". `by` is "by" for people and "in" for units. */
  verb(by: string): string;
  fields(rule: Rule): Field[];
  /** Lists of people, edited below the sentence. */
  teams?(rule: Rule): string[][];
  /** Points out terms, or gaps in the organisation, that settle the rule whoever does the work. */
  warning?(rule: Rule, workflow: Workflow): string | undefined;
}

export const asksTooMany = (workflow: Workflow): string =>
  `No plan can keep this${hasDecisions(workflow) ? ' on a route that runs them all' : ''}: it asks for more than there are steps.`;

export const countFields = (count: number): Field[] => [
  { control: 'number', label: 'Count', value: count, change: (count) => ({ count }) },
  { control: 'level', noun: count === 1 ? 'one' : 'many' },
];
