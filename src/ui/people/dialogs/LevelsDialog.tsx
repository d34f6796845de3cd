import { CornerDownRight, Plus, Trash2, User } from 'lucide-react';
import { useState, type CSSProperties, type SubmitEvent } from 'react';
import { addLevel } from '../../../model/edits/levels.ts';
import { LIMITS } from '../../../model/schema/limits.ts';
import { counted, PERSON } from '../../../model/text/sentences.ts';
import { labelOf, levelOf, type Level, type Workflow } from '../../../model/workflow.ts';
import { edit, useWorkflow } from '../../../state/document/document.ts';
import { Button, IconButton } from '../../kit/Button.tsx';
import { Dialog } from '../../kit/Dialog.tsx';
import { Select, TextField } from '../../kit/fields.tsx';
import { rename } from '../actions.ts';
import { closeDialog } from '../panel-state.ts';
import { namesOf } from '../wording.ts';
import { RemoveLevelDialog } from './RemoveLevelDialog.tsx';

const indented = (depth: number) => ({ '--depth': depth }) as CSSProperties;

export function LevelsDialog() {
  const workflow = useWorkflow();
  const [removing, setRemoving] = useState<Level>();
  const { levels, users } = workflow;
  return (
    <Dialog
      title="Levels"
      description="The layers of the organisation, widest first. A rule can ask for the same or different units at any of them."
      onClose={closeDialog}
    >
      <ol className="level-list">
        {levels.map((level, depth) => (
          <li key={level.id} style={indented(depth)}>
            {depth > 0 && <CornerDownRight aria-hidden />}
            <TextField
              label={`Name of level ${depth + 1}`}
              hideLabel
              value={labelOf(level)}
              onCommit={(name) => rename('levels', level.id, name)}
            />
            <span className="level-usage">{usage(workflow, level)}</span>
            <IconButton icon={Trash2} label={`Remove ${labelOf(level)}`} onClick={() => setRemoving(level)} />
          </li>
        ))}
        <li className="soft" style={indented(levels.length)}>
          {levels.length > 0 && <CornerDownRight aria-hidden />}
          <User aria-hidden />
          {counted(users.length, PERSON)}
        </li>
      </ol>
      {levels.length < LIMITS.levels ? (
        <NewLevel key={removing?.id} workflow={workflow} />
      ) : (
        <p className="soft">A workflow can have at most {LIMITS.levels} levels.</p>
      )}
      {removing && <RemoveLevelDialog level={removing} onClose={() => setRemoving(undefined)} />}
    </Dialog>
  );
}

function usage({ units, constraints }: Workflow, { id }: Level): string {
  const unitCount = units.filter(({ level }) => level === id).length;
  const ruleCount = constraints.filter((rule) => levelOf(rule) === id).length;
  return `${counted(unitCount, 'unit')} · ${counted(ruleCount, 'rule')}`;
}

function NewLevel({ workflow }: { workflow: Workflow }) {
  const { levels } = workflow;
  const [name, setName] = useState('');
  const [chosenDepth, setDepth] = useState<number>();
  const depth = chosenDepth ?? levels.length;
  const { holders } = addLevel(workflow, name, depth);
  const places = levels.map((level, i) => ({ value: String(i + 1), label: `Inside ${labelOf(level)}` }));
  const add = (event: SubmitEvent) => {
    event.preventDefault();
    edit('Add level', (before) => addLevel(before, name.trim(), depth));
    setName('');
    setDepth(undefined);
  };
  return (
    <form className="new-level" onSubmit={add}>
      <TextField
        label="New level"
        placeholder={levels.length > 0 ? 'Team' : 'Department'}
        value={name}
        onChange={setName}
      />
      <Select
        label="Place"
        value={String(depth)}
        options={[{ value: '0', label: 'At the top' }, ...places]}
        onChange={(value) => setDepth(Number(value))}
      />
      <Button type="submit" icon={Plus} disabled={!name.trim()}>
        Add level
      </Button>
      <p className="soft" aria-live="polite">
        {holders.length > 0
          ? `Adds ${counted(holders.length, 'unit')} to hold those below: ${namesOf(holders)}. People and rules stay as they are.`
          : 'Units, people and rules stay as they are.'}
      </p>
    </form>
  );
}
