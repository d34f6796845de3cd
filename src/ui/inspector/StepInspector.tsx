import { Copy } from 'lucide-react';
import { useMemo } from 'react';
import { arrowKey, arrowsOf, findNode } from '../../model/queries/arrows.ts';
import { listed, ruleChip } from '../../model/text/sentences.ts';
import { isEnabled, labelOf, type Step } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { select } from '../../state/view/view.ts';
import { duplicateSelection } from '../canvas/clipboard.ts';
import { focusInspector } from '../canvas/focus.ts';
import { selectArrow } from '../canvas/state.ts';
import { IconButton } from '../kit/Button.tsx';
import { TextArea, TextField } from '../kit/fields.tsx';
import { BarredField } from './BarredField.tsx';
import { Grants } from './Grants.tsx';
import { Frame, Group, liveText } from './parts.tsx';
import { PinField } from './PinField.tsx';
import { SeveralPeople } from './SeveralPeople.tsx';
import { StartSwitch } from './StartSwitch.tsx';

const MOST_LINKS = 20;

export function StepInspector({ step }: { step: Step }) {
  const alone = useMemo(() => new Set([step.id]), [step.id]);
  return (
    <Frame
      noun="step"
      actions={<IconButton icon={Copy} label="Duplicate step" onClick={duplicateSelection} />}
    >
      <TextField label="Name" placeholder={step.id} {...liveText('steps', step, 'name')} />
      <Grants steps={alone} />
      <PinField step={step} />
      <BarredField step={step} />
      <SeveralPeople id={step.id} />
      <StartSwitch node={step} />
      <Links id={step.id} />
      <TextArea label="Note" {...liveText('steps', step, 'note')} />
    </Frame>
  );
}

/** The step's rules and arrows, which is also how the keyboard reaches an arrow. */
function Links({ id }: { id: string }) {
  const workflow = useWorkflow();
  const name = (step: string) => labelOf(findNode(workflow, step)!);
  const rules = workflow.constraints.filter(({ steps }) => steps.includes(id));
  const arrows = arrowsOf(workflow).filter(({ from, to }) => from === id || to === id);
  const links = [
    ...rules.slice(0, MOST_LINKS).map((rule) => ({
      kind: ruleChip(workflow, rule),
      others:
        listed(rule.steps.filter((step) => step !== id).map(name), 3) + (isEnabled(rule) ? '' : ' (off)'),
      choose: () => select({ rules: [rule.id] }),
    })),
    ...arrows.slice(0, MOST_LINKS).map((arrow) => ({
      kind: arrow.from === id ? 'comes before' : 'comes after',
      others: name(arrow.from === id ? arrow.to : arrow.from),
      choose: () => selectArrow(arrowKey(arrow)),
    })),
  ];
  const more = rules.length + arrows.length - links.length;
  if (links.length === 0) return null;
  return (
    <Group label="Rules and order">
      <ul className="inspector-links">
        {links.map(({ kind, others, choose }, i) => (
          <li key={i}>
            <button
              type="button"
              className="menu-item"
              onClick={() => {
                choose();
                focusInspector();
              }}
            >
              <span className="soft truncate">{kind}</span> <span className="truncate">{others}</span>
            </button>
          </li>
        ))}
      </ul>
      {more > 0 && <span className="soft">and {more.toLocaleString('en')} more</span>}
    </Group>
  );
}
