import {
  ChevronDown,
  Copy,
  FileText,
  FolderOpen,
  GitCompareArrows,
  Pencil,
  Plus,
  Trash2,
} from 'lucide-react';
import { useEffect } from 'react';
import { useWorkflow } from '../../state/document/document.ts';
import { duplicateWorkflow, isUsable, refreshLibrary, useLibrary } from '../../state/storage/library.ts';
import { titleOf } from '../../state/storage/drafts.ts';
import { showDialog } from './dialogs.tsx';
import { Button } from '../kit/Button.tsx';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '../kit/Menu.tsx';
import { deleteOpenWorkflow, newWorkflow, open } from '../library/actions.ts';
import { timeAgo } from '../library/time-ago.ts';
import '../library/library.css';

const MOST_RECENT = 6;

export function WorkflowMenu() {
  const title = useWorkflow(titleOf);
  useEffect(() => {
    document.title = `${title} · Foureyes`;
  }, [title]);
  const trigger = (
    <Button variant="ghost" className="workflow-title" aria-label={`Workflow: ${title}`}>
      <span className="truncate">{title}</span>
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuItem icon={Plus} onSelect={newWorkflow}>
        New workflow
      </MenuItem>
      <MenuItem icon={Pencil} onSelect={() => showDialog('details')}>
        Rename…
      </MenuItem>
      <MenuItem icon={Copy} onSelect={duplicateWorkflow}>
        Duplicate
      </MenuItem>
      <MenuItem icon={GitCompareArrows} onSelect={() => showDialog('compare')}>
        What changed?
      </MenuItem>
      <MenuItem icon={Trash2} onSelect={() => void deleteOpenWorkflow()}>
        Delete
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={FolderOpen} onSelect={() => showDialog('library')}>
        All workflows…
      </MenuItem>
      <Recent />
    </Menu>
  );
}

function Recent() {
  const library = useLibrary();
  useEffect(() => void refreshLibrary(), []);
  const recent = library.entries
    .filter((entry) => isUsable(entry) && entry.id !== library.open?.id)
    .slice(0, MOST_RECENT);
  return (
    <>
      {recent.length > 0 && <MenuLabel>Recent</MenuLabel>}
      {recent.map((entry) => (
        <MenuItem
          key={entry.id}
          icon={FileText}
          hint={timeAgo(entry.record!.updated)}
          onSelect={() => void open(entry)}
        >
          {entry.title}
        </MenuItem>
      ))}
    </>
  );
}
