import { ShieldAlert } from 'lucide-react';
import { counted, PERSON } from '../../model/text/sentences.ts';
import { useBreaches } from '../../state/results/breaches.ts';
import { showResults } from '../../state/view/results-tab.ts';
import { Concern } from '../shared/Concern.tsx';

export function BreachConcern() {
  const breaches = useBreaches();
  if (breaches.length === 0) return null;
  const people = new Set(breaches.map(({ user }) => user)).size;
  return (
    <Concern
      icon={ShieldAlert}
      tone="bad"
      title={`${counted(people, PERSON)} ${people === 1 ? 'holds' : 'hold'} steps that nobody may hold together.`}
      onClick={() => showResults('risks')}
    >
      {counted(breaches.length, 'breach')}
    </Concern>
  );
}
