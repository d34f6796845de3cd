import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type MouseEvent } from 'react';
import { useView } from '../../../state/view/view.ts';
import { PointMenu } from '../ActionMenu.tsx';
import { addAndSelect, cargoLabel, cargoOf } from '../actions.ts';
import {
  choose,
  currentUnit,
  isSame,
  NO_UNIT,
  setOpen,
  TREE_ID,
  usePanel,
  type Item,
} from '../panel-state.ts';
import { isMarkup, isTable, namesIn } from '../../import/pasted-names.ts';
import { useVirtualList } from '../../kit/virtual-list.ts';
import { restOn } from './hover.ts';
import { activeIndex, handleTreeKey } from './keys.ts';
import { actionsFor } from './row-actions.ts';
import { isOpenRow, ROW_HEIGHT, type Row } from './rows.ts';
import { indexOfItem, itemOf, selectRangeTo, toggleSelected } from './selecting.ts';
import { rowId, TreeRow } from './TreeRow.tsx';

export function Tree({ label, rows }: { label: string; rows: readonly Row[] }) {
  const scroller = useRef<HTMLDivElement>(null);
  const lastActive = useRef(0);
  const cursor = usePanel((panel) => panel.cursor);
  const query = usePanel((panel) => panel.query);
  const active = useMemo(() => activeIndex(rows, cursor, lastActive.current), [rows, cursor]);
  const draft = useMemo(() => rows.findIndex(({ kind }) => kind === 'draft'), [rows]);
  const kept = draft >= 0 ? draft : active;
  const list = useVirtualList(scroller, { count: rows.length, size: ROW_HEIGHT, kept });
  const [menu, setMenu] = useState<{ item: Item; at: { x: number; y: number } }>();

  useEffect(() => void (lastActive.current = Math.max(active, 0)), [active]);
  useEffect(() => list.scrollToStart(), [list, query]);
  useEffect(() => void (cursor && list.scrollToIndex(lastActive.current)), [list, cursor]);
  useEffect(() => void (draft >= 0 && list.scrollToIndex(draft)), [list, draft]);
  useEffect(() => {
    document.addEventListener('paste', pasteNames, true);
    return () => document.removeEventListener('paste', pasteNames, true);
  }, []);

  const rowAt = ({ target }: MouseEvent) => {
    const element = target instanceof HTMLInputElement ? null : (target as Element).closest('[data-index]');
    return element ? rows[Number(element.getAttribute('data-index'))] : undefined;
  };
  const openMenu = (item: Item, at: { x: number; y: number }) => {
    if (item.kind !== 'person' || !useView.getState().selection.people.has(item.id)) choose(item);
    setMenu({ item, at });
  };
  const openMenuUnder = (item: Item) => {
    const box = document.getElementById(rowId(indexOfItem(rows, item)))!.getBoundingClientRect();
    openMenu(item, { x: box.right - ROW_HEIGHT, y: box.bottom });
  };

  const onClick = (event: MouseEvent) => {
    const row = rowAt(event);
    const item = row && itemOf(row);
    if (!item) return;
    const part = (event.target as Element).closest('[data-part]')?.getAttribute('data-part');
    if (part === 'menu') openMenuUnder(item);
    else if (part === 'add') return;
    else if (event.shiftKey) selectRangeTo(rows, item);
    else if (row.kind === 'unit') clickUnit(item, row.open, part === 'twisty');
    else if (part === 'twisty') setOpen([row.id], !isOpenRow(row));
    else if (event.ctrlKey || event.metaKey) toggleSelected(item);
    else choose(item);
  };
  const onContextMenu = (event: MouseEvent) => {
    const row = rowAt(event);
    const item = row && itemOf(row);
    if (item || menu) event.preventDefault();
    if (item) openMenu(item, { x: event.clientX, y: event.clientY });
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.target !== event.currentTarget || active < 0) return;
    const asksForMenu = event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey);
    if (asksForMenu) openMenuUnder(itemOf(rows[active])!);
    if (asksForMenu || handleTreeKey(event, rows, active)) event.preventDefault();
  };

  return (
    <>
      <div
        ref={scroller}
        id={TREE_ID}
        className="people-list people-tree"
        role="tree"
        aria-label={label}
        aria-multiselectable
        aria-activedescendant={kept < 0 ? undefined : rowId(kept)}
        tabIndex={0}
        data-drag-scroll
        onClick={onClick}
        onContextMenu={onContextMenu}
        onKeyDown={onKeyDown}
        onPointerLeave={() => restOn(undefined)}
      >
        <div style={{ height: list.totalSize }}>
          {list.items.map(({ index }) => (
            <TreeRow
              key={`${rows[index].kind} ${rows[index].id}`}
              row={rows[index]}
              index={index}
              isActive={index === active}
            />
          ))}
        </div>
      </div>
      {menu && (
        <PointMenu
          key={menu.item.id}
          title={cargoLabel(cargoOf(menu.item))}
          at={menu.at}
          actions={actionsFor(menu.item)}
          owner={TREE_ID}
          onClose={() => setMenu(undefined)}
        />
      )}
    </>
  );
}

/** The first click selects a unit and opens it; only a second click or its arrow closes it. */
function clickUnit(unit: Item, isOpen: boolean, onTwisty: boolean): void {
  const wasChosen = unit.id === NO_UNIT || isSame(usePanel.getState().inspected, unit);
  if (!onTwisty) choose(unit);
  setOpen([unit.id], onTwisty || wasChosen ? !isOpen : true);
}

/** Listens on the document, where browsers send a paste that is not into a field. */
function pasteNames(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (document.activeElement?.id !== TREE_ID || isTable(text) || isMarkup(text)) return;
  event.preventDefault();
  event.stopPropagation();
  addAndSelect(namesIn(text), currentUnit());
}
