import { clearLeaversAccess, type LeaverWithAccess, leaversWithAccess } from '../../model/leavers.ts';
import { describePerson, leaversSentence } from '../../model/text/leavers.ts';
import { listed } from '../../model/text/sentences.ts';
import { edit, useWorkflow } from '../../state/document/document.ts';
import { Capped } from '../findings/parts.tsx';
import { Button } from '../kit/Button.tsx';
import { Dialog } from '../kit/Dialog.tsx';
import { download } from '../kit/download.ts';
import './follow-up.css';

export default function LeaversDialog({ onClose }: { onClose: () => void }) {
  const workflow = useWorkflow();
  const leavers = leaversWithAccess(workflow);
  const clear = (some: LeaverWithAccess[]) => {
    edit('Mark access as revoked', (before) =>
      clearLeaversAccess(
        before,
        some.map(({ id }) => id),
      ),
    );
    if (some.length === leavers.length) onClose();
  };
  const exportCsv = async () => {
    const { writeLeaversCsv } = await import('../../formats/table/write-csv.ts');
    download(`${workflow.name ?? ''} leavers`, 'csv', writeLeaversCsv(workflow));
  };
  return (
    <Dialog
      title={leaversSentence(leavers)}
      description="No plan uses them. But their roles are still on record, and anyone who can sign in as them has those too."
      size="medium"
      onClose={onClose}
      footer={
        <>
          <Button onClick={() => void exportCsv()}>Export as CSV</Button>
          {leavers.length > 1 && <Button onClick={() => clear(leavers)}>Mark all as revoked</Button>}
          <Button variant="primary" onClick={onClose}>
            Done
          </Button>
        </>
      }
    >
      <Capped items={leavers} first={50} className="follow-up-list">
        {(leaver) => (
          <li key={leaver.id} className="follow-up-item">
            <div>
              <strong>{describePerson(leaver)}</strong>
              <p>Holds {listed(leaver.holds, 8)}</p>
              <small className="soft">{leaver.cause}</small>
            </div>
            <Button
              aria-label={`Mark as revoked: the access of ${describePerson(leaver)}`}
              onClick={() => clear([leaver])}
            >
              Mark as revoked
            </Button>
          </li>
        )}
      </Capped>
    </Dialog>
  );
}
