import { Download, Eraser } from 'lucide-react';
import { useMemo, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { conflictCounts } from '../../model/access/causes.ts';
import { conflictingRoles, separationsOf } from '../../model/access/conflicts.ts';
import { counted } from '../../model/text/sentences.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { Capped, Section } from '../findings/parts.tsx';
import { Button } from '../kit/Button.tsx';
import { CleanUpDialog } from './CleanUpDialog.tsx';
import { downloadConflicts } from './downloads.ts';
import { RuleConflicts } from './RuleConflicts.tsx';
import './access.css';

/** Who holds both sides of each separation. It does not wait for the verdict. */
export function AccessConflicts() {
  const controls = useWorkflow(
    useShallow(({ steps, roles, users, constraints }) => ({ steps, roles, users, constraints })),
  );
  const [isCleaning, setCleaning] = useState(false);
  const counts = useMemo(() => conflictCounts(controls, separationsOf(controls)), [controls]);
  if (counts.length === 0) return null;
  const listed = counts.filter(
    ({ rule, people }) => people > 0 || conflictingRoles(controls, rule).length > 0,
  );
  const breaches = counts.reduce((sum, count) => sum + count.breaches, 0);
  const conflicts = counts.reduce((sum, count) => sum + count.people, 0);
  const tag = (
    <span className="finding-tag" data-tone={breaches > 0 ? 'bad' : listed.length === 0 ? 'good' : undefined}>
      {breaches > 0 ? counted(breaches, 'breach') : conflicts > 0 ? conflicts.toLocaleString('en') : 'None'}
    </span>
  );
  return (
    <Section title="Access conflicts" aside={tag}>
      <p className="soft">{summaryOf(breaches, conflicts)}</p>
      <Capped items={listed} first={4}>
        {(count) => <RuleConflicts key={count.rule.id} controls={controls} {...count} />}
      </Capped>
      {breaches > 0 && (
        <Button variant="primary" icon={Eraser} onClick={() => setCleaning(true)}>
          Clean up…
        </Button>
      )}
      {listed.length > 0 && (
        <Button icon={Download} onClick={downloadConflicts}>
          List as CSV
        </Button>
      )}
      {isCleaning && <CleanUpDialog onClose={() => setCleaning(false)} />}
    </Section>
  );
}

function summaryOf(breaches: number, conflicts: number): string {
  if (breaches > 0) return 'Some people hold steps that nobody may hold together.';
  return conflicts > 0
    ? 'These people hold both sides of a separation. Only a check in each case stops them doing both.'
    : 'Nobody holds both sides of a separation.';
}
