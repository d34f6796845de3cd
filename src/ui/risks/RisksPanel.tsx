import { ShieldQuestion } from 'lucide-react';
import { useEffect } from 'react';
import { isSetUp } from '../../model/queries/set-up.ts';
import { hasDecisions } from '../../model/workflow.ts';
import { Background } from '../../state/results/background.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { useVerdict } from '../../state/results/verdict.ts';
import { AccessConflicts } from '../access/AccessConflicts.tsx';
import { Answer, Progress } from '../findings/parts.tsx';
import { useAnswer } from '../findings/use-answer.ts';
import { EmptyState } from '../kit/EmptyState.tsx';
import { Collusion, CollusionByEnding } from './collusion.tsx';
import { KeyPeople, SmallestAbsence } from './people-risks.tsx';
import { WhoGetsStuck } from '../stuck/WhoGetsStuck.tsx';
import { ImpliedRules, UnusableGrants } from './unneeded.tsx';
import './risks.css';

const risks = new Background('risks', {}, ['satisfiable']);

const NOT_YET = {
  unsatisfiable: 'The workflow cannot be staffed as it stands. The Plan tab says why, and offers fixes.',
  unknown: 'The check was stopped before it had an answer. Let it keep going first.',
  checking: 'The risks follow once the check has an answer.',
};

export default function RisksPanel() {
  return (
    <div className="findings risks">
      <AccessConflicts />
      <StaffingRisks />
    </div>
  );
}

function StaffingRisks() {
  const shown = useVerdict((verdict) => verdict.shown);
  const isUnfinished = !useWorkflow(isSetUp);
  const { value, status, stale, workflow } = useAnswer(risks.store);
  useEffect(() => risks.watch(), []);
  if (isUnfinished || shown !== 'satisfiable') {
    return (
      <EmptyState icon={ShieldQuestion} title="Risks need a working plan">
        {shown === 'satisfiable' || isUnfinished
          ? 'Finish the list in the Plan tab to see where the workflow is fragile.'
          : NOT_YET[shown]}
      </EmptyState>
    );
  }
  const findings = Object.values(value ?? {}).map(({ progress }) => progress);
  const progress = value && findings.reduce((sum, part) => sum + part) / findings.length;
  const shared = { workflow, status };
  return (
    <>
      {!stale && <Progress label="Analysing" value={progress} status={status} work={risks} />}
      <WhoGetsStuck />
      {value && (
        <Answer stale={stale}>
          <KeyPeople {...shared} finding={value.criticalUsers} />
          <SmallestAbsence {...shared} finding={value.blockingAbsence} />
          {hasDecisions(workflow) ? (
            <CollusionByEnding {...shared} finding={value.fewestUsersByEnding} overall={value.fewestUsers} />
          ) : (
            <Collusion {...shared} finding={value.fewestUsers} />
          )}
          <UnusableGrants {...shared} finding={value.unusableGrants} />
          <ImpliedRules {...shared} finding={value.impliedRules} />
        </Answer>
      )}
    </>
  );
}
