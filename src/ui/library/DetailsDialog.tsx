import { useId, useState, type SubmitEvent } from 'react';
import { withField } from '../../model/edits/membership.ts';
import { edit, getWorkflow } from '../../state/document/document.ts';
import { Button } from '../kit/Button.tsx';
import { Dialog } from '../kit/Dialog.tsx';
import { TextArea, TextField } from '../kit/fields.tsx';

export default function DetailsDialog({ onClose }: { onClose: () => void }) {
  const form = useId();
  const [name, setName] = useState(getWorkflow().name ?? '');
  const [note, setNote] = useState(getWorkflow().note ?? '');
  const save = (event: SubmitEvent) => {
    event.preventDefault();
    edit('Rename workflow', (workflow) =>
      withField(withField(workflow, 'name', name.trim() || undefined), 'note', note || undefined),
    );
    onClose();
  };
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" type="submit" form={form}>
        Save
      </Button>
    </>
  );
  return (
    <Dialog title="Rename workflow" footer={footer} onClose={onClose}>
      <form id={form} className="workflow-details" onSubmit={save}>
        <TextField label="Name" value={name} onChange={setName} onFocus={({ target }) => target.select()} />
        <TextArea label="Note" rows={4} value={note} onChange={setNote} />
      </form>
    </Dialog>
  );
}
