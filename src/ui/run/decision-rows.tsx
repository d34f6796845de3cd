import { Diamond } from 'lucide-react';
import { useState } from 'react';
import type { Decided } from '../../analysis/monitor/case-order.ts';
import { labelIn } from '../../model/queries/lookup.ts';
import { outcomeLabels } from '../../model/text/routes.ts';
import { listed } from '../../model/text/sentences.ts';
import { decisionsOf, labelOf, type Decision, type Workflow } from '../../model/workflow.ts';
import { recordOutcome } from '../../state/results/case.ts';
import { Button } from '../kit/Button.tsx';
import { Checkbox } from '../kit/fields.tsx';
import { RowTitle } from './RowTitle.tsx';

export function TakenDecision({
  workflow,
  decided,
  round,
}: {
  workflow: Workflow;
  decided: Decided;
  round: number;
}) {
  return (
    <li className="run-step" data-done>
      <Diamond role="img" aria-label="Decided" />
      <div>
        <RowTitle name={labelIn(decisionsOf(workflow), decided.decision)} round={round} />
        <small>{listed(outcomeLabels(workflow, decided.decision, decided.outcomes))}</small>
      </div>
    </li>
  );
}

export function OpenDecision({ decision, round }: { decision: Decision; round: number }) {
  const take = (outcomes: string[]) => recordOutcome({ decision: decision.id, outcomes });
  const Outcomes = decision.many ? AnyOutcomes : OneOutcome;
  return (
    <li className="run-step" data-due data-decision>
      <Diamond aria-hidden />
      <div>
        <RowTitle name={labelOf(decision)} round={round} />
        <small>{decision.many ? 'Choose all that apply' : 'Choose the outcome'}</small>
        <div className="run-outcomes" role="group" aria-label={labelOf(decision)}>
          <Outcomes decision={decision} onTake={take} />
        </div>
      </div>
    </li>
  );
}

interface OutcomesProps {
  decision: Decision;
  onTake: (outcomes: string[]) => void;
}

function OneOutcome({ decision, onTake }: OutcomesProps) {
  return decision.outcomes.map((outcome) => (
    <Button key={outcome.id} onClick={() => onTake([outcome.id])}>
      {labelOf(outcome)}
    </Button>
  ));
}

function AnyOutcomes({ decision, onTake }: OutcomesProps) {
  const [ticked, setTicked] = useState<string[]>([]);
  const tick = (id: string, isOn: boolean) =>
    setTicked(
      decision.outcomes.map((each) => each.id).filter((each) => (each === id ? isOn : ticked.includes(each))),
    );
  return (
    <>
      {decision.outcomes.map((outcome) => (
        <Checkbox
          key={outcome.id}
          label={labelOf(outcome)}
          checked={ticked.includes(outcome.id)}
          onChange={(isOn) => tick(outcome.id, isOn)}
        />
      ))}
      <Button variant="primary" disabled={ticked.length === 0} onClick={() => onTake(ticked)}>
        Go on
      </Button>
    </>
  );
}
