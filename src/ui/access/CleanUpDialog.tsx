import { CircleCheck, Download, OctagonX, UserRound, UserX } from 'lucide-react';
import { useMemo } from 'react';
import {
  groupLosses,
  lossesOf,
  revoke,
  type CleanUp,
  type Revocation,
} from '../../model/access/revocations.ts';
import {
  blockerSentences,
  entitlementsPhrase,
  lossSentence,
  newKeyPeopleSentence,
  newlyStuckSentence,
  NO_CLEAN_UP,
  someNames,
} from '../../model/text/access.ts';
import { counted, PERSON } from '../../model/text/sentences.ts';
import type { Workflow } from '../../model/workflow.ts';
import { edit, toastWithUndo } from '../../state/document/document.ts';
import { Capped, Progress } from '../findings/parts.tsx';
import { useQuestion } from '../findings/use-question.ts';
import { Button } from '../kit/Button.tsx';
import { Dialog } from '../kit/Dialog.tsx';
import { AbsencesIgnored } from '../shared/AbsencesIgnored.tsx';
import { downloadCleanUp } from './downloads.ts';

export function CleanUpDialog({ onClose }: { onClose: () => void }) {
  const { work, value, status, stale, workflow } = useQuestion('cleanUp', {});
  const cleanUp = stale ? undefined : value;
  const revocations = cleanUp === 'unsatisfiable' ? undefined : cleanUp?.revocations;
  const apply = (all: Revocation[]) => {
    if (!edit('Clean up access', (current) => revoke(current, all))) return;
    toastWithUndo(`Made ${counted(all.length, 'revocation')}. No breach is left.`);
    onClose();
  };
  return (
    <Dialog
      title="Clean up access"
      description="Revocations that end every breach, and are proved to leave the work staffable."
      size="medium"
      onClose={onClose}
      footer={
        <>
          <Button onClick={onClose}>{revocations ? 'Cancel' : 'Close'}</Button>
          {revocations && (
            <>
              <Button icon={Download} onClick={() => downloadCleanUp(revocations)}>
                Download as CSV
              </Button>
              <Button variant="primary" onClick={() => apply(revocations)}>
                Apply {counted(revocations.length, 'revocation')}
              </Button>
            </>
          )}
        </>
      }
    >
      {cleanUp === 'unsatisfiable' ? (
        <div className="callout" data-tone="bad">
          <OctagonX aria-hidden />
          <strong>The work cannot be staffed as it stands.</strong>
          <p>Taking access away cannot mend that. The Plan tab says why, and offers fixes.</p>
        </div>
      ) : cleanUp?.revocations === null ? (
        <NoCleanUp workflow={workflow} {...cleanUp} />
      ) : (
        cleanUp && <Revocations workflow={workflow} {...cleanUp} />
      )}
      <AbsencesIgnored />
      <Progress
        label={
          revocations
            ? 'Looking for side effects'
            : cleanUp
              ? 'Looking for the cause'
              : 'Looking for a clean-up'
        }
        status={status}
        work={work}
      />
    </Dialog>
  );
}

type Shown<Found> = Extract<CleanUp, { revocations: Found }> & { workflow: Workflow };

function Revocations({ workflow, revocations, newKeyPeople, newlyStuck }: Shown<Revocation[]>) {
  const groups = useMemo(() => groupLosses(lossesOf(workflow, revocations)), [workflow, revocations]);
  return (
    <>
      <div>
        <Capped items={groups} first={8} className="access-losses">
          {(group) => (
            <li key={group.users[0]}>
              <div>
                <strong>{someNames(workflow, group.users, 6)}</strong>
                {group.users.length > 6 && <small>{counted(group.users.length, PERSON)}</small>}
              </div>
              <div>
                Revoke {entitlementsPhrase(workflow, group.taken)}
                <small>{lossSentence(workflow, group)}</small>
              </div>
            </li>
          )}
        </Capped>
      </div>
      {newKeyPeople && (
        <div className="callout" data-tone={newKeyPeople.length > 0 ? 'warn' : 'good'}>
          {newKeyPeople.length > 0 ? <UserRound aria-hidden /> : <CircleCheck aria-hidden />}
          <p>{newKeyPeopleSentence(workflow, newKeyPeople)}</p>
        </div>
      )}
      {newlyStuck && newlyStuck.length > 0 && (
        <div className="callout" data-tone="warn">
          <UserX aria-hidden />
          <p>{newlyStuckSentence(workflow, newlyStuck)}</p>
        </div>
      )}
    </>
  );
}

function NoCleanUp({ workflow, blockers }: Shown<null>) {
  return (
    <>
      <div className="callout" data-tone="bad">
        <OctagonX aria-hidden />
        <strong>There is no clean-up.</strong>
        <p>{NO_CLEAN_UP}</p>
      </div>
      {blockers && blockerSentences(workflow, blockers).map((sentence, i) => <p key={i}>{sentence}</p>)}
    </>
  );
}
