import { Download, TriangleAlert } from 'lucide-react';
import { getWorkflow } from '../../state/document/document.ts';
import { saveNow, unsaved, useSaveState } from '../../state/storage/drafts.ts';
import { usePersistence } from '../../state/storage/persistence.ts';
import { Button, IconButton } from '../kit/Button.tsx';
import { Popover } from '../kit/Popover.tsx';
import { downloadWorkflow } from './actions.ts';
import './library.css';

const TEXTS = { saved: 'Saved', saving: 'Saving…', failed: 'Not saved' };

export function SaveStatus() {
  const status = useSaveState((state) => state.status);
  const isRefused = usePersistence((state) => state.isRefused);
  return (
    <span className="save-status" data-save={status}>
      <span title="Workflows are kept in this browser, and nowhere else">{TEXTS[status]}</span>
      {isRefused && status !== 'failed' && (
        <Popover
          label="Storage"
          className="persistence"
          trigger={<IconButton icon={TriangleAlert} label="This browser may erase your work" />}
        >
          <PersistenceNotice />
          <Button icon={Download} onClick={() => downloadWorkflow(getWorkflow())}>
            Download this workflow
          </Button>
        </Popover>
      )}
    </span>
  );
}

export function PersistenceNotice() {
  if (!usePersistence((state) => state.isRefused)) return null;
  return (
    <p className="persistence-notice">
      <strong>This browser has not promised to keep your workflows.</strong> It may erase them when the disk
      is nearly full, and Safari may after a week without a visit. Download what you cannot afford to lose.
      Installing Foureyes as an app usually makes a browser keep them.
    </p>
  );
}

/** Stays for as long as saving fails. */
export function SaveWarning() {
  const { status, reason } = useSaveState();
  if (status !== 'failed') return null;
  return (
    <div className="save-warning" role="alert">
      <TriangleAlert aria-hidden />
      <p>
        <strong>Your changes are not being saved:</strong> {reason}. You can go on editing, but download your
        work before you close this tab.
      </p>
      <Button onClick={() => void saveNow()}>Try again</Button>
      <Button icon={Download} onClick={() => unsaved.forEach(({ workflow }) => downloadWorkflow(workflow))}>
        {unsaved.size > 1 ? `Download ${unsaved.size} workflows` : 'Download'}
      </Button>
    </div>
  );
}
