import { memo, useMemo } from 'react';
import { rulesBetween } from '../../model/queries/rules-between.ts';
import { ruleChip } from '../../model/text/sentences.ts';
import { isEnabled, labelOf, type Constraint, type Step } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { useView } from '../../state/view/view.ts';
import type { Cell } from '../kit/grid-cursor.ts';
import type { VirtualItem } from '../kit/virtual-list.ts';
import { markOf, separates } from './cells.ts';

export const cellId = ({ row, column }: Cell): string => `matrix-${row}-${column}`;

interface RowProps {
  step: Step;
  number: number;
  row: number;
  top: number;
  columns: readonly Step[];
  shown: readonly VirtualItem[];
  isPointed: boolean;
  /** The cursor's column, when it is in this row. */
  cursor: number | undefined;
}

export const MatrixRow = memo(function MatrixRow({
  step,
  number,
  row,
  top,
  columns,
  shown,
  isPointed,
  cursor,
}: RowProps) {
  const rules = useWorkflow((workflow) => workflow.constraints);
  const levels = useWorkflow((workflow) => workflow.levels);
  const conflict = useView(({ spotlight }) => (spotlight?.kind === 'conflict' ? spotlight.rules : undefined));
  const between = useMemo(() => rulesBetween(rules, step.id), [rules, step]);
  const apart = [...between.values()].filter((own) => own.some(separates)).length;
  const inWords = (rule: Constraint) =>
    `${ruleChip({ levels }, rule).replace('≠', 'different').replace('=', 'same')}${isEnabled(rule) ? '' : ' (off)'}`;
  return (
    <div
      className="matrix-row"
      style={{ top }}
      role="row"
      aria-rowindex={row + 1}
      data-pointed={isPointed || undefined}
    >
      <div className="matrix-side" role="rowheader" aria-colindex={1} title={labelOf(step)}>
        <span className="matrix-number">{number}</span>
        <span className="truncate">{labelOf(step)}</span>
        {apart > 0 && (
          <span className="matrix-count" title={`Kept apart from ${apart}`}>
            ≠{apart}
          </span>
        )}
      </div>
      {shown.map(({ index, start }) => {
        const other = columns[index];
        const own = between.get(other.id) ?? [];
        const isInConflict = own.some(({ id }) => conflict?.includes(id));
        const state = other === step ? 'the same step' : own.map(inWords).join(', ') || 'no rule';
        return (
          <div
            key={index}
            id={cellId({ row, column: index + 1 })}
            className="matrix-cell"
            style={{ left: start }}
            role="gridcell"
            aria-colindex={index + 2}
            aria-label={`${labelOf(step)}, ${labelOf(other)}: ${state}${isInConflict ? ', in conflict' : ''}`}
            data-mark={other === step ? 'self' : markOf(own)}
            data-conflict={isInConflict || undefined}
            data-active={cursor === index + 1 || undefined}
          />
        );
      })}
    </div>
  );
});
