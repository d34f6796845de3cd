import { useRef, useState, type ClipboardEvent, type KeyboardEvent } from 'react';
import { importCells } from './actions.ts';
import { isTable, namesIn } from '../import/pasted-names.ts';

interface NameInputProps {
  label: string;
  initial?: string;
  /** Stays open after Enter, for the next name. */
  repeats?: boolean;
  onName: (name: string) => void;
  /** Takes a pasted list. */
  onNames?: (names: string[]) => void;
  /** `byKey` is false when the focus has gone elsewhere, and should stay there. */
  onClose: (byKey: boolean) => void;
}

/** A name typed in place. Enter or leaving the field keeps it; Escape does not. */
export function NameInput({ label, initial = '', repeats, onName, onNames, onClose }: NameInputProps) {
  const [text, setText] = useState(initial);
  const closed = useRef(false);
  const name = text.trim();

  const close = (byKey: boolean, keep: boolean) => {
    if (closed.current) return;
    closed.current = true;
    if (keep && name && name !== initial) onName(name);
    onClose(byKey);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.nativeEvent.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    if (event.key === 'Escape' || !repeats || !name) return close(true, event.key === 'Enter');
    onName(name);
    setText('');
  };
  const onPaste = (event: ClipboardEvent) => {
    const pasted = event.clipboardData.getData('text/plain');
    const names = namesIn(pasted);
    if (!onNames || (names.length < 2 && !isTable(pasted))) return;
    event.preventDefault();
    close(true, true);
    if (isTable(pasted)) importCells(pasted);
    else onNames(names);
  };

  return (
    <input
      className="input name-input"
      aria-label={label}
      placeholder={label}
      autoComplete="off"
      autoFocus
      value={text}
      onChange={(event) => setText(event.target.value)}
      onFocus={(event) => event.target.select()}
      // A switch to another window, perhaps to copy names, is not leaving the field.
      onBlur={() => document.hasFocus() && close(false, true)}
      onKeyDown={onKeyDown}
      onPaste={onPaste}
    />
  );
}
