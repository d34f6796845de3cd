import type { Difference, Subject } from './difference.ts';

const HEADINGS: Record<Subject, string> = {
  rules: 'Rules',
  steps: 'Steps and their order',
  people: 'People',
  rights: 'Rights',
  workflow: 'The workflow',
};

export const WEAKENED = 'Weakened controls';
export const NO_DIFFERENCE = 'The steps, rules, people and rights are the same.';

/** The differences that weaken no control, under the headings that have any. */
export const bySubject = (differences: Difference[]): [heading: string, Difference[]][] =>
  Object.entries(HEADINGS)
    .map(([subject, heading]): [string, Difference[]] => [
      heading,
      differences.filter((each) => !each.weakens && each.subject === subject),
    ])
    .filter(([, own]) => own.length > 0);
