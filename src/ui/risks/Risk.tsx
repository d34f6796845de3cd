import type { ReactNode } from 'react';
import type { Finding } from '../../analysis/shared/scheduling.ts';
import type { Workflow } from '../../model/workflow.ts';
import type { Status } from '../../state/results/background.ts';
import { Section } from '../findings/parts.tsx';

export interface RiskProps<Value> {
  workflow: Workflow;
  status: Status;
  finding: Finding<Value>;
}

interface FrameProps extends RiskProps<unknown> {
  title: string;
  /** The answer in a word or two, shown once it is final. */
  figure: string;
  tone?: 'good' | 'warn';
  children: ReactNode;
}

export function Risk({ title, figure, tone, finding, status, children }: FrameProps) {
  const unfinished = status === 'running' ? 'Working…' : 'Unfinished';
  const tag = (
    <span className="finding-tag" data-tone={finding.finished ? tone : undefined}>
      {finding.finished ? figure : unfinished}
    </span>
  );
  return (
    <Section title={title} aside={tag}>
      {children}
    </Section>
  );
}
