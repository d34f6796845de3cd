import { useState } from 'react';
import {
  type Activity,
  ACTIVITY_KINDS,
  type BpmnChoices,
  type InstanceChoice,
  MOST_INSTANCES,
} from '../../formats/bpmn/model.ts';
import { counted, listed } from '../../model/text/sentences.ts';
import { labelOf } from '../../model/workflow.ts';
import type { Importer } from '../../worker/import/importer.ts';
import { Button } from '../kit/Button.tsx';
import { Checkbox, Select } from '../kit/fields.tsx';
import { Notices, PreviewResult, RefusalBox, Working } from './parts.tsx';
import { type Questions, type Target, usePreview } from './use-preview.ts';
import './bpmn-preview.css';

const questions: Questions<BpmnChoices, ReturnType<Importer['previewBpmn']>> = {
  defaults: (importer) => importer.bpmnChoices(),
  preview: (importer, choices) => importer.previewBpmn(choices),
};

const ACTIVITIES_AT_A_TIME = 200;

export function BpmnPreview({ target, activities }: { target: Target; activities: readonly Activity[] }) {
  const { choices, setChoices, shown, isStale } = usePreview(target, questions);
  const [shownCount, setShownCount] = useState(ACTIVITIES_AT_A_TIME);
  if (!choices || !shown) return <Working label="Working out what will change" />;
  const { sharesIds, isRevision, missing, refusal, merged } = shown.answer;
  const ticked = new Set(choices.steps);
  const tick = (steps: string[]) => setChoices({ ...choices, steps });
  const hasNamesakes = activities.some(
    ({ id, roles }) => ticked.has(id) && roles.some(({ within }) => within),
  );

  return (
    <div className="import-bpmn">
      <section className="import-activities" aria-label="Activities">
        <header>
          <strong role="status">
            {ticked.size} of {counted(activities.length, 'activity')} as steps
          </strong>
          <Button variant="ghost" onClick={() => tick(activities.map(({ id }) => id))}>
            All
          </Button>
          <Button variant="ghost" onClick={() => tick([])}>
            None
          </Button>
        </header>
        <ul>
          {activities.slice(0, shownCount).map((activity) => (
            <li key={activity.id}>
              <Checkbox
                label={<ActivityLabel activity={activity} />}
                checked={ticked.has(activity.id)}
                onChange={(checked) =>
                  tick(checked ? [...ticked, activity.id] : choices.steps.filter((id) => id !== activity.id))
                }
              />
              {activity.instances && ticked.has(activity.id) && (
                <InstanceQuestions
                  activity={activity}
                  answers={choices.instances.get(activity.id) ?? {}}
                  onChange={(answers) =>
                    setChoices({
                      ...choices,
                      instances: new Map(choices.instances).set(activity.id, answers),
                    })
                  }
                />
              )}
            </li>
          ))}
        </ul>
        {shownCount < activities.length && (
          <Button onClick={() => setShownCount(shownCount + ACTIVITIES_AT_A_TIME)}>More activities</Button>
        )}
      </section>
      <PreviewResult isStale={isStale}>
        {sharesIds && (
          <Checkbox
            label="This is a revision of a model imported earlier"
            checked={choices.isRevision ?? isRevision}
            onChange={(isRevision) => setChoices({ ...choices, isRevision })}
          />
        )}
        {missing.length > 0 && (
          <Checkbox
            label={`Delete ${counted(missing.length, 'step')} no longer taken from the model`}
            checked={choices.removeMissing}
            onChange={(removeMissing) => setChoices({ ...choices, removeMissing })}
          />
        )}
        {hasNamesakes && (
          <Checkbox
            label="Take lanes of one name as one role"
            checked={choices.joinLanes}
            onChange={(joinLanes) => setChoices({ ...choices, joinLanes })}
          />
        )}
        {activities.some(({ shape }) => shape) && !isRevision && (
          <Checkbox
            label="Keep the drawing’s arrangement, however wide"
            checked={choices.keepDrawing}
            onChange={(keepDrawing) => setChoices({ ...choices, keepDrawing })}
          />
        )}
        {refusal ? <RefusalBox {...refusal} /> : <Notices notices={merged.notices} opens={() => true} />}
      </PreviewResult>
    </div>
  );
}

function ActivityLabel({ activity }: { activity: Activity }) {
  const performers = listed([...activity.roles.map(({ name }) => name), ...activity.people], 3);
  return (
    <>
      {labelOf(activity)}{' '}
      <small className="soft">
        {[ACTIVITY_KINDS[activity.kind], activity.instances && 'multi-instance', performers]
          .filter(Boolean)
          .join(' · ')}
      </small>
    </>
  );
}

const UNANSWERED = { value: '', label: 'Choose…', disabled: true };
const COUNTS = Array.from({ length: MOST_INSTANCES }, (_, i) => ({ value: `${i + 1}`, label: `${i + 1}` }));
const PEOPLE = [
  { value: 'true', label: 'Yes' },
  { value: 'false', label: 'No' },
];

interface InstanceProps {
  activity: Activity;
  answers: InstanceChoice;
  onChange: (answers: InstanceChoice) => void;
}

function InstanceQuestions({ activity, answers, onChange }: InstanceProps) {
  const count = answers.count ?? activity.instances!.count;
  return (
    <div className="import-instances" role="group" aria-label={`Instances of ${labelOf(activity)}`}>
      <Select
        label="How many?"
        value={`${count ?? ''}`}
        options={[UNANSWERED, ...COUNTS]}
        onChange={(value) => onChange({ ...answers, count: Number(value) })}
      />
      <Select
        label="Different people?"
        value={`${answers.needDifferentPeople ?? ''}`}
        options={[UNANSWERED, ...PEOPLE]}
        disabled={count === 1}
        onChange={(value) => onChange({ ...answers, needDifferentPeople: value === 'true' })}
      />
    </div>
  );
}
