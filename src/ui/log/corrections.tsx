// The two things about a log that only its reader can know.
import { useMemo, useState } from 'react';
import type { Tally } from '../../model/logs/log-audit.ts';
import { counted } from '../../model/text/sentences.ts';
import { labelOf } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { correctLog } from '../../state/results/log-audit.ts';
import { useLog, type OpenLog } from '../../state/results/log.ts';
import { Capped } from '../findings/parts.tsx';
import { Button } from '../kit/Button.tsx';
import { Dialog } from '../kit/Dialog.tsx';
import { SearchField, Select } from '../kit/fields.tsx';
import { Picker } from '../kit/Picker.tsx';
import { search } from '../kit/search.ts';

interface Props {
  open: OpenLog;
  onClose: () => void;
}

const nameOf = ({ name }: Tally) => name || '(no activity)';
const done = (onClose: () => void) => (
  <Button variant="primary" onClick={onClose}>
    Done
  </Button>
);

export function ActivitiesDialog({ open, onClose }: Props) {
  const steps = useWorkflow((workflow) => workflow.steps);
  const stepOf = useLog(({ answer }) => answer?.stepOf);
  const chosen = useLog(({ corrections }) => corrections.activities);
  const [query, setQuery] = useState('');
  // The unmatched come first, and then stay put under the user's hand.
  const [activities] = useState(() =>
    open.activities.toSorted((a, b) => Number(!!stepOf?.get(a.name)) - Number(!!stepOf?.get(b.name))),
  );
  const options = [
    { value: '', label: 'No step' },
    ...steps.map((step) => ({ value: step.id, label: labelOf(step) })),
  ];
  return (
    <Dialog
      title="Match activities to steps"
      description="Several activities may be one step. One with no step is not judged."
      size="medium"
      footer={done(onClose)}
      onClose={onClose}
    >
      <SearchField label="Find an activity" value={query} onChange={setQuery} />
      <Capped items={search(activities, query, nameOf)} first={30} className="log-activities">
        {(activity) => (
          <li key={activity.name}>
            <span>
              {nameOf(activity)} <small className="soft">{counted(activity.events, 'event')}</small>
            </span>
            <Select
              label={`Step for ${nameOf(activity)}`}
              hideLabel
              value={(chosen?.has(activity.name) ? chosen : stepOf)?.get(activity.name) ?? ''}
              options={options}
              onChange={(step) =>
                correctLog({ activities: new Map(chosen).set(activity.name, step || null) })
              }
            />
          </li>
        )}
      </Capped>
    </Dialog>
  );
}

export function SystemAccountsDialog({ open, onClose }: Props) {
  const accounts = useLog(({ corrections }) => corrections.systemAccounts);
  const marked = useMemo(() => new Set(accounts), [accounts]);
  const toggle = ({ name }: Tally) =>
    correctLog({
      systemAccounts: marked.has(name) ? accounts!.filter((other) => other !== name) : [...marked, name],
    });
  return (
    <Dialog
      title="System accounts"
      description="Tick the accounts that are programs. No rule or permission applies to their events. The busiest come first."
      footer={done(onClose)}
      onClose={onClose}
    >
      <Picker
        label="Find an account"
        items={open.people}
        textOf={nameOf}
        rowOf={({ name, events }) => ({ checked: marked.has(name), hint: counted(events, 'event') })}
        onPick={toggle}
      />
    </Dialog>
  );
}
