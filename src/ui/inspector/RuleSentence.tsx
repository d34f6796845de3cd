// A rule as a sentence whose words are its controls.
import { Plus } from 'lucide-react';
import { useState } from 'react';
import { type RuleTerms } from '../../model/edits/rules.ts';
import { labelIn } from '../../model/queries/lookup.ts';
import { classNoun, ruleSentence } from '../../model/text/sentences.ts';
import { labelOf, levelOf, type Constraint, type ConstraintType } from '../../model/workflow.ts';
import { endGesture, useWorkflow, type EditOptions } from '../../state/document/document.ts';
import { IconButton } from '../kit/Button.tsx';
import { Select } from '../kit/fields.tsx';
import { Picker } from '../kit/Picker.tsx';
import { Popover } from '../kit/Popover.tsx';
import { Token } from './parts.tsx';
import { fitsSteps, traitsOf } from '../../model/rules/index.ts';

interface SentenceProps {
  rule: Constraint;
  onChange: (terms: Partial<RuleTerms>, options?: EditOptions) => void;
}

const MOST_TOKENS = 12;

const kindWords = (by: string): Record<ConstraintType, string> => ({
  different: `${by} different`,
  same: `${by} the same`,
  'at-most': `${by} at most`,
  'at-least': `${by} at least`,
  'steps-each': 'in shares of',
  'one-team': 'within one team',
  'reports-to': 'with the first below the second',
  'not-reports-to': 'with the first not below the second',
});

export function RuleSentence({ rule, onChange }: SentenceProps) {
  const steps = useWorkflow((workflow) => workflow.steps);
  const levels = useWorkflow((workflow) => workflow.levels);
  const words = kindWords(levelOf(rule) === undefined ? 'by' : 'in');
  const kinds = (Object.keys(words) as ConstraintType[]).map((value) => ({
    value,
    label: words[value],
    disabled: !fitsSteps(value, rule.steps.length),
  }));
  const isSingular =
    rule.type === 'same' || rule.type === 'steps-each' || ('count' in rule && rule.count === 1);
  const classes = [undefined, ...levels.map(({ id }) => id)].map((level) => ({
    value: level ?? '',
    label: classNoun({ levels }, level)[isSingular ? 'one' : 'many'],
  }));
  const number = (label: string, term: 'count' | 'min' | 'max', value: number) => (
    <NumberField
      label={label}
      value={value}
      onChange={(count) => onChange({ [term]: count }, { gesture: `${term} of ${rule.id}` })}
    />
  );

  return (
    <div className="sentence" role="group" aria-label={ruleSentence({ steps, levels }, rule, MOST_TOKENS)}>
      <Steps rule={rule} onChange={onChange} />
      <div className="tokens">
        must be done
        <Select
          hideLabel
          label="Kind of rule"
          data-first
          value={rule.type}
          options={kinds}
          onChange={(type) => onChange({ type })}
        />
        {'count' in rule && number('Count', 'count', rule.count)}
        {rule.type === 'steps-each' && (
          <span className="tokens">
            {number('Least steps', 'min', Math.max(rule.min ?? 1, 1))} to{' '}
            {number('Most steps', 'max', rule.max ?? rule.steps.length)} per
          </span>
        )}
        {!traitsOf(rule.type).tellsPeopleApart && (
          <Select
            hideLabel
            label="Level"
            value={levelOf(rule) ?? ''}
            options={classes}
            onChange={(level) => onChange({ level: level || undefined })}
          />
        )}
      </div>
    </div>
  );
}

function Steps({ rule, onChange }: SentenceProps) {
  const steps = useWorkflow((workflow) => workflow.steps);
  const canLoseOne = fitsSteps(rule.type, rule.steps.length - 1);
  const has = (id: string) => rule.steps.includes(id);
  const toggle = (id: string) =>
    onChange({ steps: has(id) ? rule.steps.filter((step) => step !== id) : [...rule.steps, id] });
  return (
    <div className="tokens">
      {rule.steps.slice(0, MOST_TOKENS).map((id) => (
        <Token
          key={id}
          text={labelIn(steps, id)}
          removeLabel={`Take ${labelIn(steps, id)} out of the rule`}
          onRemove={canLoseOne ? () => toggle(id) : undefined}
        />
      ))}
      {rule.steps.length > MOST_TOKENS && (
        <span className="soft">and {rule.steps.length - MOST_TOKENS} more</span>
      )}
      <Popover
        label="Steps of the rule"
        trigger={<IconButton icon={Plus} variant="secondary" label="Choose steps" />}
      >
        <Picker
          label="Find a step"
          items={steps}
          textOf={labelOf}
          rowOf={({ id }) => ({ checked: has(id), disabled: has(id) && !canLoseOne })}
          onPick={({ id }) => toggle(id)}
        />
      </Popover>
    </div>
  );
}

interface NumberFieldProps {
  label: string;
  value: number;
  onChange: (value: number) => void;
}

/** Passes on each whole number from 1 up as it is typed. Anything else gives way to the last on leaving. */
function NumberField({ label, value, onChange }: NumberFieldProps) {
  const [invalid, setInvalid] = useState<string>();
  return (
    <input
      className="input sentence-number"
      type="number"
      min={1}
      aria-label={label}
      aria-invalid={invalid !== undefined}
      value={invalid ?? value}
      onChange={({ target }) => {
        const isValid = Number.isSafeInteger(target.valueAsNumber) && target.valueAsNumber >= 1;
        setInvalid(isValid ? undefined : target.value);
        if (isValid) onChange(target.valueAsNumber);
      }}
      onBlur={() => {
        setInvalid(undefined);
        endGesture();
      }}
    />
  );
}
