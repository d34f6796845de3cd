// Finishes a rule or an arrow that is being drawn: asks for the ends still missing, then for its kind or outcome.
import { ArrowRight, Check, Plus } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { findComparison } from '../../model/edits/rules.ts';
import { arrowKey, findArrow, findDecision, findNode } from '../../model/queries/arrows.ts';
import { traitsOf } from '../../model/rules/index.ts';
import { counted } from '../../model/text/sentences.ts';
import {
  decisionsOf,
  isEnabled,
  labelOf,
  type Decision,
  type Position,
  type Workflow,
} from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { DropdownMenu } from '../kit/floating.tsx';
import { MenuItem, MenuLabel, MenuSeparator, startAtFirstItem } from '../kit/Menu.tsx';
import { Picker } from '../kit/Picker.tsx';
import { Popover } from '../kit/Popover.tsx';
import { offersFor, type Offer } from '../rule-kinds/kinds.ts';
import { createRule } from './actions.ts';
import { createArrow, createOutcome, draftBetween } from './drawing.ts';
import { focusInspector } from './focus.ts';
import { useCanvas, type Draft } from './state.ts';

const close = () => useCanvas.setState({ draft: undefined });
const keepFocus = (event: Event) => event.preventDefault();
const nameIn = (workflow: Workflow, id: string) => labelOf(findNode(workflow, id) ?? { id });
const DRAWN = <Check role="img" aria-label="already drawn" />;

export default function DraftPicker(draft: Draft) {
  const decision = useWorkflow((workflow) => findDecision(workflow, draft.steps[0] ?? ''));
  if (draft.steps.length < 2) return <EndChoice key={draft.steps.length} {...draft} />;
  return decision ? <OutcomeChoice decision={decision} {...draft} /> : <KindChoice {...draft} />;
}

function EndChoice({ steps: chosen, at }: Draft) {
  const workflow = useWorkflow();
  const [first] = chosen;
  const ends = first === undefined ? workflow.steps : [...workflow.steps, ...decisionsOf(workflow)];
  return (
    <Popover label="Add a rule" at={at} open onOpenChange={close} onCloseAutoFocus={keepFocus}>
      <p className="menu-label section-title truncate">
        {first === undefined ? 'A rule between…' : `From ${nameIn(workflow, first)} to…`}
      </p>
      <Picker
        label={first === undefined ? 'Find the first step' : 'Find the other step'}
        items={ends.filter(({ id }) => id !== first)}
        textOf={labelOf}
        rowOf={(end) => ({ hint: 'outcomes' in end ? 'decision' : undefined })}
        empty={ends.length < 2 ? 'Add another step first' : undefined}
        onPick={({ id }) => draftBetween([...chosen, id], at)}
      />
    </Popover>
  );
}

function OutcomeChoice({ decision, steps: [from, to], at }: Draft & { decision: Decision }) {
  const name = useWorkflow((workflow) => nameIn(workflow, to));
  const openFirst = decision.outcomes.toSorted((a, b) => Number(!!a.next?.length) - Number(!!b.next?.length));
  return (
    <MenuAt at={at} label="Choose an outcome" heading={`To ${name} if…`}>
      {openFirst.map((outcome) => (
        <MenuItem
          key={outcome.id}
          icon={ArrowRight}
          detail={
            outcome.next?.length && !outcome.next.includes(to) ? 'As well as where it leads now' : undefined
          }
          hint={outcome.next?.includes(to) && DRAWN}
          onSelect={() => createArrow({ from, outcome: outcome.id, to })}
        >
          {labelOf(outcome)}
        </MenuItem>
      ))}
      <MenuSeparator />
      {/* Once the menu has gone, or it would take the focus from the new name. */}
      <MenuItem icon={Plus} onSelect={() => setTimeout(createOutcome, 0, from, to)}>
        A new outcome
      </MenuItem>
    </MenuAt>
  );
}

function KindChoice({ steps, at, isDragged }: Draft) {
  const workflow = useWorkflow();
  const [from, to] = steps;
  const [fromName, toName] = [nameIn(workflow, from), nameIn(workflow, to)];
  const isHub = ({ terms }: Offer) => traitsOf(terms.type).drawn === 'hub';
  const item = (offer: Offer) => {
    const existing = findComparison(workflow, offer.terms);
    const choose = () => {
      // Radix would first draw the whole menu again, for the new workflow.
      close();
      createRule(offer.terms);
      // Its numbers or teams are still to be set.
      if (isHub(offer)) setTimeout(focusInspector);
    };
    return (
      <MenuItem
        key={offer.terms.type}
        icon={offer.icon}
        detail={offer.detail}
        hint={existing && isEnabled(existing) && DRAWN}
        onSelect={choose}
      >
        {offer.title}
      </MenuItem>
    );
  };
  const groups = offersFor(workflow, steps).filter((group) => !isDragged || !group.some(isHub));
  return (
    <MenuAt
      at={at}
      label="Add a rule"
      heading={steps.length === 2 ? `${fromName} and ${toName}` : counted(steps.length, 'step')}
    >
      {groups.map((group, i) => (
        <Fragment key={i}>
          {i > 0 && <MenuSeparator />}
          {group.map(item)}
        </Fragment>
      ))}
      {steps.length === 2 && <MenuSeparator />}
      {steps.length === 2 && (
        <MenuItem
          icon={ArrowRight}
          detail={`${fromName}, then ${toName}`}
          hint={findArrow(workflow, arrowKey({ from, to })) && DRAWN}
          onSelect={() => createArrow({ from, to })}
        >
          Order
        </MenuItem>
      )}
    </MenuAt>
  );
}

interface MenuAtProps {
  at: Position;
  label: string;
  heading: string;
  children: ReactNode;
}

function MenuAt({ at, label, heading, children }: MenuAtProps) {
  return (
    <DropdownMenu.Root open modal={false} onOpenChange={close}>
      <DropdownMenu.Trigger
        className="draft-anchor"
        style={{ left: at.x, top: at.y }}
        tabIndex={-1}
        aria-label={label}
      />
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="floating menu draft-menu"
          side="right"
          align="start"
          collisionPadding={8}
          loop
          onFocus={startAtFirstItem}
          onCloseAutoFocus={keepFocus}
        >
          <MenuLabel>
            <span className="menu-detail truncate">{heading}</span>
          </MenuLabel>
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
