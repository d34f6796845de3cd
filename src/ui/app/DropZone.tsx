import { FileUp } from 'lucide-react';
import { useEffect, useState } from 'react';
import { EmptyState } from '../kit/EmptyState.tsx';
import { importFiles } from '../import/import-file.ts';

/** Takes files dropped anywhere on the page. */
export function DropZone() {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const listen = (type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void) =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          handle(event);
        },
        { signal: listening.signal, capture: true },
      );
    listen('dragover', () => setOver(true));
    listen('dragleave', ({ relatedTarget }) => setOver(relatedTarget !== null));
    listen('drop', ({ dataTransfer }) => {
      setOver(false);
      importFiles(dataTransfer!.files);
    });
    return () => listening.abort();
  }, []);
  return (
    isOver && (
      <div className="drop-zone">
        <EmptyState icon={FileUp} title="Drop to import">
          A workflow file, a BPMN model, a table of people or permissions, or an event log. It stays on this
          computer.
        </EmptyState>
      </div>
    )
  );
}
