import { Tabs as Radix } from 'radix-ui';
import { Suspense, type MouseEvent, type ReactNode } from 'react';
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

/** Radix focuses a clicked tab from script, which a browser would ring as if for the keyboard. */
const focusWithoutRing = ({ currentTarget }: MouseEvent<HTMLElement>) =>
  currentTarget.focus({ focusVisible: false });

/** Fills its flex parent. Each tab's content is a flex column, and may be lazy. */
export function Tabs<Id extends string>(props: TabsProps<Id>) {
  const { label, tabs, value, onChange, look = 'strip', before, after } = props;
  return (
    <Radix.Root className="tabs" value={value} onValueChange={(id) => onChange(id as Id)}>
      <div className="tabs-strip" data-look={look}>
        {before}
        <Radix.List className="tabs-list" aria-label={label}>
          {tabs.map(({ id, label }) => (
            <Radix.Trigger key={id} value={id} className="tab" onMouseDown={focusWithoutRing}>
              {label}
            </Radix.Trigger>
          ))}
        </Radix.List>
        {after}
      </div>
      <div className="tabs-panels">
        {tabs.map(({ id, content, keepMounted }) => (
          <Radix.Content
            key={id}
            value={id}
            className="tab-panel"
            forceMount
            tabIndex={-1}
            inert={id !== value}
          >
            <Suspense>{(id === value || keepMounted) && content}</Suspense>
          </Radix.Content>
        ))}
      </div>
    </Radix.Root>
  );
}
