import { ListChecks, Plus, TriangleAlert } from 'lucide-react';
import { useEffect, useId, useMemo, useRef, useState, type KeyboardEvent, type MouseEvent } from 'react';
import { isSeparation } from '../../model/access/conflicts.ts';
import { staticSentence } from '../../model/text/access.ts';
import { counted, ruleChip, ruleSentence } from '../../model/text/sentences.ts';
import { isEnabled, type Constraint, type Workflow } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { rememberedChoice } from '../../state/view/remembered-choice.ts';
import { select, useView } from '../../state/view/view.ts';
import { remove, switchRules } from '../canvas/actions.ts';
import { focusInspector } from '../canvas/focus.ts';
import { useCanvas } from '../canvas/state.ts';
import { clickRule } from '../canvas/use-gestures.ts';
import { Button } from '../kit/Button.tsx';
import { EmptyState } from '../kit/EmptyState.tsx';
import { SearchField } from '../kit/fields.tsx';
import { Prose } from '../shared/Prose.tsx';
import { search } from '../kit/search.ts';
import { indexAfter, useVirtualList } from '../kit/virtual-list.ts';
import { Tabs } from '../kit/Tabs.tsx';
import { RuleMatrix } from '../rule-matrix/RuleMatrix.tsx';
import { RuleTableMenu } from '../rule-matrix/RuleTableMenu.tsx';
import './rules.css';

type Wording = Pick<Workflow, 'steps' | 'levels'>;

const MOST_STEPS_NAMED = 8;

const views = rememberedChoice('rules-view', ['list', 'matrix']);

function startRule({ currentTarget }: MouseEvent): void {
  const { left, bottom } = currentTarget.getBoundingClientRect();
  useCanvas.setState({ draft: { steps: [], at: { x: left, y: bottom } } });
}

export default function RuleList() {
  const steps = useWorkflow((workflow) => workflow.steps);
  const levels = useWorkflow((workflow) => workflow.levels);
  const rules = useWorkflow((workflow) => workflow.constraints);
  const view = views.useChoice();
  const [query, setQuery] = useState('');
  const found = useMemo(
    () =>
      search(rules, query, (rule) =>
        [ruleSentence({ steps, levels }, rule), rule.id, rule.name, rule.note].join(' '),
      ),
    [steps, levels, rules, query],
  );
  const off = rules.filter((rule) => !isEnabled(rule)).length;

  const list =
    found.length > 0 ? (
      <Rows rules={found} wording={{ steps, levels }} />
    ) : rules.length > 0 ? (
      <EmptyState title="No rule matches" />
    ) : (
      <EmptyState icon={ListChecks} title="No rules yet">
        {steps.length < 2
          ? 'Add two steps to the diagram first.'
          : 'Add one here, tick pairs in the matrix, or drag from one step to another in the diagram.'}
      </EmptyState>
    );
  const controls = (
    <>
      <SearchField
        label={view === 'list' ? 'Search rules' : 'Filter rows'}
        value={query}
        onChange={setQuery}
      />
      <span className="rules-count soft truncate">
        {view === 'list' && found !== rules && `${found.length.toLocaleString('en')} of `}
        {counted(rules.length, 'rule')}
        {off > 0 && `, ${off.toLocaleString('en')} switched off`}
      </span>
      <RuleTableMenu />
      <Button icon={Plus} disabled={steps.length < 2} onClick={startRule}>
        Add rule
      </Button>
    </>
  );
  return (
    <section className="rules" aria-label="Rules">
      <Tabs
        label="View"
        look="switch"
        tabs={[
          { id: 'list', label: 'List', content: list },
          { id: 'matrix', label: 'Matrix', content: <RuleMatrix query={query} /> },
        ]}
        value={view}
        onChange={(shown) => {
          views.set(shown);
          setQuery('');
        }}
        after={controls}
      />
    </section>
  );
}

function Rows({ rules, wording }: { rules: readonly Constraint[]; wording: Wording }) {
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const selected = useView(({ selection }) => selection.rules);
  const spotlight = useView((view) => view.spotlight);
  const last = [...selected].at(-1);
  const active = rules.findIndex((rule) => rule.id === last);
  const rows = useVirtualList(list, { count: rules.length, size: 44, kept: active });
  useEffect(() => {
    if (active >= 0) rows.scrollToIndex(active);
  }, [rows, active]);

  const onKeyDown = (event: KeyboardEvent) => {
    const { key } = event;
    const target = indexAfter(key, active, rules.length);
    if (target !== undefined) select({ rules: [rules[target].id] });
    else if (active < 0) return;
    else if (key === 'Enter') focusInspector();
    else if (key === ' ') switchRules(selected, !isEnabled(rules[active]));
    else if (key === 'Delete' || key === 'Backspace') {
      const next =
        rules.slice(active).find((rule) => !selected.has(rule.id)) ??
        rules.findLast((rule) => !selected.has(rule.id));
      remove({ rules: selected });
      if (next) select({ rules: [next.id] });
    } else return;
    event.preventDefault();
  };

  return (
    <>
      <div
        ref={list}
        className="rules-list"
        role="listbox"
        aria-label="Rules"
        aria-multiselectable
        aria-describedby={`${id}-keys`}
        aria-activedescendant={active >= 0 ? `${id}-${active}` : undefined}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        <div style={{ position: 'relative', height: rows.totalSize }}>
          {rows.items.map(({ index, start }) => {
            const rule = rules[index];
            return (
              <div
                key={rule.id}
                ref={rows.measure}
                id={`${id}-${index}`}
                className="rules-row"
                style={{ top: start }}
                role="option"
                aria-selected={selected.has(rule.id)}
                aria-posinset={index + 1}
                aria-setsize={rules.length}
                data-index={index}
                data-off={!isEnabled(rule) || undefined}
                onClick={(event) => clickRule(event, rule.id)}
              >
                <Row
                  rule={rule}
                  wording={wording}
                  isInConflict={spotlight?.kind === 'conflict' && spotlight.rules.includes(rule.id)}
                />
              </div>
            );
          })}
        </div>
      </div>
      <p id={`${id}-keys`} className="rules-keys soft">
        Arrow keys choose a rule, Enter edits it, Space switches it on or off.
      </p>
    </>
  );
}

function Row({ rule, wording, isInConflict }: { rule: Constraint; wording: Wording; isInConflict: boolean }) {
  const remark = [rule.name, rule.note].filter(Boolean).join(': ');
  return (
    <>
      <span className="rules-kind" aria-hidden>
        <span className="truncate">{ruleChip(wording, rule)}</span>
      </span>
      <span className="rules-text">
        <Prose>{ruleSentence(wording, rule, MOST_STEPS_NAMED)}</Prose>.
        {isSeparation(rule) && rule.static && ` ${staticSentence(rule)}.`}
        {remark && <span className="soft truncate"> {remark}</span>}
      </span>
      {!isEnabled(rule) && <span className="rules-state soft">Switched off</span>}
      {isInConflict && (
        <span className="rules-state rules-conflict">
          <TriangleAlert aria-hidden /> In conflict
        </span>
      )}
    </>
  );
}
