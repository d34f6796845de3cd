import type { Workflow } from '../../model/workflow.ts';

/** Something a person should know about an import or export. A warning may affect the verdict. */
export interface Notice {
  severity: 'info' | 'warning';
  text: string;
  /** The items concerned, one a line. */
  details?: string[];
}

export interface Imported {
  workflow: Workflow;
  notices: Notice[];
}

/** A notice about these items, to spread into a list; none when there are no items. */
export function noticeOf(severity: Notice['severity'], text: string, details: string[]): Notice[] {
  return details.length > 0 ? [{ severity, text, details }] : [];
}
