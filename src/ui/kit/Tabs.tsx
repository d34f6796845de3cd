import { Suspense, useId, type KeyboardEvent, type ReactNode } from 'react';
import './tabs.css';

export interface Tab<Id extends string> {
  id: Id;
  label: ReactNode;
  content: ReactNode;
  /** Keeps its state and size while another tab is shown. */
  keepMounted?: boolean;
}

interface TabsProps<Id extends string> {
  label: string;
  tabs: readonly Tab<Id>[];
  value: Id;
  onChange: (id: Id) => void;
  /** `switch` is for views of one thing inside a panel, such as a list and its matrix. */
  look?: 'strip' | 'switch';
  /** Controls before and after the tabs, in the same strip. */
  before?: ReactNode;
  after?: ReactNode;
}

/** Fills its flex parent. Each tab's content is a flex column, and may be lazy. */
export function Tabs<Id extends string>(props: TabsProps<Id>) {
  const { label, tabs, value, onChange, look = 'strip', before, after } = props;
  const prefix = useId();
  const choose = (id: Id) => id !== value && onChange(id);
  return (
    <div className="tabs">
      <div className="tabs-strip" data-look={look}>
        {before}
        <div className="tabs-list" role="tablist" aria-label={label}>
          {tabs.map(({ id, label }, index) => (
            <button
              key={id}
              id={`${prefix}-tab-${id}`}
              type="button"
              className="tab"
              role="tab"
              aria-selected={id === value}
              aria-controls={`${prefix}-panel-${id}`}
              tabIndex={id === value ? 0 : -1}
              onFocus={() => choose(id)}
              onClick={() => choose(id)}
              onKeyDown={(event) => moveFocus(event, index, tabs.length)}
            >
              {label}
            </button>
          ))}
        </div>
        {after}
      </div>
      <div className="tabs-panels">
        {tabs.map(({ id, content, keepMounted }) => (
          <div
            key={id}
            id={`${prefix}-panel-${id}`}
            className="tab-panel"
            role="tabpanel"
            aria-labelledby={`${prefix}-tab-${id}`}
            tabIndex={-1}
            inert={id !== value}
          >
            <Suspense>{(id === value || keepMounted) && content}</Suspense>
          </div>
        ))}
      </div>
    </div>
  );
}

/** The arrow keys go round the strip. */
function moveFocus(event: KeyboardEvent<HTMLElement>, index: number, count: number): void {
  const next = { ArrowLeft: index + count - 1, ArrowRight: index + 1, Home: 0, End: count - 1 }[event.key];
  if (next === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  (event.currentTarget.parentElement!.children[next % count] as HTMLElement).focus();
}
