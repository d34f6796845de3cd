import { ChevronDown } from 'lucide-react';
import { isAvailable, runCommand } from '../../state/view/commands.ts';
import { ruleTableCommands } from '../export/commands.ts';
import { showImportDialog } from '../import/store.ts';
import { Button } from '../kit/Button.tsx';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '../kit/Menu.tsx';

/** The ways between the rules and a spreadsheet. */
export function RuleTableMenu() {
  const trigger = (
    <Button variant="ghost">
      Spreadsheet <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Menu align="end" trigger={trigger}>
      <MenuItem detail="Or drop its file on the page" onSelect={() => showImportDialog('paste')}>
        Paste a matrix or a list of pairs…
      </MenuItem>
      <MenuSeparator />
      <MenuLabel>Export</MenuLabel>
      <Exports />
    </Menu>
  );
}

function Exports() {
  return ruleTableCommands.map((command) => (
    <MenuItem key={command.title} disabled={!isAvailable(command)} onSelect={() => void runCommand(command)}>
      {command.title}
    </MenuItem>
  ));
}
