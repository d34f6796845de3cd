// One list feeds the keyboard, the command palette and the sheet of shortcuts.
import { create } from 'zustand';
import { toastError } from './toasts.ts';

export interface Command {
  title: string;
  /** The heading it stands under. Commands in `Export` also fill the Export menu. */
  group: 'Workflow' | 'Edit' | 'Diagram' | 'People' | 'View' | 'Export' | 'Examples';
  /** Such as `mod+shift+z`, `delete` or `?`, where `mod` is Ctrl or ⌘. The first is the one shown. */
  keys?: readonly string[];
  /** Keys do nothing in a text field unless this is set, and never behind a dialog or menu. */
  whileTyping?: boolean;
  /** Asked each time the command is about to be offered or run. */
  enabled?: () => boolean;
  /** Left out for a key that a component handles itself: it is then only listed among the shortcuts. */
  run?: () => void | Promise<void>;
}

export const useCommands = create<{ commands: readonly Command[] }>(() => ({ commands: [] }));

/** Gives a function that takes them away again, so it suits `useEffect(() => addCommands([…]), [])`. */
export function addCommands(added: readonly Command[]): () => void {
  useCommands.setState(({ commands }) => ({ commands: [...commands, ...added] }));
  return () =>
    useCommands.setState(({ commands }) => ({
      commands: commands.filter((other) => !added.includes(other)),
    }));
}

export const isAvailable = (command: Command): boolean => !!command.run && (command.enabled?.() ?? true);

export async function runCommand(command: Command): Promise<void> {
  try {
    await command.run?.();
  } catch (error) {
    toastError(`“${command.title}” failed`, error);
  }
}
