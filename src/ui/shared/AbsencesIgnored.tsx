import { useAbsence } from '../../state/results/absence.ts';

/** For an answer about the workflow itself, since the bar of absences says that every answer assumes them. */
export function AbsencesIgnored() {
  const hasAbsences = useAbsence(({ absent }) => absent.length > 0);
  return hasAbsences && <p className="soft">This counts the people marked absent as present.</p>;
}
