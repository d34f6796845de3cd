import type { ReactElement } from 'react';
import { byId } from '../../model/queries/lookup.ts';
import { labelOf } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { Popover } from '../kit/Popover.tsx';
import { PeoplePicker, PersonAvatar } from '../shared/PeoplePicker.tsx';
import { Token } from './parts.tsx';

const MOST_TOKENS = 5;

interface PeopleTokensProps {
  /** Names the list in which people are ticked, which `trigger` opens. */
  label: string;
  trigger: ReactElement;
  ids: ReadonlySet<string>;
  removeLabel: (name: string) => string;
  onToggle: (id: string) => void;
}

/** The first few of some people, and a list to change who they are. */
export function PeopleTokens({ label, trigger, ids, removeLabel, onToggle }: PeopleTokensProps) {
  const users = useWorkflow((workflow) => workflow.users);
  const people = [...ids].slice(0, MOST_TOKENS).map((id) => byId(users).get(id)!);
  return (
    <>
      {people.map((person) => (
        <Token
          key={person.id}
          text={labelOf(person)}
          icon={<PersonAvatar person={person} />}
          removeLabel={removeLabel(labelOf(person))}
          onRemove={() => onToggle(person.id)}
        />
      ))}
      {ids.size > people.length && (
        <span className="soft">and {(ids.size - people.length).toLocaleString('en')} more</span>
      )}
      <Popover label={label} trigger={trigger}>
        <PeoplePicker
          isFirst={({ id }) => ids.has(id)}
          rowOf={({ id }) => ({ checked: ids.has(id) })}
          onPick={({ id }) => onToggle(id)}
        />
      </Popover>
    </>
  );
}
