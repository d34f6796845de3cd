import { useEffect, useState } from 'react';
import type { CaseEvent } from '../../analysis/logs/matched-log.ts';
import { byId, labelIn } from '../../model/queries/lookup.ts';
import { REFUSALS } from '../../model/text/log-audit.ts';
import { counted, ruleSentence } from '../../model/text/sentences.ts';
import type { Workflow } from '../../model/workflow.ts';
import { toastError } from '../../state/view/toasts.ts';
import type { Auditor, CaseList } from '../../worker/log/auditor.ts';
import type { LogSession } from '../../worker/log/log-session.ts';
import { Capped } from '../findings/parts.tsx';
import { Dialog } from '../kit/Dialog.tsx';
import { Picker } from '../kit/Picker.tsx';
import { Prose } from '../shared/Prose.tsx';

export interface CaseQuery {
  title: string;
  about?: string;
  list: CaseList;
  /** The rule whose steps stand out. Without one, those of every broken rule do. */
  rule?: string;
}

type Case = ReturnType<Auditor['caseAt']>;
type Props = CaseQuery & { session: LogSession; workflow: Workflow; onClose: () => void };

const nameOf = ({ name }: { name: string }) => name;
const onError = (error: unknown) => toastError('Could not open the case', error);

export function CasesDialog({ title, about, list, rule, session, workflow, onClose }: Props) {
  const [cases, setCases] = useState<ReturnType<Auditor['cases']>>();
  const [picked, setPicked] = useState<number>();
  const [shown, setShown] = useState<Case>();
  const index = picked ?? cases?.listed.at(0)?.index;
  useEffect(
    () => void session.call((auditor) => auditor.cases(list)).then(setCases, onError),
    [session, list],
  );
  useEffect(() => {
    if (index !== undefined) session.call((auditor) => auditor.caseAt(index)).then(setShown, onError);
  }, [session, index]);
  const { listed = [], count = 0 } = cases ?? {};
  return (
    <Dialog title={title} description={about} size="wide" onClose={onClose}>
      <div className="log-cases">
        <div>
          <Picker
            label="Find a case"
            items={listed}
            textOf={nameOf}
            rowOf={(each) => ({ checked: each.index === index })}
            onPick={(each) => setPicked(each.index)}
          />
          <p className="soft">
            {count > listed.length && `The first ${listed.length.toLocaleString('en')} of `}
            {counted(count, 'case')}
          </p>
        </div>
        {shown && <CaseView key={shown.name} workflow={workflow} shown={shown} rule={rule} />}
      </div>
    </Dialog>
  );
}

function CaseView({ workflow, shown, rule }: { workflow: Workflow; shown: Case; rule?: string }) {
  const rules = byId(workflow.constraints);
  const marked = new Set((rule === undefined ? shown.broken : [rule]).flatMap((id) => rules.get(id)!.steps));
  const remarkOn = ({ step, person, user, isSystem }: CaseEvent) => {
    const refusal = shown.unauthorised.find((act) => act.step === step && act.user === user);
    if (refusal) return { tone: 'bad', text: REFUSALS[refusal.reason] };
    const text =
      step === undefined
        ? 'no step'
        : !person
          ? 'no person'
          : isSystem
            ? 'system account'
            : !user && 'unknown person';
    return text ? { text } : undefined;
  };
  return (
    <section aria-label={`Case ${shown.name}`} tabIndex={0}>
      <h3>Case {shown.name}</h3>
      <Capped items={shown.broken} first={3} className="log-broken">
        {(id) => (
          <li key={id}>
            <span className="finding-tag" data-tone="bad">
              Broken
            </span>{' '}
            <Prose>{ruleSentence(workflow, rules.get(id)!, 5)}</Prose>
          </li>
        )}
      </Capped>
      <table>
        <thead>
          <tr>
            <th scope="col">Time</th>
            <th scope="col">Activity</th>
            <th scope="col">Person</th>
          </tr>
        </thead>
        <tbody>
          {shown.events.map((event, i) => {
            const { time, activity, step, person, user, isSystem } = event;
            const remark = remarkOn(event);
            const unit = byId(workflow.users).get(user ?? '')?.unit;
            const Name = step !== undefined && marked.has(step) && person && !isSystem ? 'mark' : 'span';
            return (
              <tr key={i}>
                <td className="soft">{time}</td>
                <td>
                  <Name>{step === undefined ? activity : labelIn(workflow.steps, step)}</Name>
                </td>
                <td>
                  <Name>{user === undefined ? person : labelIn(workflow.users, user)}</Name>
                  {unit !== undefined && (
                    <span className="soft"> · {labelIn(workflow.units, unit)}</span>
                  )}{' '}
                  {remark && (
                    <span className="finding-tag" data-tone={remark.tone}>
                      {remark.text}
                    </span>
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {shown.eventCount > shown.events.length && (
        <p className="soft">and {counted(shown.eventCount - shown.events.length, 'later event')}</p>
      )}
    </section>
  );
}
