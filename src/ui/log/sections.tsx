import type { ReactNode } from 'react';
import { addRule } from '../../model/edits/rules.ts';
import { byId, labelIn } from '../../model/queries/lookup.ts';
import { REFUSALS, ruleTallyText, type Gap } from '../../model/text/log-audit.ts';
import { counted, listed, PERSON, ruleSentence } from '../../model/text/sentences.ts';
import { edit } from '../../state/document/document.ts';
import type { LogAnswer } from '../../state/results/log.ts';
import type { Preview } from '../../state/view/spotlight.ts';
import { Capped, Section } from '../findings/parts.tsx';
import { usePreviewing } from '../findings/use-previewing.ts';
import { Button } from '../kit/Button.tsx';
import { Prose } from '../shared/Prose.tsx';
import type { CaseQuery } from './CasesDialog.tsx';

type Props = LogAnswer & { onCases: (query: CaseQuery) => void };

const MOST_NAMED = 5;

interface RowProps {
  text: string;
  detail: string;
  preview: Preview;
  onClick?: () => void;
  children?: ReactNode;
}

/** Pointing at it shows its rule or steps on the diagram. */
function Row({ text, detail, preview, onClick, children }: RowProps) {
  const Tag = onClick ? 'button' : 'div';
  return (
    <li {...usePreviewing(() => preview)}>
      <Tag className="finding-row log-row" onClick={onClick}>
        <span>
          <Prose>{text}</Prose>
          <small>{detail}</small>
        </span>
        {children}
      </Tag>
    </li>
  );
}

const Count = ({ count }: { count: number }) =>
  count > 0 && (
    <span className="finding-tag" data-tone="bad">
      {count.toLocaleString('en')}
    </span>
  );

export function Rules({ workflow, findings, onCases }: Props) {
  const rows = findings.rules.map((tally, row) => ({ tally, row }));
  if (rows.length === 0) return null;
  return (
    <Section title="Rules">
      <Capped items={rows.sort((a, b) => b.tally.violations - a.tally.violations)} first={8}>
        {({ tally, row }) => {
          const rule = byId(workflow.constraints).get(tally.constraint)!;
          const text = ruleSentence(workflow, rule, MOST_NAMED);
          const showCases = () =>
            onCases({
              title: 'Cases that broke a rule',
              about: text,
              list: { of: 'violating', row },
              rule: rule.id,
            });
          return (
            <Row
              key={rule.id}
              text={text}
              detail={ruleTallyText(tally)}
              preview={{ rules: [rule.id], steps: rule.steps }}
              onClick={tally.violations > 0 ? showCases : undefined}
            >
              <Count count={tally.violations} />
            </Row>
          );
        }}
      </Capped>
    </Section>
  );
}

export function Unauthorised({ workflow, findings, onCases }: Props) {
  if (findings.unauthorisedPeople.length === 0) return null;
  return (
    <Section title="Acts that were not authorised">
      <Capped items={[...findings.unauthorisedPeople.entries()]}>
        {([row, { step, user, reason, cases }]) => {
          const text = `${labelIn(workflow.users, user)} did ${labelIn(workflow.steps, step)}`;
          return (
            <Row
              key={row}
              text={text}
              detail={`In ${counted(cases, 'case')}: ${REFUSALS[reason]}`}
              preview={{ steps: [step] }}
              onClick={() =>
                onCases({
                  title: 'Cases with an unauthorised act',
                  about: text,
                  list: { of: 'unauthorised', row },
                })
              }
            >
              <Count count={cases} />
            </Row>
          );
        }}
      </Capped>
    </Section>
  );
}

export function NotJudged({ gaps }: { gaps: Gap[] }) {
  if (gaps.length === 0) return null;
  return (
    <Section title="Not judged">
      {gaps.map(({ kind, sentence, items }) =>
        items.length === 0 ? (
          <p key={kind}>{sentence}</p>
        ) : (
          <details key={kind} className="log-gap">
            <summary>{sentence}</summary>
            <Capped items={[...items.entries()]}>
              {([i, { name, events }]) => (
                <li key={i} className="finding-row log-row">
                  <span>{name}</span>
                  <span className="soft">{events?.toLocaleString('en')}</span>
                </li>
              )}
            </Capped>
          </details>
        ),
      )}
    </Section>
  );
}

export function Separations({ workflow, separations }: LogAnswer) {
  if (separations.length === 0) return null;
  return (
    <Section title="Separations that always held">
      <p className="soft">No rule asks for these. Add those that are policy, and not just habit.</p>
      <Capped items={separations} first={4}>
        {({ steps, cases, isShared }) => {
          const text = listed(steps.map((id) => labelIn(workflow.steps, id)));
          return (
            <Row
              key={JSON.stringify(steps)}
              text={text}
              detail={`Different people in all ${counted(cases, 'case')}${isShared ? ', though some do both steps' : ''}`}
              preview={{ steps }}
            >
              <Button
                aria-label={`Add a rule that separates ${text}`}
                onClick={() => edit('Add rule', (now) => addRule(now, { type: 'different', steps }))}
              >
                Add
              </Button>
            </Row>
          );
        }}
      </Capped>
    </Section>
  );
}

export function UnusedPermissions({ workflow, findings }: LogAnswer) {
  if (findings.unusedPermissions.length === 0) return null;
  return (
    <Section title="Permissions that were not used">
      <Capped items={findings.unusedPermissions}>
        {({ step, count, users }) => {
          const names = users.slice(0, MOST_NAMED).map((id) => labelIn(workflow.users, id));
          const others = count > names.length ? [counted(count - names.length, 'other')] : [];
          return (
            <Row
              key={step}
              text={labelIn(workflow.steps, step)}
              detail={listed([...names, ...others])}
              preview={{ steps: [step] }}
            >
              <span className="finding-tag">{counted(count, PERSON)}</span>
            </Row>
          );
        }}
      </Capped>
    </Section>
  );
}
