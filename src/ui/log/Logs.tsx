import { ScrollText } from 'lucide-react';
import { lazy, Suspense, useEffect, useRef } from 'react';
import { counted } from '../../model/text/sentences.ts';
import { previewLog, useLog } from '../../state/results/log.ts';
import { addCommands } from '../../state/view/commands.ts';
import { showResults } from '../../state/view/results-tab.ts';
import { Concern } from '../shared/Concern.tsx';

const ReadLogDialog = lazy(() => import('./ReadLogDialog.tsx'));

/** All of event logs that the first screen loads: a way in for a file that is not recognised as one, and the dialog's place. */
export function Logs() {
  const request = useLog((log) => log.request);
  const input = useRef<HTMLInputElement>(null);
  useEffect(
    () =>
      addCommands([
        { title: 'Check an event log…', group: 'Workflow', run: () => input.current?.click() },
        {
          title: 'Log findings as CSV',
          group: 'Export',
          enabled: () => !!useLog.getState().answer,
          run: async () => (await import('./actions.ts')).exportFindings(),
        },
      ]),
    [],
  );
  return (
    <>
      <input
        ref={input}
        type="file"
        aria-label="Event log to check"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) void previewLog(target.files[0]);
          target.value = '';
        }}
      />
      <Suspense>
        {request && <ReadLogDialog key={`${request.file.name} ${request.file.size}`} {...request} />}
      </Suspense>
    </>
  );
}

export function LogConcern() {
  const findings = useLog(({ answer }) => answer?.findings);
  const hasFailed = useLog(({ failure }) => failure !== undefined);
  if (hasFailed) {
    return (
      <Concern
        icon={ScrollText}
        title="The event log could not be checked."
        onClick={() => showResults('log')}
      >
        Log not checked
      </Concern>
    );
  }
  const counts = [
    ...(findings?.rules.map(({ violations }) => violations) ?? []),
    ...(findings?.unauthorisedPeople.map(({ cases }) => cases) ?? []),
  ];
  const total = counts.reduce((sum, count) => sum + count, 0);
  if (total === 0) return null;
  return (
    <Concern
      icon={ScrollText}
      tone="bad"
      title="The event log shows broken rules or unauthorised acts."
      onClick={() => showResults('log')}
    >
      {counted(total, 'log finding')}
    </Concern>
  );
}
