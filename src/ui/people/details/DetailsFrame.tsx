import type { ReactNode } from 'react';
import { setText, type OrganisationList } from '../../../model/edits/organisation.ts';
import { labelOf } from '../../../model/workflow.ts';
import { edit } from '../../../state/document/document.ts';
import { InspectorFrame } from '../../inspector/InspectorFrame.tsx';
import { TextArea, TextField } from '../../kit/fields.tsx';
import { rename } from '../actions.ts';
import { chooseNothing, focusInPanel, usePanel } from '../panel-state.ts';

interface FrameProps {
  /** What is selected: "person", "department". */
  noun: string;
  /** The id of the list that Escape goes back to. */
  owner: string;
  children: ReactNode;
  onDelete: () => void;
}

const onEntered = () => usePanel.setState({ detailsWantFocus: false });

/** The inspector of what is selected in the organisation. */
export function DetailsFrame({ owner, ...props }: FrameProps) {
  const isWanted = usePanel((panel) => panel.detailsWantFocus);
  return (
    <InspectorFrame
      {...props}
      onEntered={isWanted ? onEntered : undefined}
      onLeave={() => focusInPanel(owner)}
      onDeselect={chooseNothing}
    />
  );
}

interface TextProps {
  list: OrganisationList;
  item: { id: string; name?: string; note?: string };
}

export function NameField({ list, item }: TextProps) {
  return (
    <div className="details-name">
      <TextField label="Name" value={labelOf(item)} onCommit={(name) => rename(list, item.id, name)} />
      <span className="details-id truncate" title={item.id}>
        id: {item.id}
      </span>
    </div>
  );
}

export function NoteField({ list, item }: TextProps) {
  const setNote = (note: string) =>
    edit('Edit note', (workflow) => setText(workflow, list, item.id, 'note', note));
  return <TextArea label="Note" rows={1} value={item.note ?? ''} onCommit={setNote} />;
}
