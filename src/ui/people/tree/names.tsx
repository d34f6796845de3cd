// Naming in place: new people and units, and those that are there.
import { useWorkflow } from '../../../state/document/document.ts';
import { addAndSelect, addNamedUnit, addNames, rename } from '../actions.ts';
import { NameInput } from '../NameInput.tsx';
import {
  focusInPanel,
  isSame,
  openDownTo,
  TREE_ID,
  usePanel,
  type Draft,
  type Item,
} from '../panel-state.ts';
import { nounInside } from '../wording.ts';

function stopNaming(byKey: boolean): void {
  usePanel.setState({ draft: undefined, renaming: undefined });
  if (byKey) focusInPanel(TREE_ID);
}

export function RowName({ item, name, detail }: { item: Item; name: string; detail?: string }) {
  const isRenaming = usePanel((panel) => isSame(panel.renaming, item));
  const onName = (text: string) => rename(item.kind === 'person' ? 'users' : 'units', item.id, text);
  if (isRenaming) return <NameInput label="New name" initial={name} onName={onName} onClose={stopNaming} />;
  return (
    <span
      className="people-name truncate"
      title={detail ? `${name} · ${detail}` : name}
      onDoubleClick={() => usePanel.setState({ renaming: item })}
    >
      {name}
      {detail && <span className="people-detail">{detail}</span>}
    </span>
  );
}

export function DraftName({ draft: { kind, parent } }: { draft: Draft }) {
  const noun = useWorkflow((workflow) => nounInside(workflow, parent));
  const addUnit = (name: string) => {
    const id = addNamedUnit(name, parent);
    if (id !== undefined) openDownTo(id);
  };
  const addPerson = (name: string) => {
    const [id] = addNames([name], parent);
    if (id !== undefined) usePanel.setState({ cursor: { kind: 'person', id } });
  };
  if (kind === 'unit')
    return <NameInput key={kind} label={`Name of the ${noun}`} onName={addUnit} onClose={stopNaming} />;
  return (
    <NameInput
      key={`${kind} ${parent}`}
      label="Name, or a pasted list"
      repeats
      onName={addPerson}
      onNames={(names) => addAndSelect(names, parent)}
      onClose={stopNaming}
    />
  );
}
