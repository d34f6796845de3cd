import { BookOpen, Command, Download, Keyboard, Redo2, Undo2 } from 'lucide-react';
import { examples } from '../../examples/examples.ts';
import { isAvailable, runCommand, useCommands } from '../../state/view/commands.ts';
import { redo, undo, useDocument } from '../../state/document/document.ts';
import { Button, IconButton } from '../kit/Button.tsx';
import { Shortcut } from '../kit/Shortcut.tsx';
import { Menu, MenuItem } from '../kit/Menu.tsx';
import { SaveStatus } from '../library/SaveStatus.tsx';
import { WorkflowMenu } from './WorkflowMenu.tsx';
import { exampleCommand } from './commands.ts';
import { showDialog } from './dialogs.tsx';
import { ImportButton } from './ImportButton.tsx';
import { VerdictBadge } from './VerdictBadge.tsx';

export function TopBar() {
  return (
    <header className="top-bar">
      <h1 aria-label="Foureyes">
        <img src="./icon.svg" alt="" width={22} height={22} />
        <span className="wide-only">Foureyes</span>
      </h1>
      <WorkflowMenu />
      <SaveStatus />
      <hr />
      <ImportButton />
      <Menu
        trigger={
          <Button variant="ghost" icon={Download} title="Export" aria-label="Export">
            <span className="wide-only">Export</span>
          </Button>
        }
      >
        <ExportItems />
      </Menu>
      <Menu
        trigger={
          <Button variant="ghost" icon={BookOpen} title="Examples" aria-label="Examples">
            <span className="wide-only">Examples</span>
          </Button>
        }
      >
        {examples.map((example) => (
          <MenuItem
            key={example.title}
            detail={example.summary}
            onSelect={() => void runCommand(exampleCommand(example))}
          >
            {example.title}
          </MenuItem>
        ))}
      </Menu>
      <hr />
      <History />
      <IconButton
        icon={Command}
        className="keyboard-only"
        label="Command palette"
        onClick={() => showDialog('palette')}
      />
      <IconButton
        icon={Keyboard}
        className="keyboard-only"
        label="Keyboard shortcuts"
        onClick={() => showDialog('shortcuts')}
      />
      <VerdictBadge />
    </header>
  );
}

function ExportItems() {
  const commands = useCommands((state) => state.commands).filter(({ group }) => group === 'Export');
  return commands.map((command) => (
    <MenuItem
      key={command.title}
      hint={command.keys && <Shortcut keys={command.keys[0]} />}
      disabled={!isAvailable(command)}
      onSelect={() => void runCommand(command)}
    >
      {command.title}
    </MenuItem>
  ));
}

function History() {
  const last = useDocument((state) => state.past.at(-1)?.label);
  const next = useDocument((state) => state.future.at(-1)?.label);
  return (
    <>
      <IconButton icon={Undo2} label="Undo" title={last && `Undo: ${last}`} disabled={!last} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" title={next && `Redo: ${next}`} disabled={!next} onClick={redo} />
    </>
  );
}
