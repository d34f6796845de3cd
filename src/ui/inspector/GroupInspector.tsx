import { Copy, Equal, EqualNot } from 'lucide-react';
import { labelIn } from '../../model/queries/lookup.ts';
import { counted, listed } from '../../model/text/sentences.ts';
import { isEnabled } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import type { Selection } from '../../state/view/view.ts';
import { createRule, switchRules } from '../canvas/actions.ts';
import { duplicateSelection } from '../canvas/clipboard.ts';
import { focusInspector } from '../canvas/focus.ts';
import { IconButton } from '../kit/Button.tsx';
import { Switch } from '../kit/fields.tsx';
import { GROUP_KINDS } from '../rule-kinds/kinds.ts';
import { Grants } from './Grants.tsx';
import { Frame, Group } from './parts.tsx';

const KINDS = [
  { type: 'different', icon: EqualNot, title: 'All by different people' },
  { type: 'same', icon: Equal, title: 'All by the same person' },
  ...GROUP_KINDS,
] as const;

export function GroupInspector({ steps, rules }: Selection) {
  const allSteps = useWorkflow((workflow) => workflow.steps);
  const areOn = useWorkflow(({ constraints }) =>
    constraints.every((rule) => !rules.has(rule.id) || isEnabled(rule)),
  );
  const parts = [...steps].map((id) => labelIn(allSteps, id));
  const names = parts.length > 4 ? [counted(parts.length, 'step')] : parts;
  return (
    <Frame
      noun={rules.size === 0 ? 'steps' : steps.size === 0 ? 'rules' : 'items'}
      actions={
        steps.size > 0 && <IconButton icon={Copy} label="Duplicate steps" onClick={duplicateSelection} />
      }
    >
      <p>{listed(rules.size > 0 ? [...names, counted(rules.size, 'rule')] : names)}</p>
      {steps.size > 1 && (
        <Group label="Add a rule over these steps">
          <ul className="inspector-links">
            {KINDS.map(({ type, icon: Icon, title }) => (
              <li key={type}>
                <button
                  type="button"
                  className="menu-item"
                  onClick={() => {
                    createRule({ type, steps: [...steps] });
                    focusInspector();
                  }}
                >
                  <Icon aria-hidden />
                  {title}
                </button>
              </li>
            ))}
          </ul>
        </Group>
      )}
      {steps.size > 0 && <Grants steps={steps} />}
      {rules.size > 0 && (
        <Switch
          label={`${counted(rules.size, 'rule')} in force`}
          checked={areOn}
          onChange={(isOn) => switchRules(rules, isOn)}
        />
      )}
    </Frame>
  );
}
