import { UserMinus, X } from 'lucide-react';
import { labelIn } from '../../model/queries/lookup.ts';
import { counted } from '../../model/text/sentences.ts';
import { endAbsences, markAbsent, useAbsence } from '../../state/results/absence.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { Button } from '../kit/Button.tsx';
import './what-if.css';

const MOST_NAMED = 4;

/** Stays across the page for as long as the answers assume that someone is away. */
export function AbsenceBar() {
  const absent = useAbsence((absence) => absence.absent);
  const users = useWorkflow((workflow) => workflow.users);
  if (absent.length === 0) return null;
  const named = absent.slice(0, MOST_NAMED);
  return (
    <section className="absence-bar" aria-label="Absences">
      <UserMinus aria-hidden />
      <strong>What if absent:</strong>
      {named.map((id) => (
        <button
          key={id}
          type="button"
          className="absence-name"
          aria-label={`Mark ${labelIn(users, id)} present`}
          onClick={() => markAbsent([id], false)}
        >
          <span className="truncate">{labelIn(users, id)}</span>
          <X aria-hidden />
        </button>
      ))}
      {absent.length > named.length && <span>and {counted(absent.length - named.length, 'other')}</span>}
      <span className="absence-note truncate">
        Every answer here assumes this. The workflow itself is unchanged.
      </span>
      <Button onClick={endAbsences}>Mark everyone present</Button>
    </section>
  );
}
