import { isAvailable, runCommand, useCommands } from '../../state/view/commands.ts';
import { isBehindDialog, isTyping, matchesKeys } from '../kit/keys.ts';

/** Runs the command for a key, unless a component has already handled it. The newest command wins. */
export function runShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing || isBehindDialog()) return;
  const command = useCommands
    .getState()
    .commands.findLast(
      (candidate) =>
        candidate.keys?.some((keys) => matchesKeys(event, keys)) &&
        (candidate.whileTyping || !isTyping(event)) &&
        isAvailable(candidate),
    );
  if (!command) return;
  event.preventDefault();
  void runCommand(command);
}
