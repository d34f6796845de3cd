import type { Findings } from '../../model/findings.ts';
import type { Workflow } from '../../model/workflow.ts';
import type { Content } from './html.ts';

/**
 * `critical`: the work cannot be done, or a control is broken.
 * `high`: a control is missing, or the result may not be relied on.
 * `medium`: the design holds, but is fragile. `low`: worth tidying.
 */
export const SEVERITIES = ['critical', 'high', 'medium', 'low'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** A line of the list that opens the report. */
export interface Headline {
  severity: Severity;
  /** One sentence, without its full stop. */
  title: string;
  detail?: Content;
}

export interface Section {
  title: string;
  content: Content;
  /** `whole` is kept on one page, and `landscape` gets pages of its own. */
  layout?: 'whole' | 'landscape';
}

/** What the report says on one subject. Its headlines refer the reader to its first section. */
export interface Part {
  /** `false` stands for one that does not apply. */
  headlines?: (Headline | false)[];
  sections?: Section[];
}

export type PartWriter = (workflow: Workflow, findings: Findings) => Part;
