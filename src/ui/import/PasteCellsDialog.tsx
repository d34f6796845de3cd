import { useState } from 'react';
import { importFiles } from './import-file.ts';
import { Button } from '../kit/Button.tsx';
import { Dialog } from '../kit/Dialog.tsx';
import { TextArea } from '../kit/fields.tsx';
import { pastedCells } from './store.ts';

export default function PasteCellsDialog({ onClose }: { onClose: () => void }) {
  const [text, setText] = useState('');
  const preview = () => {
    onClose();
    importFiles([pastedCells(text)]);
  };
  return (
    <Dialog
      title="Paste cells from a spreadsheet"
      description="Copy people, permissions or rules with their headings. Pasting them anywhere on the page works too."
      size="medium"
      onClose={onClose}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="primary" disabled={text.trim() === ''} onClick={preview}>
            Preview
          </Button>
        </>
      }
    >
      <TextArea label="Cells" rows={10} wrap="off" spellCheck={false} value={text} onChange={setText} />
    </Dialog>
  );
}
