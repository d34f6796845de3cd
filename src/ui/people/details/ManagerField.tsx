import { X } from 'lucide-react';
import { useMemo, useState } from 'react';
import { setManager } from '../../../model/edits/people.ts';
import { labelIn } from '../../../model/queries/lookup.ts';
import { directReports, firstInLine } from '../../../model/queries/reporting-lines.ts';
import type { User } from '../../../model/workflow.ts';
import { edit, useWorkflow } from '../../../state/document/document.ts';
import { Button, IconButton } from '../../kit/Button.tsx';
import { Popover } from '../../kit/Popover.tsx';
import { PeoplePicker } from '../../shared/PeoplePicker.tsx';
import { giveManager } from '../actions.ts';

export function ManagerField({ people }: { people: readonly User[] }) {
  const users = useWorkflow((workflow) => workflow.users);
  const [isOpen, setOpen] = useState(false);
  const ids = useMemo(() => new Set(people.map(({ id }) => id)), [people]);
  const managers = useMemo(() => new Set(people.map(({ manager }) => manager)), [people]);
  const [first] = managers;
  const isMixed = managers.size > 1;
  const hasNone = !isMixed && first === undefined;
  const rowOf = ({ id }: User) => {
    if (firstInLine(users, id, ids) === undefined)
      return { checked: (!isMixed && id === first) || undefined };
    return { disabled: true, hint: ids.has(id) ? 'selected' : 'is below them' };
  };
  const pick = ({ id }: User) => {
    setOpen(false);
    giveManager([...ids], id);
  };
  const clear = () => edit('Remove manager', (workflow) => setManager(workflow, ids, undefined));
  return (
    <div className="field" role="group" aria-label="Manager">
      <span className="field-label">Manager</span>
      <div className="details-place">
        <span className={hasNone ? 'soft' : undefined}>
          {isMixed ? 'Not the same for all' : hasNone ? 'None' : labelIn(users, first!)}
        </span>
        <Popover
          label="Choose a manager"
          align="end"
          open={isOpen}
          onOpenChange={setOpen}
          trigger={<Button aria-label="Choose a manager">Choose…</Button>}
        >
          <PeoplePicker
            isFirst={({ id }) => directReports(users).has(id) && !ids.has(id)}
            rowOf={rowOf}
            onPick={pick}
          />
        </Popover>
        {!hasNone && <IconButton icon={X} label="Remove the manager" onClick={clear} />}
      </div>
    </div>
  );
}
