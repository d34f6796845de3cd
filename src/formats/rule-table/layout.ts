// Where a table of rules is in a file, and how it is laid out.

export const RULE_SHAPES = { 'rule-matrix': 'A matrix of duties', 'rule-pairs': 'A list of pairs' } as const;
export type RuleShape = keyof typeof RULE_SHAPES;

/** What a column of a list of pairs can hold. */
export const PAIR_FIELDS = {
  first: 'First duty',
  second: 'Second duty',
  id: 'Rule id',
  name: 'Name',
  reason: 'Reason',
  kind: 'Different or same',
  level: 'Level',
  static: 'Nobody may hold both',
  enabled: 'In force',
  ignore: 'Not used',
} as const;
export type PairField = keyof typeof PAIR_FIELDS;

export type RuleLayout = { sheet: number; headerRow: number } & (
  | {
      shape: 'rule-matrix';
      /** The first column of marks. Those before it label the rows. */
      firstMark: number;
      /** A column of labels that stands among or after the marks. It is read as if it came first. */
      labelColumn?: number;
    }
  | { shape: 'rule-pairs'; fields: PairField[] }
);

export interface RuleChoices {
  layout: RuleLayout;
  /** Of a matrix: the marks that mean "keep apart". Absent: as guessed. */
  marks?: string[];
  createSteps: boolean;
  /** Whether nobody may even hold both steps of a separation. */
  makeStatic: boolean;
  /** Whether separations between the table's duties go if the table lacks them. */
  removeOthers: boolean;
}

/** Gives a column its meaning, and takes that from any other. */
export const withPairField = (fields: readonly PairField[], column: number, field: PairField): PairField[] =>
  fields.map((old, i) => (i === column ? field : old === field ? 'ignore' : old));
