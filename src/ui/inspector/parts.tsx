import { X } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { setText } from '../../model/edits/organisation.ts';
import { edit, endGesture } from '../../state/document/document.ts';
import { removeSelection } from '../canvas/actions.ts';
import { focusSelection } from '../canvas/focus.ts';
import { clearSelection, useCanvas } from '../canvas/state.ts';
import { InspectorFrame } from './InspectorFrame.tsx';

interface FrameProps {
  /** What is selected: "step", "rule". */
  noun: string;
  actions?: ReactNode;
  children: ReactNode;
}

const onEntered = () => useCanvas.setState({ wantsInspector: false });

/** The inspector of what is selected in the diagram. */
export function Frame(props: FrameProps) {
  const isWanted = useCanvas((canvas) => canvas.wantsInspector);
  return (
    <InspectorFrame
      {...props}
      onEntered={isWanted ? onEntered : undefined}
      onLeave={focusSelection}
      onDelete={removeSelection}
      onDeselect={clearSelection}
    />
  );
}

export function Group({ label, aside, children }: { label: string; aside?: ReactNode; children: ReactNode }) {
  return (
    <div className="field" role="group" aria-label={label}>
      <div className="inspector-label">
        <span className="field-label">{label}</span>
        {aside}
      </div>
      {children}
    </div>
  );
}

interface TokenProps {
  text: string;
  icon?: ReactNode;
  /** Names the button that takes the token away; without `onRemove` there is none. */
  removeLabel?: string;
  onRemove?: () => void;
}

export function Token({ text, icon, removeLabel, onRemove }: TokenProps) {
  const token = useRef<HTMLSpanElement>(null);
  const remove = () => {
    // The button is about to go, and the keyboard's place would go with it.
    token.current?.parentElement?.querySelector<HTMLElement>(':scope > .button')?.focus();
    onRemove?.();
  };
  return (
    <span ref={token} className="token" title={text}>
      {icon}
      <span className="truncate">{text}</span>
      {onRemove && (
        <button type="button" aria-label={removeLabel} title={removeLabel} onClick={remove}>
          <X aria-hidden />
        </button>
      )}
    </span>
  );
}

/** Props for a field that edits a name or note as it is typed, in one undo step. */
export function liveText(
  list: 'steps' | 'decisions' | 'constraints',
  item: { id: string; name?: string; note?: string },
  field: 'name' | 'note',
) {
  const gesture = `${field} of ${list} ${item.id}`;
  return {
    value: item[field] ?? '',
    onChange: (text: string) =>
      void edit(`Edit ${field}`, (workflow) => setText(workflow, list, item.id, field, text), { gesture }),
    onBlur: endGesture,
  };
}
