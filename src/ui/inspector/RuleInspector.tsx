import { useMemo } from 'react';
import { isSeparation } from '../../model/access/conflicts.ts';
import { changeRule, type RuleTerms } from '../../model/edits/rules.ts';
import { isEnabled, type Constraint } from '../../model/workflow.ts';
import { useWorkflow, type EditOptions } from '../../state/document/document.ts';
import { StaticSwitch } from '../access/StaticSwitch.tsx';
import { switchRules } from '../canvas/actions.ts';
import { editDiagram } from '../canvas/positions.ts';
import { Switch, TextArea, TextField } from '../kit/fields.tsx';
import { lookOf } from '../rule-kinds/kinds.ts';
import { Frame, liveText } from './parts.tsx';
import { RuleSentence } from './RuleSentence.tsx';
import { Teams } from './Teams.tsx';

export function RuleInspector({ rule }: { rule: Constraint }) {
  const change = (terms: Partial<RuleTerms>, options?: EditOptions) =>
    editDiagram('Change rule', (workflow) => changeRule(workflow, rule.id, terms), options);
  const look = lookOf(rule.type);
  const workflow = useWorkflow();
  const warning = useMemo(() => look.warning?.(rule, workflow), [look, rule, workflow]);
  return (
    <Frame noun="rule">
      <RuleSentence rule={rule} onChange={change} />
      {warning && <p className="inspector-warning">{warning}</p>}
      {look.teams && <Teams teams={look.teams(rule)} onChange={(teams) => change({ teams })} />}
      <Switch label="In force" checked={isEnabled(rule)} onChange={(isOn) => switchRules([rule.id], isOn)} />
      {isSeparation(rule) && <StaticSwitch rule={rule} />}
      <TextField
        label="Name"
        placeholder="Such as a control number"
        {...liveText('constraints', rule, 'name')}
      />
      <TextArea label="Note" placeholder="Why the rule is there" {...liveText('constraints', rule, 'note')} />
    </Frame>
  );
}
