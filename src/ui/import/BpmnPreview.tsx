import { useState } from 'react';
import { type Activity, ACTIVITY_KINDS, type BpmnChoices } from '../../formats/bpmn/model.ts';
import { counted, listed } from '../../model/text/sentences.ts';
import { labelOf } from '../../model/workflow.ts';
import type { Importer } from '../../worker/import/importer.ts';
import { Button } from '../kit/Button.tsx';
import { Checkbox } from '../kit/fields.tsx';
import { Notices, PreviewResult, RefusalBox, Working } from './parts.tsx';
import { type Questions, type Target, usePreview } from './use-preview.ts';

const questions: Questions<BpmnChoices, ReturnType<Importer['previewBpmn']>> = {
  defaults: (importer) => importer.bpmnChoices(),
  preview: (importer, choices) => importer.previewBpmn(choices),
};

const ACTIVITIES_AT_A_TIME = 200;

export function BpmnPreview({ target, activities }: { target: Target; activities: readonly Activity[] }) {
  const { choices, setChoices, shown, isStale } = usePreview(target, questions);
  const [shownCount, setShownCount] = useState(ACTIVITIES_AT_A_TIME);
  if (!choices || !shown) return <Working label="Working out what will change" />;
  const { missing, refusal, merged } = shown.answer;
  const ticked = new Set(choices.steps);
  const tick = (steps: string[]) => setChoices({ ...choices, steps });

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
            </li>
          ))}
        </ul>
        {shownCount < activities.length && (
          <Button onClick={() => setShownCount(shownCount + ACTIVITIES_AT_A_TIME)}>More activities</Button>
        )}
      </section>
      <PreviewResult isStale={isStale}>
        {missing.length > 0 && (
          <Checkbox
            label={`Delete ${counted(missing.length, 'step')} no longer taken from the model`}
            checked={choices.removeMissing}
            onChange={(removeMissing) => setChoices({ ...choices, removeMissing })}
          />
        )}
        {refusal ? <RefusalBox {...refusal} /> : <Notices notices={merged.notices} opens={() => true} />}
      </PreviewResult>
    </div>
  );
}

function ActivityLabel({ activity }: { activity: Activity }) {
  const performers = listed([...activity.roles, ...activity.people], 3);
  return (
    <>
      {labelOf(activity)}{' '}
      <small className="soft">
        {[ACTIVITY_KINDS[activity.kind], performers].filter(Boolean).join(' · ')}
      </small>
    </>
  );
}
