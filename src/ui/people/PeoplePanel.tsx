import { ClipboardList, FolderPlus, Layers, Plus, UserPlus, Users } from 'lucide-react';
import { lazy, Suspense, useEffect } from 'react';
import { addCommands } from '../../state/view/commands.ts';
import { useDocument, useWorkflow } from '../../state/document/document.ts';
import { Button, IconButton } from '../kit/Button.tsx';
import { EmptyState } from '../kit/EmptyState.tsx';
import { SearchField } from '../kit/fields.tsx';
import { Tabs } from '../kit/Tabs.tsx';
import { ButtonMenu } from './ActionMenu.tsx';
import { peopleCommands } from './commands.ts';
import {
  currentUnit,
  grouping,
  showGrouping,
  NO_UNIT,
  openDialog,
  SEARCH_ID,
  setQuery,
  startAdding,
  usePanel,
} from './panel-state.ts';
import { RoleList } from './RoleList.tsx';
import { useDrag } from './tree/drag.ts';
import { DragGhost } from './tree/DragGhost.tsx';
import { Tree } from './tree/Tree.tsx';
import { TreeKey } from './tree/TreeKey.tsx';
import { enterFromSearch } from './tree/keys.ts';
import { useRows } from './tree/use-rows.ts';
import { nounInside } from './wording.ts';
import './people.css';

const Dialogs = lazy(() => import('./dialogs/Dialogs.tsx'));

export function PeoplePanel() {
  const opened = useDocument((state) => state.opened);
  const hasDialog = usePanel((panel) => !!panel.dialog);
  const isDragging = useDrag(({ cargo }) => !!cargo);
  useEffect(() => addCommands(peopleCommands), []);
  return (
    <div className="people-panel" key={opened} data-dragging={isDragging || undefined}>
      <Header />
      <Organisation />
      <RoleList />
      <DragGhost />
      <Suspense>{hasDialog && <Dialogs />}</Suspense>
    </div>
  );
}

const useTopNoun = () => useWorkflow((workflow) => nounInside(workflow, NO_UNIT));
const addPerson = () => startAdding('person', currentUnit());
const addUnit = () => startAdding('unit');
const pasteNames = () => openDialog({ kind: 'paste', unit: currentUnit() });

function Header() {
  const noun = useTopNoun();
  return (
    <div className="panel-header">
      <h2>Organisation</h2>
      <IconButton icon={Layers} label="Levels" onClick={() => openDialog({ kind: 'levels' })} />
      <ButtonMenu
        trigger={<IconButton icon={Plus} label="Add to the organisation" />}
        actions={[
          [
            { label: 'Add person', icon: UserPlus, hint: 'P', run: addPerson },
            { label: 'Paste a list of names…', icon: ClipboardList, run: pasteNames },
          ],
          [{ label: `Add ${noun}`, icon: FolderPlus, run: addUnit }],
        ]}
      />
    </div>
  );
}

function Organisation() {
  const query = usePanel((panel) => panel.query);
  const rows = useRows();
  const choice = grouping.useChoice();
  const isEmpty = useWorkflow(({ users, units }) => users.length + units.length === 0);
  if (isEmpty && rows.length === 0 && !query) return <FirstSteps />;
  const tree = (label: string) =>
    rows.length > 0 ? (
      <Tree label={label} rows={rows} />
    ) : (
      <EmptyState title="Nobody found">{query && 'Search by name, id, unit or role.'}</EmptyState>
    );
  return (
    <>
      <div className="people-search" onKeyDown={(event) => enterFromSearch(event, rows)}>
        <SearchField id={SEARCH_ID} label="Search people" value={query} onChange={setQuery} />
      </div>
      <Tabs
        label="Group people"
        look="switch"
        tabs={[
          { id: 'units', label: 'By unit', content: tree('People and units') },
          { id: 'managers', label: 'By manager', content: tree('People by manager') },
        ]}
        value={choice}
        onChange={showGrouping}
      />
      <TreeKey />
    </>
  );
}

function FirstSteps() {
  const noun = useTopNoun();
  return (
    <EmptyState
      icon={Users}
      title="Nobody here yet"
      action={
        <div className="people-first-steps">
          <Button icon={FolderPlus} onClick={addUnit}>
            Add {/^[aeio]/.test(noun ?? '') ? 'an' : 'a'} {noun}
          </Button>
          <Button icon={UserPlus} onClick={addPerson}>
            Add a person
          </Button>
          <Button icon={ClipboardList} onClick={pasteNames}>
            Paste a list of names
          </Button>
        </div>
      }
    >
      Add the people who could do the work, or drop a staff list on the page.
    </EmptyState>
  );
}
