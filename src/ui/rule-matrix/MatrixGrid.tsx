import { useMemo, useRef, useState, type CSSProperties, type KeyboardEvent, type MouseEvent } from 'react';
import { labelOf, type Step } from '../../model/workflow.ts';
import { select } from '../../state/view/view.ts';
import { focusInspector } from '../canvas/focus.ts';
import { cellAfter, cellAt, type Cell } from '../kit/grid-cursor.ts';
import { useIsPhone } from '../kit/use-is-phone.ts';
import { useVirtualList } from '../kit/virtual-list.ts';
import { rulesOn, toggleSeparation } from './cells.ts';
import { MatrixFooter } from './MatrixFooter.tsx';
import { cellId, MatrixRow } from './MatrixRow.tsx';

const CELL = 28;
const TOP = 132;
const SIDES = { usual: 240, phone: 148 };

interface MatrixProps {
  /** All of them, whose places number the rows and columns. */
  steps: readonly Step[];
  rows: readonly Step[];
  columns: readonly Step[];
}

export function MatrixGrid({ steps, rows, columns }: MatrixProps) {
  const scroller = useRef<HTMLDivElement>(null);
  const side = SIDES[useIsPhone() ? 'phone' : 'usual'];
  const last = { row: rows.length, column: columns.length };
  const within = ({ row, column }: Cell): Cell => ({
    row: Math.max(1, Math.min(row, last.row)),
    column: Math.max(1, Math.min(column, last.column)),
  });
  const [wanted, setCursor] = useState<Cell>({ row: 1, column: rows[0] === columns[0] ? 2 : 1 });
  const [hovered, setHovered] = useState<Cell>();
  const cursor = within(wanted);
  const pointed = within(hovered ?? cursor);
  const stepsAt = ({ row, column }: Cell) => [rows[row - 1], columns[column - 1]] as const;
  const numbers = useMemo(() => new Map(steps.map((step, i) => [step, i + 1])), [steps]);
  const down = useVirtualList(scroller, { count: last.row, size: CELL, kept: cursor.row - 1, header: TOP });
  const across = useVirtualList(scroller, {
    count: last.column,
    size: CELL,
    kept: cursor.column - 1,
    header: side,
    horizontal: true,
  });

  const markUnder = (event: MouseEvent) => {
    const cell = cellAt(event.target);
    return cell && cell.row > 0 && cell.column > 0 ? cell : undefined;
  };
  const act = (cell: Cell, shouldInspect: boolean) => {
    const [{ id: a }, { id: b }] = stepsAt(cell);
    if (shouldInspect) select({ rules: rulesOn(a, b).map(({ id }) => id) });
    else toggleSeparation(a, b);
  };
  const onClick = (event: MouseEvent) => {
    const cell = markUnder(event);
    if (!cell) return;
    setCursor(cell);
    act(cell, event.shiftKey);
  };
  const onPointerOver = (event: MouseEvent) => setHovered(markUnder(event));
  const onKeyDown = (event: KeyboardEvent) => {
    const next = cellAfter(event, cursor, last);
    if (next) {
      setCursor(within(next));
      setHovered(undefined);
      down.scrollToIndex(within(next).row - 1);
      across.scrollToIndex(within(next).column - 1);
    } else if (event.key === ' ' || event.key === 'Enter') {
      const [a, b] = stepsAt(cursor);
      const shouldInspect = event.key === 'Enter' && rulesOn(a.id, b.id).length > 0;
      act(cursor, shouldInspect);
      if (shouldInspect) focusInspector();
    } else return;
    event.preventDefault();
  };

  const shown = across.items;
  const sizes = {
    width: across.totalSize,
    height: down.totalSize,
    '--cell': `${CELL}px`,
    '--top': `${TOP}px`,
    '--side': `${side}px`,
  } as CSSProperties;
  return (
    <>
      <div
        ref={scroller}
        className="matrix"
        role="grid"
        aria-label="Which steps are kept apart"
        aria-describedby="matrix-keys"
        aria-rowcount={last.row + 1}
        aria-colcount={last.column + 1}
        aria-activedescendant={cellId(cursor)}
        tabIndex={0}
        onClick={onClick}
        onKeyDown={onKeyDown}
        onPointerOver={onPointerOver}
        onPointerLeave={() => setHovered(undefined)}
      >
        <div role="rowgroup" style={sizes}>
          <div className="matrix-band" style={{ left: side + (pointed.column - 1) * CELL }} />
          <div className="matrix-head" role="row" aria-rowindex={1}>
            <div className="matrix-side" role="columnheader" aria-colindex={1}>
              <span className="visually-hidden">Step</span>
            </div>
            {shown.map(({ index, start }) => (
              <div
                key={index}
                className="matrix-top"
                style={{ left: start }}
                role="columnheader"
                aria-colindex={index + 2}
                title={labelOf(columns[index])}
                data-pointed={pointed.column === index + 1 || undefined}
              >
                <span>{labelOf(columns[index])}</span>
                <span className="matrix-number">{numbers.get(columns[index])}</span>
              </div>
            ))}
          </div>
          {down.items.map(({ index, start }) => (
            <MatrixRow
              key={index}
              step={rows[index]}
              number={numbers.get(rows[index])!}
              row={index + 1}
              top={start}
              columns={columns}
              shown={shown}
              isPointed={pointed.row === index + 1}
              cursor={cursor.row === index + 1 ? cursor.column : undefined}
            />
          ))}
        </div>
      </div>
      <MatrixFooter pair={stepsAt(pointed)} />
    </>
  );
}
