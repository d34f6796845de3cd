import { useMemo, useState } from 'react';
import { removeLevel } from '../../../model/edits/levels.ts';
import { counted, PERSON, ruleSentence } from '../../../model/text/sentences.ts';
import { labelOf, type Level } from '../../../model/workflow.ts';
import { edit, getWorkflow, toastWithUndo } from '../../../state/document/document.ts';
import { Button } from '../../kit/Button.tsx';
import { Dialog } from '../../kit/Dialog.tsx';
import { Select } from '../../kit/fields.tsx';
import { namesOf, sentences } from '../wording.ts';

const MOST_RULES_LISTED = 5;

/** Says all that would go with a level before it goes, and asks what becomes of its rules. */
export function RemoveLevelDialog({ level, onClose }: { level: Level; onClose: () => void }) {
  const [workflow] = useState(getWorkflow);
  const [rulesTo, setRulesTo] = useState('');
  const { units, lifted, moved, rules } = useMemo(() => removeLevel(workflow, level.id), [workflow, level]);
  const others = workflow.levels.filter((other) => other !== level);
  const heir = others.find(({ id }) => id === rulesTo);
  const isWidest = workflow.levels[0] === level;
  const ruleCount = counted(rules.length, 'rule');

  const confirm = () => {
    onClose();
    if (!edit('Remove level', (before) => removeLevel(before, level.id, heir?.id))) return;
    const fate = heir ? `Moved ${ruleCount} to ${labelOf(heir)}.` : `Deleted ${ruleCount} with it.`;
    toastWithUndo(sentences(`Removed the level ${labelOf(level)}.`, rules.length > 0 && fate));
  };

  return (
    <Dialog
      title={`Remove the level ${labelOf(level)}?`}
      onClose={onClose}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="danger" onClick={confirm}>
            Remove level{rules.length > 0 && !heir && ` and ${ruleCount}`}
          </Button>
        </>
      }
    >
      <ul className="consequences">
        <li>
          {units.length > 0
            ? `Deletes ${counted(units.length, 'unit')}: ${namesOf(units)}.`
            : 'It has no units.'}
        </li>
        {lifted.length > 0 && (
          <li>Moves {counted(lifted.length, 'unit')} inside them up a level, merging none.</li>
        )}
        {moved.length > 0 && (
          <li>
            Leaves {counted(moved.length, PERSON)} {isWidest ? 'without a unit' : 'in the unit above'}.
          </li>
        )}
        <li>
          {rules.length > 0
            ? `${heir ? 'Changes' : 'Deletes'} ${ruleCount} at this level:`
            : 'No rule uses it.'}
        </li>
      </ul>
      {rules.length > 0 && (
        <ul className="affected-rules">
          {rules.slice(0, MOST_RULES_LISTED).map((rule) => (
            <li key={rule.id}>
              {ruleSentence(workflow, heir ? { ...rule, ...{ level: heir.id } } : rule, 4)}
            </li>
          ))}
          {rules.length > MOST_RULES_LISTED && (
            <li className="soft">and {rules.length - MOST_RULES_LISTED} more</li>
          )}
        </ul>
      )}
      {rules.length > 0 && others.length > 0 && (
        <Select
          label="Rules at this level"
          value={rulesTo}
          options={[
            { value: '', label: 'Delete them' },
            ...others.map((other) => ({ value: other.id, label: `Apply them to ${labelOf(other)} instead` })),
          ]}
          onChange={setRulesTo}
        />
      )}
    </Dialog>
  );
}
