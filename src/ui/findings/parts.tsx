// What the panels that show an analysis's answers share.
import { useState, type MouseEvent, type ReactNode } from 'react';
import { byId, labelIn } from '../../model/queries/lookup.ts';
import { ruleSentence } from '../../model/text/sentences.ts';
import { labelOf, type Workflow } from '../../model/workflow.ts';
import type { Status } from '../../state/results/background.ts';
import type { Preview } from '../../state/view/spotlight.ts';
import { select } from '../../state/view/view.ts';
import { Avatar } from '../kit/Avatar.tsx';
import { Button } from '../kit/Button.tsx';
import { useAfterVerdict } from '../shared/after-verdict.ts';
import { Prose } from '../shared/Prose.tsx';
import { unitTint } from '../../diagram/tints.ts';
import { usePreviewing } from './use-previewing.ts';
import './findings.css';

const ignore = (event: MouseEvent) => event.stopPropagation();

/** An answer about the workflow before the last edit cannot be acted on, and fades unless it is soon replaced. */
export function Answer({ stale, children }: { stale: boolean; children: ReactNode }) {
  // Becoming inert restyles all of it, and it is often gone a frame after the verdict.
  const wasStale = useAfterVerdict(stale);
  return (
    <div className="answer" inert={stale && wasStale} onClickCapture={stale ? ignore : undefined}>
      {children}
    </div>
  );
}

export function Section({
  title,
  aside,
  children,
}: {
  title: string;
  aside?: ReactNode;
  children: ReactNode;
}) {
  return (
    <section className="finding" aria-label={title}>
      <header>
        <h3>{title}</h3>
        {aside}
      </header>
      {children}
    </section>
  );
}

interface ProgressProps {
  label: string;
  /** From 0 to 1; left out when unknown. */
  value?: number;
  status: Status;
  work: { stop: () => void; keepGoing: () => void };
}

export function Progress({ label, value, status, work }: ProgressProps) {
  if (status === 'done') return null;
  const isRunning = status === 'running';
  return (
    <div className="finding-progress" data-status={status}>
      <div>
        <span className="soft">{isRunning ? `${label}…` : 'Stopped before it had finished'}</span>
        <progress aria-label={label} value={value ?? (isRunning ? undefined : 0)} />
      </div>
      <Button onClick={isRunning ? work.stop : work.keepGoing}>{isRunning ? 'Stop' : 'Keep going'}</Button>
    </div>
  );
}

const PAGE = 50;

interface CappedProps<Item> {
  items: readonly Item[];
  first?: number;
  className?: string;
  children: (item: Item) => ReactNode;
}

/** The first few of a list, and more on request. `children` gives each item's `li`. */
export function Capped<Item>({ items, first = 6, className, children }: CappedProps<Item>) {
  const [shown, setShown] = useState(first);
  // Hiding one item behind a button of the same height would save nothing.
  const visible = items.length > shown + 1 ? items.slice(0, shown) : items;
  const hidden = items.length - visible.length;
  return (
    <>
      <ul className={className}>{visible.map(children)}</ul>
      {hidden > 0 && (
        <button type="button" className="finding-more" onClick={() => setShown(shown + PAGE)}>
          Show {hidden > PAGE + 1 ? `${PAGE} more of ${hidden.toLocaleString('en')}` : `${hidden} more`}
        </button>
      )}
    </>
  );
}

export function Person({ workflow, id }: { workflow: Workflow; id: string }) {
  const user = byId(workflow.users).get(id) ?? { id };
  return (
    <span className="finding-person">
      <Avatar name={labelOf(user)} tint={unitTint(workflow.units, user.unit)} size="small" />
      <span className="truncate">
        {labelOf(user)}
        {user.unit !== undefined && <span className="soft"> · {labelIn(workflow.units, user.unit)}</span>}
      </span>
    </span>
  );
}

interface RuleProps extends Pick<Preview, 'kind'> {
  workflow: Workflow;
  id: string;
  detail?: string;
}

/** A rule as a sentence. Pointing at it shows it on the canvas, and a click opens it in the inspector. */
export function RuleItem({ workflow, id, detail, kind }: RuleProps) {
  const rule = byId(workflow.constraints).get(id)!;
  const previewing = usePreviewing(() => ({ kind, rules: [id], steps: rule.steps }));
  return (
    <li>
      <button type="button" className="finding-row" onClick={() => select({ rules: [id] })} {...previewing}>
        <Prose>{ruleSentence(workflow, rule, 5)}</Prose>
        {detail && <small>{detail}</small>}
      </button>
    </li>
  );
}
