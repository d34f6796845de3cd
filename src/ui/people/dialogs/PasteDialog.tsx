import { useState } from 'react';
import { counted, PERSON } from '../../../model/text/sentences.ts';
import { useWorkflow } from '../../../state/document/document.ts';
import { Button } from '../../kit/Button.tsx';
import { Dialog } from '../../kit/Dialog.tsx';
import { TextArea } from '../../kit/fields.tsx';
import { addAndSelect, importCells } from '../actions.ts';
import { closeDialog } from '../panel-state.ts';
import { isTable, namesIn } from '../../import/pasted-names.ts';
import { pathLabel } from '../wording.ts';

export function PasteDialog({ unit }: { unit: string }) {
  const place = useWorkflow((workflow) => (unit ? ` to ${pathLabel(workflow, unit)}` : ''));
  const [text, setText] = useState('');
  const names = namesIn(text);
  const hasColumns = isTable(text);
  const add = () => {
    closeDialog();
    if (hasColumns) importCells(text);
    else addAndSelect(names, unit);
  };
  return (
    <Dialog
      title={`Add people${place}`}
      onClose={closeDialog}
      footer={
        <>
          <Button onClick={closeDialog}>Cancel</Button>
          <Button variant="primary" disabled={names.length === 0} onClick={add}>
            {hasColumns
              ? 'Import as a table…'
              : `Add ${names.length > 0 ? counted(names.length, PERSON) : 'people'}`}
          </Button>
        </>
      }
    >
      <TextArea label="Names, one a line" rows={10} spellCheck={false} value={text} onChange={setText} />
      {hasColumns && (
        <p className="soft">
          These look like cells in several columns. You can say what each column is next.
        </p>
      )}
    </Dialog>
  );
}
