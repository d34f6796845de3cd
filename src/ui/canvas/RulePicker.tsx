// Finishes a rule that is being drawn: asks for the steps still missing, then for its kind.
import { ArrowRight, Check, Equal, EqualNot, type LucideIcon } from 'lucide-react';
import { DropdownMenu } from '../kit/floating.tsx';
import { Fragment } from 'react';
import { findFlow, flowKey } from '../../model/edits/flows.ts';
import { findComparison } from '../../model/edits/rules.ts';
import { labelIn } from '../../model/queries/lookup.ts';
import { classNoun, counted } from '../../model/text/sentences.ts';
import { isEnabled, labelOf } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { MenuItem, MenuLabel, MenuSeparator, startAtFirstItem } from '../kit/Menu.tsx';
import { Picker } from '../kit/Picker.tsx';
import { Popover } from '../kit/Popover.tsx';
import { GROUP_KINDS } from '../rule-kinds/kinds.ts';
import { createFlow, createRule } from './actions.ts';
import { focusInspector } from './focus.ts';
import { useCanvas, type RuleDraft } from './state.ts';

const close = () => useCanvas.setState({ draft: undefined });
const keepFocus = (event: Event) => event.preventDefault();

export function RulePicker() {
  const draft = useCanvas((canvas) => canvas.draft);
  if (!draft) return null;
  return draft.steps.length < 2 ? (
    <StepChoice key={draft.steps.length} {...draft} />
  ) : (
    <KindChoice {...draft} />
  );
}

function StepChoice({ steps: chosen, at }: RuleDraft) {
  const steps = useWorkflow((workflow) => workflow.steps);
  const heading =
    chosen.length === 0 ? 'A rule between…' : `A rule between ${labelIn(steps, chosen[0])} and…`;
  return (
    <Popover label="Add a rule" at={at} open onOpenChange={close} onCloseAutoFocus={keepFocus}>
      <p className="menu-label section-title truncate">{heading}</p>
      <Picker
        label={chosen.length === 0 ? 'Find the first step' : 'Find the other step'}
        items={steps.filter(({ id }) => !chosen.includes(id))}
        textOf={labelOf}
        empty={steps.length < 2 ? 'Add another step first' : undefined}
        onPick={({ id }) => useCanvas.setState({ draft: { steps: [...chosen, id], at } })}
      />
    </Popover>
  );
}

function KindChoice({ steps, at, isDragged }: RuleDraft) {
  const workflow = useWorkflow();
  const [from, to] = steps;
  const name = (id: string) => labelIn(workflow.steps, id);
  const drawn = <Check role="img" aria-label="already drawn" />;
  const comparison = (
    type: 'different' | 'same',
    level: string | undefined,
    icon: LucideIcon,
    text: string,
  ) => {
    const existing = findComparison(workflow, { type, level, steps });
    return (
      <MenuItem
        icon={icon}
        hint={existing && isEnabled(existing) && drawn}
        onSelect={() => createRule({ type, level, steps })}
      >
        {text}
      </MenuItem>
    );
  };
  return (
    <DropdownMenu.Root open modal={false} onOpenChange={close}>
      <DropdownMenu.Trigger
        className="rule-picker-anchor"
        style={{ left: at.x, top: at.y }}
        tabIndex={-1}
        aria-label="Add a rule"
      />
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="floating menu"
          side="right"
          align="start"
          collisionPadding={8}
          loop
          onFocus={startAtFirstItem}
          onCloseAutoFocus={keepFocus}
        >
          <MenuLabel>
            <span className="menu-detail truncate">
              {steps.length === 2 ? `${name(from)} and ${name(to)}` : counted(steps.length, 'step')}
            </span>
          </MenuLabel>
          {[undefined, ...workflow.levels.map(({ id }) => id)].map((level) => (
            <Fragment key={level ?? ''}>
              {level !== undefined && <MenuSeparator />}
              {comparison('different', level, EqualNot, `Different ${classNoun(workflow, level).many}`)}
              {comparison('same', level, Equal, `Same ${classNoun(workflow, level).one}`)}
            </Fragment>
          ))}
          {!isDragged && <MenuSeparator />}
          {!isDragged &&
            GROUP_KINDS.map(({ type, icon, title }) => (
              <MenuItem
                key={type}
                icon={icon}
                onSelect={() => {
                  createRule({ type, steps });
                  // Its numbers or teams are still to be set.
                  setTimeout(focusInspector);
                }}
              >
                {title}
              </MenuItem>
            ))}
          {steps.length === 2 && <MenuSeparator />}
          {steps.length === 2 && (
            <MenuItem
              icon={ArrowRight}
              detail={`${name(from)}, then ${name(to)}`}
              hint={findFlow(workflow, flowKey({ from, to })) && drawn}
              onSelect={() => createFlow({ from, to })}
            >
              Order
            </MenuItem>
          )}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
