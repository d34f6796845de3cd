import { UserX } from 'lucide-react';
import { useStore } from 'zustand';
import { counted, PERSON } from '../../model/text/sentences.ts';
import { stuckSearch } from '../../state/results/stuck.ts';
import { showResults } from '../../state/view/results-tab.ts';
import { Concern } from '../shared/Concern.tsx';

export function StuckConcern() {
  const { answer, status, isSlow } = useStore(stuckSearch.store);
  const count = new Set(answer?.value.value.flatMap(({ users }) => users)).size;
  const isFinal = answer?.value.finished;
  if (count === 0 && (isFinal || !isSlow)) return null;
  const title =
    count === 0
      ? 'It is not known whether every case that is started can finish.'
      : `${isFinal ? '' : 'At least '}${counted(count, PERSON)} may start a case that cannot finish.`;
  return (
    <Concern icon={UserX} title={title} onClick={() => showResults('risks')}>
      {count === 0
        ? status === 'running'
          ? 'Checking who gets stuck…'
          : 'Some may get stuck'
        : `${count.toLocaleString('en')}${isFinal ? '' : '+'} ${count === 1 ? 'gets' : 'get'} stuck`}
    </Concern>
  );
}
