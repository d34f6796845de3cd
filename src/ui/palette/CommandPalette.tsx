import { Command as List } from 'cmdk';
import { useState } from 'react';
import { isAvailable, runCommand, useCommands, type Command } from '../../state/view/commands.ts';
import { Dialog } from '../kit/Dialog.tsx';
import { search } from '../kit/search.ts';
import { Shortcut } from '../kit/Shortcut.tsx';
import { inGroups } from './groups.ts';
import './palette.css';

export default function CommandPalette({ onClose }: { onClose: () => void }) {
  const [query, setQuery] = useState('');
  const available = useCommands((state) => state.commands).filter(isAvailable);
  const found = search(available, query, ({ group, title }) => `${group} ${title}`);
  const run = (command: Command) => {
    onClose();
    // After the focus has gone back, so that the command can move it.
    requestAnimationFrame(() => setTimeout(() => void runCommand(command)));
  };
  return (
    <Dialog title="Command palette" onClose={onClose}>
      <List className="palette" label="Find a command" shouldFilter={false} vimBindings={false} loop>
        <List.Input className="input" placeholder="Type a command" value={query} onValueChange={setQuery} />
        <List.List label="Commands">
          {inGroups(found).map(({ group, members }) => (
            <List.Group key={group} heading={<div className="menu-label section-title">{group}</div>}>
              {members.map((command) => (
                <List.Item
                  key={command.title}
                  className="menu-item"
                  value={`${group} ${command.title}`}
                  onSelect={() => run(command)}
                >
                  <span className="menu-text truncate">{command.title}</span>
                  {command.keys && <Shortcut keys={command.keys[0]} />}
                </List.Item>
              ))}
            </List.Group>
          ))}
        </List.List>
        {found.length === 0 && <p className="picker-empty">No such command</p>}
      </List>
    </Dialog>
  );
}
