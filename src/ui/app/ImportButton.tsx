import { Upload } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { addCommands } from '../../state/view/commands.ts';
import { Button } from '../kit/Button.tsx';
import { importFiles } from '../import/import-file.ts';

export function ImportButton() {
  const input = useRef<HTMLInputElement>(null);
  useEffect(
    () =>
      addCommands([
        {
          title: 'Import a file…',
          group: 'Workflow',
          keys: ['mod+o'],
          whileTyping: true,
          run: () => input.current?.click(),
        },
      ]),
    [],
  );
  return (
    <>
      <Button
        variant="ghost"
        icon={Upload}
        aria-label="Import"
        title="A workflow file, a BPMN model, a table of people or permissions, or an event log"
        onClick={() => input.current?.click()}
      >
        <span className="wide-only">Import</span>
      </Button>
      <input
        ref={input}
        type="file"
        multiple
        aria-label="File to import"
        hidden
        onChange={({ target }) => {
          importFiles(target.files ?? []);
          // Otherwise choosing the same file again would go unnoticed.
          target.value = '';
        }}
      />
    </>
  );
}
