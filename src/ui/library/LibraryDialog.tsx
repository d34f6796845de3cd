import { Download, Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { counted, PERSON } from '../../model/text/sentences.ts';
import {
  eraseWorkflow,
  isUsable,
  refreshLibrary,
  useLibrary,
  type LibraryEntry,
} from '../../state/storage/library.ts';
import { Button, IconButton } from '../kit/Button.tsx';
import { Dialog } from '../kit/Dialog.tsx';
import { attempt, downloadStored, moveToDeleted, open, restore } from './actions.ts';
import { PersistenceNotice } from './SaveStatus.tsx';
import { timeAgo } from './time-ago.ts';

export default function LibraryDialog({ onClose }: { onClose: () => void }) {
  const entries = useLibrary((library) => library.entries);
  useEffect(() => void refreshLibrary(), []);
  const sections = Object.entries({
    Workflows: entries.filter(isUsable),
    'Cannot be opened': entries.filter(({ problem }) => problem),
    Deleted: entries.filter(({ problem, record }) => !problem && record?.deleted),
  }).filter(([, rows]) => rows.length > 0);
  return (
    <Dialog
      title="All workflows"
      description="They are kept in this browser only. Download one to share it or to back it up."
      size="medium"
      onClose={onClose}
    >
      <PersistenceNotice />
      {sections.map(([heading, rows]) => (
        <section key={heading} aria-label={heading}>
          <h3 className="section-title">{heading}</h3>
          <ul className="library-rows">
            {rows.map((entry) => (
              <Row key={entry.id} entry={entry} onOpened={onClose} />
            ))}
          </ul>
        </section>
      ))}
    </Dialog>
  );
}

function Row({ entry, onOpened }: { entry: LibraryEntry; onOpened: () => void }) {
  const isOpen = useLibrary((library) => library.open?.id === entry.id);
  const choose = async () => {
    if (isOpen || (await open(entry))) onOpened();
  };
  return (
    <li>
      <button
        type="button"
        className="library-name"
        disabled={!isUsable(entry)}
        onClick={() => void choose()}
      >
        <strong className="truncate">{entry.title}</strong>
        <span className="soft">{describe(entry)}</span>
      </button>
      {isOpen && <span className="library-open">Current</span>}
      {entry.record?.deleted && !entry.problem && (
        <Button onClick={() => void restore(entry)}>Restore</Button>
      )}
      <IconButton
        icon={Download}
        label={`Download ${entry.title}`}
        onClick={() => void attempt('download', entry, downloadStored)}
      />
      {isUsable(entry) ? (
        <IconButton
          icon={Trash2}
          label={`Delete ${entry.title}`}
          onClick={() => void attempt('delete', entry, moveToDeleted)}
        />
      ) : (
        <EraseButton entry={entry} />
      )}
    </li>
  );
}

/** The one step with no way back, so it takes a second click, and not that of a double click. */
function EraseButton({ entry }: { entry: LibraryEntry }) {
  const [isArmed, setArmed] = useState(false);
  const erase = () => void attempt('erase', entry, ({ id }) => eraseWorkflow(id));
  return (
    <Button
      variant={isArmed ? 'danger' : 'ghost'}
      onBlur={() => setArmed(false)}
      onClick={({ detail }) => (isArmed && detail < 2 ? erase() : setArmed(true))}
    >
      {isArmed ? 'Erase for good' : 'Erase…'}
    </Button>
  );
}

function describe({ record, problem }: LibraryEntry): string {
  if (problem || !record) return `Kept as it is: ${problem}`;
  const { steps, constraints, users } = record.sizes;
  return [
    counted(steps, 'step'),
    counted(constraints, 'rule'),
    counted(users, PERSON),
    timeAgo(record.updated),
  ].join(' · ');
}
