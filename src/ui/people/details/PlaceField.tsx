import { useWorkflow } from '../../../state/document/document.ts';
import { Button } from '../../kit/Button.tsx';
import { unitTint } from '../../../diagram/tints.ts';
import { openDialog, type Cargo } from '../panel-state.ts';
import { pathLabel } from '../wording.ts';

/** Where people or a unit are (`places` holds unit ids), with the way to move them. */
export function PlaceField({
  label,
  places,
  cargo,
}: {
  label: string;
  places: ReadonlySet<string>;
  cargo: Cargo;
}) {
  const [place] = places;
  const text = useWorkflow((workflow) =>
    places.size > 1 ? `${places.size} different units` : pathLabel(workflow, place),
  );
  const tint = useWorkflow(({ units }) => (places.size > 1 ? 'none' : unitTint(units, place)));
  return (
    <div className="field">
      <span className="field-label">{label}</span>
      <div className="details-place">
        <span className="unit-swatch" data-tint={tint} />
        <span>{text}</span>
        <Button onClick={() => openDialog({ kind: 'move', cargo })}>Move to…</Button>
      </div>
    </div>
  );
}
