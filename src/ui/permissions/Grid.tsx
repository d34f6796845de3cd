import { useEffect, useRef, useState, type CSSProperties, type KeyboardEvent, type MouseEvent } from 'react';
import { labelOf, type Step } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { PointMenu } from '../people/ActionMenu.tsx';
import { useIsPhone } from '../kit/use-is-phone.ts';
import { cellAfter, cellAt } from '../kit/grid-cursor.ts';
import { useVirtualList } from '../kit/virtual-list.ts';
import { HeaderRow, HolderRow, ROW_HEIGHT } from './GridRows.tsx';
import { Legend } from './Legend.tsx';
import { bulkActions, cellId, GRID_ID, partAt, toggle, type Cell, type Sheet } from './sheet.ts';

const HEADER_HEIGHT = 72;
const HEADER_WIDTHS = { usual: 208, phone: 136 };
/** A larger grid draws empty boxes only in the row under the pointer: it scrolls faster, and grants stand out. */
const MOST_EMPTY_BOXES = 300;

const COLUMN_WIDTHS = { narrow: 60, medium: 96, wide: 124 };

/** As narrow as the names allow, unless the steps are few enough to have room for the names of roles. */
function columnWidth(steps: readonly Step[]): number {
  const names = steps.map(labelOf);
  if (steps.length <= 8 || names.some((name) => name.length > 28 || /\S{12}/.test(name)))
    return COLUMN_WIDTHS.wide;
  return names.some((name) => name.length > 5) ? COLUMN_WIDTHS.medium : COLUMN_WIDTHS.narrow;
}

/** `filter` changes with the search, which scrolls back to the start. */
export function Grid({ sheet, filter }: { sheet: Sheet; filter: string }) {
  const { list, holders, steps } = sheet;
  const scroller = useRef<HTMLDivElement>(null);
  const width = useWorkflow((workflow) => columnWidth(workflow.steps));
  const headerWidth = HEADER_WIDTHS[useIsPhone() ? 'phone' : 'usual'];
  const [wanted, setCursor] = useState<Cell>({ row: 1, column: 1 });
  const [menuAt, setMenuAt] = useState<{ x: number; y: number }>();
  const cursor = { row: Math.min(wanted.row, holders.length), column: Math.min(wanted.column, steps.length) };
  const rows = useVirtualList(scroller, {
    count: holders.length,
    size: ROW_HEIGHT,
    kept: cursor.row - 1,
    header: HEADER_HEIGHT,
  });
  const columns = useVirtualList(scroller, {
    count: steps.length,
    size: width,
    kept: cursor.column - 1,
    header: headerWidth,
    horizontal: true,
  });
  useEffect(() => {
    rows.scrollToStart();
    columns.scrollToStart();
    setCursor({ row: 1, column: 1 });
  }, [rows, columns, filter]);

  const activate = (cell: Cell) => {
    if (cell.row > 0 && cell.column > 0) return toggle(sheet, cell);
    const box = document.getElementById(cellId(cell.row, cell.column))!.getBoundingClientRect();
    setMenuAt({ x: box.left, y: box.bottom });
  };
  const onClick = ({ target }: MouseEvent) => {
    const cell = cellAt(target);
    if (!cell) return;
    setCursor(cell);
    activate(cell);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const next = cellAfter(event, cursor, { row: holders.length, column: steps.length });
    if (next) {
      setCursor(next);
      if (next.row > 0) rows.scrollToIndex(next.row - 1);
      if (next.column > 0) columns.scrollToIndex(next.column - 1);
    } else if (event.key === ' ' || event.key === 'Enter') activate(cursor);
    else return;
    event.preventDefault();
  };

  const shownColumns = columns.items;
  const sizes = {
    width: columns.totalSize,
    height: rows.totalSize,
    '--column-width': `${width}px`,
    '--row-height': `${ROW_HEIGHT}px`,
    '--header-width': `${headerWidth}px`,
    '--header-height': `${HEADER_HEIGHT}px`,
  } as CSSProperties;
  const activeIn = (row: number) => (cursor.row === row ? cursor.column : undefined);
  return (
    <>
      <div
        ref={scroller}
        id={GRID_ID}
        className="grants"
        role="grid"
        aria-label="Who may do each step"
        aria-rowcount={holders.length + 1}
        aria-colcount={steps.length + 1}
        aria-activedescendant={cellId(cursor.row, cursor.column)}
        tabIndex={0}
        onClick={onClick}
        onKeyDown={onKeyDown}
      >
        <div
          role="rowgroup"
          style={sizes}
          data-small={holders.length * steps.length <= MOST_EMPTY_BOXES || undefined}
        >
          <HeaderRow sheet={sheet} columns={shownColumns} active={activeIn(0)} />
          {rows.items.map(({ index, start }) => (
            <HolderRow
              key={index}
              list={list}
              holder={holders[index]}
              row={index + 1}
              top={start}
              steps={steps}
              columns={shownColumns}
              active={activeIn(index + 1)}
            />
          ))}
        </div>
      </div>
      <Legend part={cursor.row > 0 && cursor.column > 0 ? partAt(sheet, cursor) : undefined} />
      {menuAt && (
        <PointMenu
          title={cursor.row > 0 ? 'Whole row' : cursor.column > 0 ? 'Whole column' : 'All that is shown'}
          at={menuAt}
          actions={[bulkActions(partAt(sheet, cursor))]}
          owner={GRID_ID}
          onClose={() => setMenuAt(undefined)}
        />
      )}
    </>
  );
}
