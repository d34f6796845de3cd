import { Check } from 'lucide-react';
import { useId, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { SearchField } from './fields.tsx';
import { search } from './search.ts';
import { useVirtualList } from './virtual-list.ts';
import './floating.css';

export interface PickerRow {
  icon?: ReactNode;
  /** Stands at the right: a unit, or why the item cannot be picked. */
  hint?: string;
  checked?: boolean;
  disabled?: boolean;
}

interface PickerProps<Item> {
  /** Names the search field, such as "Find a person". */
  label: string;
  items: readonly Item[];
  /** The text that is shown and searched. Keep its identity stable for long lists. */
  textOf: (item: Item) => string;
  /** Asked only for the rows in view. */
  rowOf?: (item: Item) => PickerRow;
  /** Said below the list about the row that is pointed at or has the cursor. */
  detailOf?: (item: Item) => string;
  onPick: (item: Item) => void;
  empty?: string;
}

const ROW_HEIGHT = 32;

/** A searchable list of any length. Put it in a Popover or a Dialog. */
export function Picker<Item>({
  label,
  items,
  textOf,
  rowOf,
  detailOf,
  onPick,
  empty = 'Nothing found',
}: PickerProps<Item>) {
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const [query, setQuery] = useState('');
  const [cursor, setCursor] = useState<{ index: number; item?: Item }>({ index: 0 });
  const found = useMemo(() => search(items, query, textOf), [items, textOf, query]);
  // The cursor stays on its item if the list is sorted anew, or Enter would pick another.
  const followed = cursor.item === undefined ? -1 : found.indexOf(cursor.item);
  const active = followed >= 0 ? followed : Math.min(cursor.index, found.length - 1);
  const rows = useVirtualList(list, { count: found.length, size: ROW_HEIGHT, kept: active });

  const moveTo = (index: number) => {
    setCursor({ index, item: found[index] });
    rows.scrollToIndex(index);
  };
  const pick = (item: Item) => {
    if (!rowOf?.(item).disabled) onPick(item);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const move = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 }[event.key];
    if (active < 0 || (!move && event.key !== 'Enter')) return;
    event.preventDefault();
    if (move) moveTo(Math.max(0, Math.min(found.length - 1, active + move)));
    else pick(found[active]);
  };

  return (
    <div className="picker">
      <SearchField
        label={label}
        value={query}
        autoFocus
        role="combobox"
        aria-expanded
        aria-controls={id}
        aria-activedescendant={active < 0 ? undefined : `${id}-${active}`}
        onKeyDown={onKeyDown}
        onChange={(text) => {
          setQuery(text);
          setCursor({ index: 0 });
          rows.scrollToIndex(0);
        }}
      />
      <div ref={list} id={id} role="listbox" aria-label={label} className="picker-list" tabIndex={-1}>
        <div style={{ position: 'relative', height: rows.totalSize }}>
          {rows.items.map(({ index, start }) => {
            const { icon, hint, checked, disabled } = rowOf?.(found[index]) ?? {};
            return (
              <div
                key={index}
                id={`${id}-${index}`}
                role="option"
                className="menu-item"
                style={{ top: start }}
                aria-selected={checked ?? index === active}
                aria-disabled={disabled}
                aria-posinset={index + 1}
                aria-setsize={found.length}
                data-highlighted={index === active || undefined}
                onPointerMove={() => index !== active && setCursor({ index, item: found[index] })}
                onMouseDown={(event) => event.preventDefault()}
                onClick={() => pick(found[index])}
              >
                {icon}
                <span className="menu-text truncate">{textOf(found[index])}</span>
                {hint && (
                  <span className="menu-hint truncate" title={hint}>
                    {hint}
                  </span>
                )}
                {checked && <Check aria-hidden />}
              </div>
            );
          })}
        </div>
      </div>
      {detailOf && active >= 0 && (
        <p className="picker-detail" aria-live="polite">
          <strong>{textOf(found[active])}</strong> {detailOf(found[active])}
        </p>
      )}
      {found.length === 0 && <p className="picker-empty">{empty}</p>}
    </div>
  );
}
