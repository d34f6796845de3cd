import { type Doubt, dismissDoubts, doubtsOf } from '../../model/doubts.ts';
import { edit, useWorkflow } from '../../state/document/document.ts';
import { Button } from '../kit/Button.tsx';
import { Dialog } from '../kit/Dialog.tsx';
import { Details } from './parts.tsx';
import './follow-up.css';

export default function DoubtsDialog({ onClose }: { onClose: () => void }) {
  const doubts = useWorkflow(doubtsOf);
  const dismiss = (some: readonly Doubt[]) => {
    edit('Dismiss import warnings', (workflow) => dismissDoubts(workflow, some));
    if (some.length === doubts.length) onClose();
  };
  return (
    <Dialog
      title="Import warnings"
      description="Each of these could change the verdict. It stays here, and in the report, until you have checked and dismissed it."
      size="medium"
      onClose={onClose}
      footer={
        <>
          {doubts.length > 1 && <Button onClick={() => dismiss(doubts)}>Dismiss all</Button>}
          <Button variant="primary" onClick={onClose}>
            Done
          </Button>
        </>
      }
    >
      <ul className="follow-up-list">
        {doubts.map((doubt, i) => (
          <li key={i} className="follow-up-item">
            <div>
              <strong>{doubt.source}</strong>
              <p id={`doubt-${i}`}>{doubt.text}</p>
              {doubt.details && <Details label={doubt.text} lines={doubt.details} />}
            </div>
            <Button aria-describedby={`doubt-${i}`} onClick={() => dismiss([doubt])}>
              Dismiss
            </Button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
