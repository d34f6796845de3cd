import { changeRule, type RuleTerms } from '../../model/edits/rules.ts';
import { isEnabled, type Constraint } from '../../model/workflow.ts';
import type { EditOptions } from '../../state/document/document.ts';
import { switchRules } from '../canvas/actions.ts';
import { editDiagram } from '../canvas/positions.ts';
import { Switch, TextArea, TextField } from '../kit/fields.tsx';
import { Frame, liveText } from './parts.tsx';
import { RuleSentence } from './RuleSentence.tsx';
import { Teams } from './Teams.tsx';

export function RuleInspector({ rule }: { rule: Constraint }) {
  const change = (terms: Partial<RuleTerms>, options?: EditOptions) =>
    editDiagram('Change rule', (workflow) => changeRule(workflow, rule.id, terms), options);
  const warning = warningAbout(rule);
  return (
    <Frame noun="rule">
      <RuleSentence rule={rule} onChange={change} />
      {warning && <p className="inspector-warning">{warning}</p>}
      {rule.type === 'one-team' && <Teams teams={rule.teams} onChange={(teams) => change({ teams })} />}
      <Switch label="In force" checked={isEnabled(rule)} onChange={(isOn) => switchRules([rule.id], isOn)} />
      <TextField
        label="Name"
        placeholder="Such as a control number"
        {...liveText('constraints', rule, 'name')}
      />
      <TextArea label="Note" placeholder="Why the rule is there" {...liveText('constraints', rule, 'note')} />
    </Frame>
  );
}

/** Points out terms that settle the rule whoever does the work. */
function warningAbout(rule: Constraint): string | undefined {
  const size = rule.steps.length;
  const tooMany = 'No plan can keep this: it asks for more than there are steps.';
  switch (rule.type) {
    case 'different':
    case 'same':
    case 'reports-to':
    case 'not-reports-to':
      return undefined;
    case 'at-most':
      return rule.count >= size
        ? 'This count limits nothing, as there are no more steps than that.'
        : undefined;
    case 'at-least':
      return rule.count > size ? tooMany : undefined;
    case 'steps-each':
      if ((rule.min ?? 1) > (rule.max ?? Infinity))
        return 'No plan can keep this: the least is above the most.';
      return (rule.min ?? 1) > size ? tooMany : undefined;
    case 'one-team':
      return rule.teams.some((team) => team.length > 0)
        ? undefined
        : 'No plan can keep this until a team has people in it.';
  }
}
