import { FileWarning, UserX } from 'lucide-react';
import { useMemo } from 'react';
import { doubtsOf } from '../../model/doubts.ts';
import { leaversWithAccess } from '../../model/leavers.ts';
import { leaversSentence } from '../../model/text/leavers.ts';
import { counted } from '../../model/text/sentences.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { Concern } from '../shared/Concern.tsx';
import { showImportDialog } from './store.ts';

export function LeaverConcern() {
  const workflow = useWorkflow();
  const leavers = useMemo(() => leaversWithAccess(workflow), [workflow]);
  if (leavers.length === 0) return null;
  return (
    <Concern
      icon={UserX}
      tone="bad"
      title={`${leaversSentence(leavers)}.`}
      onClick={() => showImportDialog('leavers')}
    >
      {`${counted(leavers.length, 'leaver')} with access`}
    </Concern>
  );
}

export function DoubtConcern() {
  const count = useWorkflow((workflow) => doubtsOf(workflow).length);
  if (count === 0) return null;
  return (
    <Concern
      icon={FileWarning}
      title="An import made guesses that could change the verdict, and nobody has checked them yet."
      onClick={() => showImportDialog('doubts')}
    >
      {counted(count, 'import warning')}
    </Concern>
  );
}
