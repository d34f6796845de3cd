import { Copy } from 'lucide-react';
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
import { offersFor } from '../rule-kinds/kinds.ts';
import { Grants } from './Grants.tsx';
import { Frame, Group } from './parts.tsx';

export function GroupInspector({ steps, decisions, rules }: Selection) {
  const allSteps = useWorkflow((workflow) => workflow.steps);
  const offers = offersFor({ steps: allSteps, levels: [] }, [...steps]).flat();
  const areOn = useWorkflow(({ constraints }) =>
    constraints.every((rule) => !rules.has(rule.id) || isEnabled(rule)),
  );
  const parts = [...steps].map((id) => labelIn(allSteps, id));
  const kinds = Object.entries({ step: steps, decision: decisions, rule: rules }).filter(
    ([, ids]) => ids.size > 0,
  );
  const names = kinds.flatMap(([noun, { size }]) =>
    noun === 'step' && size <= 4 ? parts : counted(size, noun),
  );
  return (
    <Frame
      noun={kinds.length === 1 ? `${kinds[0][0]}s` : 'items'}
      actions={
        steps.size + decisions.size > 0 && (
          <IconButton icon={Copy} label="Duplicate" onClick={duplicateSelection} />
        )
      }
    >
      <p>{listed(names)}</p>
      {steps.size > 1 && (
        <Group label="Add a rule over these steps">
          <ul className="inspector-links">
            {offers.map(({ terms, icon: Icon, title, detail }) => (
              <li key={terms.type} title={detail}>
                <button
                  type="button"
                  className="menu-item"
                  onClick={() => {
                    createRule(terms);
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
