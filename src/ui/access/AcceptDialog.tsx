import { useState } from 'react';
import type { Separation } from '../../model/access/conflicts.ts';
import { acceptConflicts } from '../../model/edits/separations.ts';
import { someNames, stepNames } from '../../model/text/access.ts';
import { counted, PERSON } from '../../model/text/sentences.ts';
import { edit, toastWithUndo, useWorkflow } from '../../state/document/document.ts';
import { Capped, Person } from '../findings/parts.tsx';
import { Button } from '../kit/Button.tsx';
import { Dialog } from '../kit/Dialog.tsx';
import { Checkbox, TextArea } from '../kit/fields.tsx';

interface AcceptProps {
  rule: Separation;
  users: string[];
  onClose: () => void;
}

export function AcceptDialog({ rule, users, onClose }: AcceptProps) {
  const workflow = useWorkflow();
  const [note, setNote] = useState('');
  // Of several people, each is accepted on purpose.
  const [chosen, setChosen] = useState(new Set(users.length === 1 ? users : []));
  const choose = (id: string, isChosen: boolean) =>
    setChosen(new Set(users.filter((user) => (user === id ? isChosen : chosen.has(user)))));
  const accept = () => {
    const ids = [...chosen];
    if (!edit('Accept breach', (current) => acceptConflicts(current, rule.id, ids, note.trim()))) return;
    toastWithUndo(`Accepted ${someNames(workflow, ids)}.`);
    onClose();
  };
  const who = users.length === 1 ? someNames(workflow, users) : 'these people';
  return (
    <Dialog
      title="Accept a breach"
      description={`Let ${who} hold ${stepNames(workflow, rule.steps)}, because another control covers it. The rule still holds in each case, and the report shows your note.`}
      onClose={onClose}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="primary" disabled={chosen.size === 0 || note.trim() === ''} onClick={accept}>
            Accept
          </Button>
        </>
      }
    >
      {users.length > 1 && (
        <div role="group" aria-label="People to accept" className="access-choice">
          <Checkbox
            label={users.length === 2 ? 'Both' : `All ${counted(users.length, PERSON)}`}
            checked={chosen.size === users.length}
            onChange={(isAll) => setChosen(new Set(isAll ? users : []))}
          />
          <Capped items={users}>
            {(id) => (
              <li key={id}>
                <Checkbox
                  label={<Person workflow={workflow} id={id} />}
                  checked={chosen.has(id)}
                  onChange={(isChosen) => choose(id, isChosen)}
                />
              </li>
            )}
          </Capped>
        </div>
      )}
      <TextArea
        label="What covers it"
        placeholder="Such as: the controller reviews these payments every month"
        required
        value={note}
        onChange={setNote}
      />
    </Dialog>
  );
}
