import { CircleCheck, CircleX, Download, TriangleAlert, X } from 'lucide-react';
import { useState } from 'react';
import { auditVerdict, gapsOf, scopeSentences } from '../../model/text/log-audit.ts';
import { closeLog } from '../../state/results/log-audit.ts';
import { useLog, type LogAnswer } from '../../state/results/log.ts';
import { toastError } from '../../state/view/toasts.ts';
import { Answer, Section } from '../findings/parts.tsx';
import { Button, IconButton } from '../kit/Button.tsx';
import { exportFindings, isBlank, startFromLog } from './actions.ts';
import { CasesDialog, type CaseQuery } from './CasesDialog.tsx';
import { ActivitiesDialog, SystemAccountsDialog } from './corrections.tsx';
import { NotJudged, Rules, Separations, Unauthorised, UnusedPermissions } from './sections.tsx';
import './log.css';

const ICONS = { bad: CircleX, warn: TriangleAlert, good: CircleCheck };

export default function LogPanel() {
  const { open, answer, isStale = false, failure } = useLog();
  const [dialog, setDialog] = useState<'activities' | 'system' | CaseQuery>();
  if (!open) return null;
  const close = () => setDialog(undefined);
  return (
    <div className="findings log">
      <header>
        <h3 className="truncate" title={open.name}>
          {open.name}
        </h3>
        <IconButton
          icon={Download}
          label="Download the findings as CSV"
          disabled={!answer}
          onClick={() =>
            void exportFindings().catch((error) => toastError('Could not export the findings', error))
          }
        />
        <IconButton icon={X} label="Close the log" onClick={closeLog} />
      </header>
      {failure && (
        <div className="callout" data-tone="bad" role="alert">
          <CircleX aria-hidden />
          <p>The log could not be checked: {failure}.</p>
        </div>
      )}
      {!answer && !failure && <p className="soft">Checking the log…</p>}
      {answer && (
        <Answer stale={isStale}>
          <Outcome {...answer} />
        </Answer>
      )}
      <div className="log-actions">
        <Button onClick={() => setDialog('activities')}>Match activities…</Button>
        <Button onClick={() => setDialog('system')}>System accounts…</Button>
        <Button
          disabled={!answer || isStale}
          onClick={() => setDialog({ title: 'All cases', list: { of: 'all' } })}
        >
          Cases…
        </Button>
      </div>
      {answer && (
        <Answer stale={isStale}>
          {answer.findings.judgedEvents === 0 && <Start {...answer} />}
          <NotJudged gaps={gapsOf(answer.workflow, answer.findings)} />
          {answer.findings.judgedEvents > 0 && <Rules {...answer} onCases={setDialog} />}
          <Unauthorised {...answer} onCases={setDialog} />
          <Separations {...answer} />
          {answer.findings.judgedEvents > 0 && <UnusedPermissions {...answer} />}
        </Answer>
      )}
      {dialog === 'activities' && <ActivitiesDialog open={open} onClose={close} />}
      {dialog === 'system' && <SystemAccountsDialog open={open} onClose={close} />}
      {typeof dialog === 'object' && answer && (
        <CasesDialog session={open.session} workflow={answer.workflow} {...dialog} onClose={close} />
      )}
    </div>
  );
}

function Outcome({ workflow, findings }: LogAnswer) {
  const { tone, text } = auditVerdict(workflow, findings);
  const Icon = ICONS[tone];
  return (
    <div className="callout" data-tone={tone} role="status">
      <Icon aria-hidden />
      <strong>{text}</strong>
      <p>{scopeSentences(findings).join(' ')}</p>
    </div>
  );
}

function Start({ workflow, findings }: LogAnswer) {
  if (findings.notJudged.unmatchedActivities.length === 0) return null;
  return (
    <Section title="Start from the log">
      <p className="soft">
        Its activities become steps, and its people may do what they did. Separations that always held are
        then suggested.
      </p>
      <Button
        variant="primary"
        onClick={() =>
          void startFromLog().catch((error) => toastError('Could not start from the log', error))
        }
      >
        {isBlank(workflow) ? 'Fill this workflow from the log' : 'New workflow from the log'}
      </Button>
    </Section>
  );
}
