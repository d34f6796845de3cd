// A table of rules, with the choices that the flags of `convert` make.
import { guessRuleLayout, type RuleHints } from '../formats/rule-table/guess-layout.ts';
import {
  PAIR_FIELDS,
  RULE_SHAPES,
  withPairField,
  type RuleLayout,
  type RuleShape,
} from '../formats/rule-table/layout.ts';
import { defaultRuleChoices, mergeRuleTable } from '../formats/rule-table/merge.ts';
import type { Imported } from '../formats/shared/imported.ts';
import { type Book, columnLabel, tableOf } from '../formats/table/sheet.ts';
import type { Workflow } from '../model/workflow.ts';
import { oneOf } from './command.ts';
import { columnFlags, indexIn, placeFlags } from './table-flags.ts';
import type { TableFlags } from './table-options.ts';

const isRuleShape = (shape: string): shape is RuleShape => Object.hasOwn(RULE_SHAPES, shape);

/** Undefined if the table holds something else. */
export function importRules(workflow: Workflow, book: Book, flags: TableFlags): Imported | undefined {
  const layout = layoutOf(workflow, book, flags);
  if (!layout) return undefined;
  const defaults = defaultRuleChoices(workflow, layout);
  const { workflow: merged, notices } = mergeRuleTable(workflow, book, {
    layout,
    marks: flags.mark,
    createSteps: flags['create-steps'] ?? defaults.createSteps,
    makeStatic: flags.static ?? false,
    removeOthers: flags['remove-rules'] ?? false,
  });
  const { headings } = tableOf(book.sheets[layout.sheet], layout.headerRow);
  const fields = layout.shape === 'rule-pairs' ? layout.fields : [];
  const details = fields.flatMap((field, i) =>
    field === 'ignore' ? [] : `${field}: ${columnLabel(headings, i)}`,
  );
  const text = `The table is read as rules: ${RULE_SHAPES[layout.shape].toLowerCase()}.`;
  return {
    workflow: merged,
    notices: [{ severity: 'info', text, hint: 'See --shape.', details }, ...notices],
  };
}

function layoutOf(workflow: Workflow, book: Book, flags: TableFlags): RuleLayout | undefined {
  const { shape } = flags;
  if (shape !== undefined && !isRuleShape(shape)) return undefined;
  const hints: RuleHints = { ...placeFlags(book, flags), shape };
  const layout = guessRuleLayout(workflow, book, hints);
  if (!layout) return undefined;
  const { headings } = tableOf(book.sheets[layout.sheet], layout.headerRow);
  // Without --shape, the meanings in --column are those of a staff list. If they fit this table, it is one.
  if (!shape) return columnFlags(flags).some(({ column }) => headings.includes(column)) ? undefined : layout;
  if (layout.shape !== 'rule-pairs') return layout;
  const fields = columnFlags(flags).reduce(
    (before, { meaning, column }) =>
      withPairField(
        before,
        indexIn(headings, column, 'column'),
        oneOf('the meaning in --column', meaning, PAIR_FIELDS),
      ),
    layout.fields,
  );
  return { ...layout, fields };
}
