// The two kinds of implied rule call for opposite advice. The page, the report and the command line share these words.

const IMPLIED_KINDS = {
  duplicate: {
    title: 'Duplicate rules',
    advice:
      'These add nothing, whoever is hired. Remove them one at a time, since two can duplicate each other.',
  },
  safeguard: {
    title: 'Safeguards',
    advice: 'Keep these. They are idle today, but the next hire or permission may need them.',
  },
};

export type ImpliedKind = keyof typeof IMPLIED_KINDS;

export const NOTHING_IMPLIED = 'Every rule forbids something that the others allow.';

/** The kinds that occur, each with its words and its rules. */
export function groupImplied<Rule>(rules: readonly Rule[], kindOf: (rule: Rule) => ImpliedKind) {
  return (Object.keys(IMPLIED_KINDS) as ImpliedKind[])
    .map((kind) => ({ kind, ...IMPLIED_KINDS[kind], rules: rules.filter((rule) => kindOf(rule) === kind) }))
    .filter(({ rules }) => rules.length > 0);
}
