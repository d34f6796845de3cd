import type { StuckGroup } from '../../analysis/stuck/find-stuck.ts';
import { stuckSentence } from '../../analysis/stuck/stuck-sentence.ts';
import { labelIn } from '../../model/queries/lookup.ts';
import { firstSteps } from '../../model/routes/first-steps.ts';
import { someNames, stepNames } from '../../model/text/access.ts';
import { counted, PERSON } from '../../model/text/sentences.ts';
import type { Workflow } from '../../model/workflow.ts';
import { stuckSearch } from '../../state/results/stuck.ts';
import { Answer, Capped, Progress, Section } from '../findings/parts.tsx';
import { useAnswer } from '../findings/use-answer.ts';
import { PeopleItem } from '../findings/PeopleItem.tsx';

export function WhoGetsStuck() {
  const { value: found, status, stale, workflow } = useAnswer(stuckSearch.store);
  const groups = found?.value ?? [];
  const count = new Set(groups.flatMap(({ users }) => users)).size;
  const isFinal = found?.finished === true;
  const starts = firstSteps(workflow);
  const figure = isFinal
    ? count > 0
      ? counted(count, PERSON)
      : 'Nobody'
    : status === 'running'
      ? 'Working…'
      : 'Unfinished';
  const tag = (
    <span className="finding-tag" data-tone={isFinal ? (count > 0 ? 'warn' : 'good') : undefined}>
      {figure}
    </span>
  );
  return (
    <Answer stale={stale}>
      <Section title="Who gets stuck" aside={tag}>
        <p className="soft">
          A case starts with {stepNames(workflow, starts, 4)}.{' '}
          {count > 0
            ? 'These people may start one that cannot finish.'
            : isFinal && 'Whoever starts one, it can be finished.'}
        </p>
        <Capped items={groups} first={4}>
          {(group) => (
            <Group
              key={`${group.step} ${group.users[0]}`}
              workflow={workflow}
              namesStep={starts.length > 1}
              {...group}
            />
          )}
        </Capped>
        {status === 'stopped' && (
          <Progress label="Looking" status={status} value={found?.progress} work={stuckSearch} />
        )}
      </Section>
    </Answer>
  );
}

function Group({
  workflow,
  step,
  users,
  reason,
  namesStep,
}: StuckGroup & { workflow: Workflow; namesStep: boolean }) {
  const preview = {
    steps: 'step' in reason ? [step, reason.step] : [step],
    rules: reason.kind === 'rules' ? reason.constraints : [],
  };
  return (
    <PeopleItem users={users} preview={preview}>
      {someNames(workflow, users)}
      {namesStep && <span className="soft"> · {labelIn(workflow.steps, step)}</span>}
      <small>{stuckSentence(workflow, reason)}</small>
    </PeopleItem>
  );
}
