import { useMemo } from 'react';
import { fitsInside } from '../../../model/edits/units.ts';
import { byId } from '../../../model/queries/lookup.ts';
import type { Workflow } from '../../../model/workflow.ts';
import { useWorkflow } from '../../../state/document/document.ts';
import { Dialog } from '../../kit/Dialog.tsx';
import { Picker } from '../../kit/Picker.tsx';
import { unitTint } from '../../../diagram/tints.ts';
import { cargoLabel, move } from '../actions.ts';
import { closeDialog, NO_UNIT, parentOf, reveal, type Cargo, type Item } from '../panel-state.ts';
import { contentsOf, rowsOf } from '../tree/rows.ts';
import { pathLabel } from '../wording.ts';

interface Destination {
  id: string;
  path: string;
}

const textOf = ({ path }: Destination) => path;

/** In the order of the tree. */
function destinations(workflow: Workflow, cargo: Cargo): Destination[] {
  const unit = cargo.kind === 'unit' && byId(workflow.units).get(cargo.id);
  const ids = rowsOf(contentsOf({ ...workflow, users: [] }, ''), { isOpen: () => true })
    .filter(({ kind }) => kind === 'unit')
    .map(({ id }) => id);
  return [...ids, NO_UNIT]
    .filter((id) => !unit || fitsInside(workflow, unit, id || undefined))
    .map((id) => ({ id, path: pathLabel(workflow, id) }));
}

export function MoveDialog({ cargo }: { cargo: Cargo }) {
  const workflow = useWorkflow();
  const places = useMemo(() => destinations(workflow, cargo), [workflow, cargo]);
  const items = useMemo(
    (): Item[] => (cargo.kind === 'unit' ? [cargo] : cargo.ids.map((id) => ({ kind: 'person', id }))),
    [cargo],
  );
  const homes = useMemo(() => new Set(items.map(parentOf)), [items]);
  const moveTo = ({ id }: Destination) => {
    closeDialog();
    move(cargo, id);
    reveal(items[0]);
  };
  return (
    <Dialog
      title={`Move ${cargoLabel(cargo)} to…`}
      description={
        workflow.units.length === 0 ? 'There is nowhere to move to yet. Add a department first.' : undefined
      }
      onClose={closeDialog}
    >
      <div className="move-picker">
        <Picker
          label="Find a unit"
          items={places}
          textOf={textOf}
          rowOf={({ id }) => ({
            icon: <span className="unit-swatch" data-tint={unitTint(workflow.units, id)} />,
            ...(homes.size === 1 && homes.has(id) && { hint: 'Here now', disabled: true }),
          })}
          onPick={moveTo}
        />
      </div>
    </Dialog>
  );
}
