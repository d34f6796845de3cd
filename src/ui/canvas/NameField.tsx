import { useLayoutEffect, useRef, type ClipboardEvent, type KeyboardEvent } from 'react';
import { stepNamesIn } from './clipboard.ts';
import { focusNode } from './focus.ts';

interface NameFieldProps {
  label: string;
  name: string;
  /** The step or decision that the keyboard goes back to. */
  node: string;
  /** Given the name, if it has changed. */
  onFinish: (name?: string) => void;
  /** Takes the rest of a pasted list, whose first line becomes the name. */
  onMoreNames?: (names: string[]) => void;
}

/** A name that is typed on the diagram itself. */
export function NameField({ label, name, node, onFinish, onMoreNames }: NameFieldProps) {
  const field = useRef<HTMLInputElement>(null);
  // Before the next key arrives, which would otherwise be taken for a shortcut.
  useLayoutEffect(() => {
    field.current?.focus({ preventScroll: true });
    field.current?.select();
  }, []);
  const onKeyDown = ({ key, nativeEvent, currentTarget }: KeyboardEvent<HTMLInputElement>) => {
    if ((key !== 'Enter' && key !== 'Escape') || nativeEvent.isComposing) return;
    if (key === 'Escape') currentTarget.value = name;
    focusNode(node);
  };
  const onPaste = (event: ClipboardEvent<HTMLInputElement>) => {
    const [first, ...more] = stepNamesIn(event.clipboardData.getData('text/plain'));
    if (!onMoreNames || more.length === 0) return;
    event.preventDefault();
    event.currentTarget.value = first;
    focusNode(node);
    onMoreNames(more);
  };
  return (
    <input
      ref={field}
      className="name-field nodrag nopan"
      aria-label={label}
      autoComplete="off"
      defaultValue={name}
      onKeyDown={onKeyDown}
      onPaste={onPaste}
      onBlur={({ target }) => onFinish(target.value === name ? undefined : target.value)}
    />
  );
}
