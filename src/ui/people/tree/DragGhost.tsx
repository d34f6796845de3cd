import { ArrowRight, Plus } from 'lucide-react';
import { createPortal } from 'react-dom';
import { labelIn } from '../../../model/queries/lookup.ts';
import { getWorkflow } from '../../../state/document/document.ts';
import { cargoLabel } from '../actions.ts';
import { unitLabel } from '../wording.ts';
import { useDrag } from './drag.ts';

/** Follows the pointer, and says what letting go would do. */
export function DragGhost() {
  const { cargo, at, target } = useDrag();
  if (!cargo || !at) return null;
  const workflow = getWorkflow();
  return createPortal(
    <div className="floating drag-ghost" style={{ translate: `${at.x + 14}px ${at.y + 10}px` }} aria-hidden>
      <strong className="truncate">{cargoLabel(cargo)}</strong>
      {target && (target.kind === 'role' ? <Plus /> : <ArrowRight />)}
      {target && (
        <span className="truncate">
          {target.kind === 'role' && labelIn(workflow.roles, target.id)}
          {target.kind === 'unit' && unitLabel(workflow, target.id)}
          {target.kind === 'person' && `under ${labelIn(workflow.users, target.id)}`}
        </span>
      )}
    </div>,
    document.body,
  );
}
