import { FolderPlus, UserPlus } from 'lucide-react';
import { classNoun } from '../../../model/text/sentences.ts';
import type { Unit } from '../../../model/workflow.ts';
import { useWorkflow } from '../../../state/document/document.ts';
import { Button } from '../../kit/Button.tsx';
import { remove } from '../actions.ts';
import { startAdding, TREE_ID, type Cargo } from '../panel-state.ts';
import { nounInside } from '../wording.ts';
import { DetailsFrame, NameField, NoteField } from './DetailsFrame.tsx';
import { PlaceField } from './PlaceField.tsx';

export function UnitDetails({ unit }: { unit: Unit }) {
  const level = useWorkflow((workflow) => classNoun(workflow, unit.level).one);
  const noun = useWorkflow((workflow) => nounInside(workflow, unit.id));
  const cargo: Cargo = { kind: 'unit', id: unit.id };
  return (
    <DetailsFrame noun={level} owner={TREE_ID} onDelete={() => remove(cargo)}>
      <NameField list="units" item={unit} />
      {unit.parent !== undefined && (
        <PlaceField label="Part of" places={new Set([unit.parent])} cargo={cargo} />
      )}
      <NoteField list="units" item={unit} />
      <div className="details-buttons">
        <Button icon={UserPlus} onClick={() => startAdding('person', unit.id)}>
          Add person
        </Button>
        {noun && (
          <Button icon={FolderPlus} onClick={() => startAdding('unit', unit.id)}>
            Add {noun}
          </Button>
        )}
      </div>
    </DetailsFrame>
  );
}
