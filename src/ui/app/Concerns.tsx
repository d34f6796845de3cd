import { BreachConcern } from '../access/BreachConcern.tsx';
import { DoubtConcern, LeaverConcern } from '../import/ImportConcerns.tsx';
import { MissingManagersConcern } from '../people/MissingManagersConcern.tsx';
import { LogConcern } from '../log/Logs.tsx';
import { StuckConcern } from '../stuck/StuckConcern.tsx';
import { NoControls } from './NoControls.tsx';

/** Green says only that the work can be staffed. Whatever else should worry the reader stands here, gravest first. */
export function Concerns() {
  return (
    <div className="concerns" role="group" aria-label="Concerns" aria-live="polite">
      {/* Each renders a Concern, or nothing */}
      <BreachConcern />
      <LogConcern />
      <LeaverConcern />
      <StuckConcern />
      <NoControls />
      <MissingManagersConcern />
      <DoubtConcern />
    </div>
  );
}
