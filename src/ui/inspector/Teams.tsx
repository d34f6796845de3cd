import { Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { unitPath } from '../../model/queries/lookup.ts';
import { counted, PERSON } from '../../model/text/sentences.ts';
import { labelOf, type Unit } from '../../model/workflow.ts';
import { getWorkflow, useWorkflow } from '../../state/document/document.ts';
import { Button, IconButton } from '../kit/Button.tsx';
import { Picker } from '../kit/Picker.tsx';
import { Popover } from '../kit/Popover.tsx';
import { Group } from './parts.tsx';
import { PeopleTokens } from './PeopleTokens.tsx';

const TEAMS_A_PAGE = 20;

export function Teams({ teams, onChange }: { teams: string[][]; onChange: (teams: string[][]) => void }) {
  const [shown, setShown] = useState(TEAMS_A_PAGE);
  const add = (team: string[]) => {
    // A new rule comes with one empty team, which the first with people replaces.
    onChange([...teams.filter(({ length }) => length > 0 || team.length === 0), team]);
    setShown(Math.max(shown, teams.length + 1));
  };
  return (
    <>
      {teams.slice(0, shown).map((team, i) => (
        <Team
          key={i}
          name={`Team ${i + 1}`}
          team={team}
          onChange={(changed) => onChange(teams.with(i, changed))}
          onDelete={() => onChange(teams.toSpliced(i, 1))}
        />
      ))}
      <div className="tokens">
        {teams.length > shown && (
          <Button onClick={() => setShown(shown + TEAMS_A_PAGE)}>Show more teams</Button>
        )}
        <Button icon={Plus} onClick={() => add([])}>
          Add team
        </Button>
        <TeamFromUnit onAdd={add} />
      </div>
    </>
  );
}

interface TeamProps {
  name: string;
  team: string[];
  onChange: (team: string[]) => void;
  onDelete: () => void;
}

function Team({ name, team, onChange, onDelete }: TeamProps) {
  const members = new Set(team);
  const toggle = (id: string) =>
    onChange(members.has(id) ? team.filter((other) => other !== id) : [...team, id]);
  return (
    <Group label={name} aside={<span className="soft">{counted(members.size, PERSON)}</span>}>
      <div className="tokens">
        <PeopleTokens
          label={name}
          trigger={
            <Button icon={Plus} aria-label={`Choose people for ${name}`}>
              People
            </Button>
          }
          ids={members}
          removeLabel={(person) => `Take ${person} out of ${name}`}
          onToggle={toggle}
        />
        <IconButton icon={Trash2} label={`Delete ${name}`} onClick={onDelete} />
      </div>
    </Group>
  );
}

function TeamFromUnit({ onAdd }: { onAdd: (team: string[]) => void }) {
  const [isOpen, setOpen] = useState(false);
  const units = useWorkflow((workflow) => workflow.units);
  const pathOf = (id: string | undefined) => unitPath({ units }, id);
  const pick = (unit: Unit) => {
    const inside = new Set(units.filter(({ id }) => pathOf(id).includes(unit)).map(({ id }) => id));
    onAdd(
      getWorkflow()
        .users.filter((user) => inside.has(user.unit ?? ''))
        .map(({ id }) => id),
    );
    setOpen(false);
  };
  if (units.length === 0) return null;
  return (
    <Popover
      label="Team from a unit"
      open={isOpen}
      onOpenChange={setOpen}
      trigger={
        <Button icon={Plus} title="Copies the people who are in it now">
          Team from a unit
        </Button>
      }
    >
      <Picker
        label="Find a unit"
        items={units}
        textOf={labelOf}
        rowOf={({ parent }) => ({ hint: pathOf(parent).map(labelOf).join(' › ') })}
        onPick={pick}
      />
    </Popover>
  );
}
