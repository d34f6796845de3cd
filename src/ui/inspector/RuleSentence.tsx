// A rule as a sentence whose words are its controls.
import { ArrowUpDown, Plus } from 'lucide-react';
import { useState } from 'react';
import type { RuleTerms } from '../../model/edits/rules.ts';
import { labelIn } from '../../model/queries/lookup.ts';
import { fitsSteps } from '../../model/rules/index.ts';
import { classNoun, ruleSentence } from '../../model/text/sentences.ts';
import { labelOf, levelOf, type Constraint } from '../../model/workflow.ts';
import { endGesture, useWorkflow, type EditOptions } from '../../state/document/document.ts';
import { Button, IconButton } from '../kit/Button.tsx';
import { Select } from '../kit/fields.tsx';
import { Picker } from '../kit/Picker.tsx';
import { Popover } from '../kit/Popover.tsx';
import type { Field } from '../rule-kinds/kind.ts';
import { asKind, lookOf, MENU_ORDER } from '../rule-kinds/kinds.ts';
import { Token } from './parts.tsx';

interface SentenceProps {
  rule: Constraint;
  onChange: (terms: Partial<RuleTerms>, options?: EditOptions) => void;
}

const MOST_TOKENS = 12;

export function RuleSentence(props: SentenceProps) {
  const { rule, onChange } = props;
  const steps = useWorkflow((workflow) => workflow.steps);
  const levels = useWorkflow((workflow) => workflow.levels);
  const { subject } = lookOf(rule.type);
  const kinds = MENU_ORDER.map((value) => ({
    value,
    label: lookOf(value).verb(levelOf(rule) === undefined ? 'by' : 'in'),
    disabled: !fitsSteps(value, rule.steps.length),
  }));
  return (
    <div className="sentence" role="group" aria-label={ruleSentence({ steps, levels }, rule, MOST_TOKENS)}>
      {subject === undefined ? <Steps {...props} /> : <OneStep {...props} index={subject} />}
      <div className="tokens">
        must be done
        <Select
          hideLabel
          label="Kind of rule"
          data-first
          value={rule.type}
          options={kinds}
          onChange={(type) => onChange(asKind(rule, type))}
        />
        {lookOf(rule.type)
          .fields(rule)
          .map((field) => (
            <Control
              key={typeof field === 'string' ? field : `${field.control} ${'label' in field && field.label}`}
              {...props}
              field={field}
            />
          ))}
      </div>
      {subject !== undefined && (
        <div className="tokens">
          <OneStep {...props} index={1 - subject} />
          <Button
            variant="ghost"
            icon={ArrowUpDown}
            onClick={() => onChange({ steps: rule.steps.toReversed() })}
          >
            Swap
          </Button>
        </div>
      )}
    </div>
  );
}

function Control({ rule, onChange, field }: SentenceProps & { field: Field }) {
  const levels = useWorkflow((workflow) => workflow.levels);
  if (typeof field === 'string') return <span>{field}</span>;
  switch (field.control) {
    case 'number':
      return (
        <NumberField
          {...field}
          onChange={(value) => onChange(field.change(value), { gesture: `${field.label} of ${rule.id}` })}
        />
      );
    case 'choice': {
      const options = Object.keys(field.options).map((value) => ({ value, label: value }));
      return (
        <Select
          hideLabel
          label={field.label}
          value={field.value}
          options={options}
          onChange={(value) => onChange(field.options[value])}
        />
      );
    }
    case 'level': {
      const options = [undefined, ...levels.map(({ id }) => id)].map((level) => ({
        value: level ?? '',
        label: classNoun({ levels }, level)[field.noun],
      }));
      return (
        <Select
          hideLabel
          label="Level"
          value={levelOf(rule) ?? ''}
          options={options}
          onChange={(level) => onChange({ level: level || undefined })}
        />
      );
    }
  }
}

/** One of the two steps of an ordered rule. */
function OneStep({ rule, onChange, index }: SentenceProps & { index: number }) {
  const steps = useWorkflow((workflow) => workflow.steps);
  const [isOpen, setOpen] = useState(false);
  const name = labelIn(steps, rule.steps[index]);
  const trigger = (
    <Button className="sentence-step" title="Choose another step">
      <span className="truncate">{name}</span>
    </Button>
  );
  return (
    <Popover label={`In place of ${name}`} trigger={trigger} open={isOpen} onOpenChange={setOpen}>
      <Picker
        label="Find a step"
        items={steps.filter(({ id }) => !rule.steps.includes(id))}
        textOf={labelOf}
        onPick={({ id }) => {
          onChange({ steps: rule.steps.with(index, id) });
          setOpen(false);
        }}
      />
    </Popover>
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
