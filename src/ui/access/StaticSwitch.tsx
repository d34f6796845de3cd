import { X } from 'lucide-react';
import type { Separation } from '../../model/access/conflicts.ts';
import { setStatic, withdrawAcceptances } from '../../model/edits/separations.ts';
import { groupBy } from '../../model/group-by.ts';
import { someNames } from '../../model/text/access.ts';
import { edit, toastWithUndo, useWorkflow } from '../../state/document/document.ts';
import { Capped } from '../findings/parts.tsx';
import { IconButton } from '../kit/Button.tsx';
import { Switch } from '../kit/fields.tsx';
import './static-switch.css';

/** The switch that turns a separation's conflicts into breaches, and the people accepted in spite of it. */
export function StaticSwitch({ rule }: { rule: Separation }) {
  const users = useWorkflow((workflow) => workflow.users);
  const byNote = [...groupBy(rule.accepted ?? [], ({ note }) => note)].map(([note, accepted]) => {
    const ids = accepted.map(({ user }) => user);
    return { note, ids, names: someNames({ users }, ids) };
  });
  const withdraw = (ids: string[], names: string) => {
    if (edit('Withdraw acceptance', (workflow) => withdrawAcceptances(workflow, rule.id, ids)))
      toastWithUndo(`Withdrew the acceptance of ${names}.`);
  };
  return (
    <div className="static-switch">
      <Switch
        label={`Nobody may even hold ${rule.steps.length === 2 ? 'both' : 'two of these'}`}
        checked={rule.static === true}
        onChange={(isOn) => edit('Change rule', (workflow) => setStatic(workflow, rule.id, isOn))}
      />
      {byNote.length > 0 && (
        <Capped items={byNote} first={3}>
          {({ note, ids, names }) => (
            <li key={ids[0]}>
              <p>
                Accepted: {names}
                <small>{note}</small>
              </p>
              <IconButton
                icon={X}
                label={`Withdraw the acceptance of ${names}`}
                onClick={() => withdraw(ids, names)}
              />
            </li>
          )}
        </Capped>
      )}
    </div>
  );
}
