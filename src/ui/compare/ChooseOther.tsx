import { FileUp } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { assertFileSize } from '../../model/schema/limits.ts';
import type { Workflow } from '../../model/workflow.ts';
import { isUsable, loadDraft, refreshLibrary, useLibrary } from '../../state/storage/library.ts';
import { messageOf } from '../../state/view/toasts.ts';
import { openFile } from '../../worker/open/open-file.ts';
import { Capped } from '../findings/parts.tsx';
import { Button } from '../kit/Button.tsx';
import { timeAgo } from '../library/time-ago.ts';

export interface Other {
  title: string;
  workflow: Workflow;
}

/** A file or a stored workflow to compare with. A file is read, and not stored. */
export function ChooseOther({ onChoose }: { onChoose: (other: Other) => void }) {
  const library = useLibrary();
  const input = useRef<HTMLInputElement>(null);
  const [failure, setFailure] = useState<string>();
  useEffect(() => void refreshLibrary(), []);
  const stored = library.entries.filter((entry) => isUsable(entry) && entry.id !== library.open?.id);
  const choose = (title: string, load: () => Promise<Workflow>) =>
    void load().then(
      (workflow) => onChoose({ title, workflow }),
      (error) => setFailure(`Could not open ${title}: ${messageOf(error)}`),
    );
  const chooseFile = (file: File) =>
    choose(file.name, async () => {
      assertFileSize(file.size);
      return openFile(file);
    });
  return (
    <>
      <Button icon={FileUp} className="compare-file" onClick={() => input.current!.click()}>
        Choose a workflow file…
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        aria-label="File to compare with"
        onChange={({ target }) => {
          if (target.files?.[0]) chooseFile(target.files[0]);
          target.value = '';
        }}
      />
      {failure && (
        <p role="alert" className="compare-failure">
          {failure}
        </p>
      )}
      {stored.length > 0 && (
        <section className="compare-section" aria-label="Stored workflows">
          <h3>Or one stored in this browser</h3>
          <Capped items={stored}>
            {({ id, title, record }) => (
              <li key={id}>
                <button
                  type="button"
                  className="finding-row"
                  onClick={() => choose(title, async () => (await loadDraft(id)).workflow)}
                >
                  {title}
                  <small>{timeAgo(record!.updated)}</small>
                </button>
              </li>
            )}
          </Capped>
        </section>
      )}
    </>
  );
}
