import { CircleX } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { ConflictDescription } from '../../analysis/conflict/description.ts';
import type { Conflict } from '../../analysis/conflict/conflict.ts';
import { byId, labelIn } from '../../model/queries/lookup.ts';
import { listed } from '../../model/text/sentences.ts';
import type { Workflow } from '../../model/workflow.ts';
import { diagnosisIn, explanation } from '../../state/results/explanation.ts';
import { select } from '../../state/view/view.ts';
import { Answer, Capped, Progress, RuleItem, Section } from '../findings/parts.tsx';
import { useAnswer } from '../findings/use-answer.ts';
import { Prose } from '../shared/Prose.tsx';
import { Fixes } from './Fixes.tsx';
import { LastChange } from './LastChange.tsx';
import './why.css';

/** Why the workflow cannot be staffed, and what would mend it. */
export default function Why({ fallback }: { fallback: ReactNode }) {
  const { value, status, stale, workflow } = useAnswer(explanation.store);
  const diagnosis = diagnosisIn(value);
  const label = diagnosis?.conflict.minimal ? 'Looking for fixes' : 'Narrowing down the conflict';
  const progress = <Progress label={label} value={diagnosis?.progress} status={status} work={explanation} />;
  if (!diagnosis)
    return (
      <>
        {fallback}
        {progress}
      </>
    );
  const { conflict, account, fixes, finished } = diagnosis;
  return (
    <Answer stale={stale}>
      <Summary account={account} />
      {!stale && <LastChange workflow={workflow} fixes={fixes} />}
      {!finished && progress}
      {(finished || fixes.length > 0) && <Fixes workflow={workflow} fixes={fixes} />}
      <Parts workflow={workflow} conflict={conflict} />
      <Eligible workflow={workflow} account={account} />
    </Answer>
  );
}

const Summary = memo(function Summary({
  account: { summary, reasoning, notes },
}: {
  account: ConflictDescription;
}) {
  return (
    <section className="callout why-summary" data-tone="bad" aria-label="Why not">
      <CircleX aria-hidden />
      <strong>
        <Prose>{summary}</Prose>
      </strong>
      {reasoning.length > 0 && (
        <ol>
          {reasoning.map((link, i) => (
            <li key={i}>
              <Prose>{link}</Prose>
            </li>
          ))}
        </ol>
      )}
      {notes.map((note) => (
        <p key={note}>
          <Prose>{note}</Prose>
        </p>
      ))}
    </section>
  );
});

const Parts = memo(function Parts({ workflow, conflict }: { workflow: Workflow; conflict: Conflict }) {
  const { constraints, pins, minimal } = conflict;
  if (constraints.length + pins.length === 0) return null;
  const unproved = (
    <span className="finding-tag" data-tone="warn">
      Not yet proved minimal
    </span>
  );
  return (
    <Section title="In conflict" aside={!minimal && unproved}>
      {constraints.length + pins.length > 1 && (
        <p className="soft">
          {minimal
            ? 'Every one of these plays a part: without any one, the rest could be met.'
            : 'These cannot all be met, but some of them may play no part.'}
        </p>
      )}
      <Capped items={pins}>
        {(id) => (
          <li key={id}>
            <button type="button" className="finding-row" onClick={() => select({ steps: [id] })}>
              <bdi className="step-name">{labelIn(workflow.steps, id)}</bdi> is pinned to{' '}
              {labelIn(workflow.users, byId(workflow.steps).get(id)!.pinned!)}
            </button>
          </li>
        )}
      </Capped>
      <Capped items={constraints}>
        {(id) => <RuleItem key={id} workflow={workflow} id={id} kind="conflict" />}
      </Capped>
    </Section>
  );
});

const Eligible = memo(function Eligible({
  workflow,
  account,
}: {
  workflow: Workflow;
  account: ConflictDescription;
}) {
  if (account.eligible.every(({ count }) => count === 0)) return null;
  const who = (count: number, users: string[]) => {
    const names = users.map((id) => labelIn(workflow.users, id));
    if (count <= 6) return listed(names) || 'Nobody';
    return listed([...names.slice(0, 4), `${(count - 4).toLocaleString('en')} others`]);
  };
  return (
    <Section title="Who may do these steps">
      <Capped items={account.eligible}>
        {({ step, count, users }) => (
          <li key={step}>
            <button type="button" className="finding-row" onClick={() => select({ steps: [step] })}>
              {labelIn(workflow.steps, step)}
              <small>{who(count, users)}</small>
            </button>
          </li>
        )}
      </Capped>
    </Section>
  );
});
