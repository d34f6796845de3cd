import { useState } from 'react';
import { unitTint } from '../../diagram/tints.ts';
import { labelIn } from '../../model/queries/lookup.ts';
import { labelOf, type User } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { Avatar } from '../kit/Avatar.tsx';
import { Picker, type PickerRow } from '../kit/Picker.tsx';

interface PeoplePickerProps {
  /** Who stands at the top. Asked once, so that rows stay put while they are ticked. */
  isFirst: (person: User) => boolean;
  rowOf: (person: User) => PickerRow;
  onPick: (person: User) => void;
}

export function PeoplePicker({ isFirst, rowOf, onPick }: PeoplePickerProps) {
  const users = useWorkflow((workflow) => workflow.users);
  const units = useWorkflow((workflow) => workflow.units);
  const [people] = useState(() => {
    const [first, rest]: User[][] = [[], []];
    for (const user of users) (isFirst(user) ? first : rest).push(user);
    return first.concat(rest);
  });
  const fullRowOf = (person: User): PickerRow => {
    const { hint = person.unit && labelIn(units, person.unit), ...row } = rowOf(person);
    return { icon: <PersonAvatar person={person} />, hint, ...row };
  };
  return (
    <Picker
      label="Find a person"
      items={people}
      textOf={labelOf}
      rowOf={fullRowOf}
      onPick={onPick}
      empty={users.length === 0 ? 'Add people in the Organisation panel first' : undefined}
    />
  );
}

export function PersonAvatar({ person }: { person: User }) {
  const tint = useWorkflow(({ units }) => unitTint(units, person.unit));
  return <Avatar name={labelOf(person)} tint={tint} size="small" />;
}
