import { addDoubts, type Doubt } from '../../model/doubts.ts';
import type { Workflow } from '../../model/workflow.ts';

/** Something a person should know about an import or export. */
export interface Notice {
  severity: 'info' | 'warning';
  text: string;
  /** The items concerned, one a line. */
  details?: string[];
  /** How to choose otherwise, in the words of the command line. It is not stored with a doubt. */
  hint?: string;
  /** How many items there are, where `details` may list only the first. */
  count?: number;
  /** A warning of a guess that could change the verdict. `keepDoubts` stores it in the workflow. */
  isDoubt?: boolean;
}

export interface Imported {
  workflow: Workflow;
  notices: Notice[];
}

/** A notice about these items, to spread into a list; none when there are no items. */
export function noticeOf(severity: Notice['severity'], text: string, details: string[]): Notice[] {
  return details.length > 0 ? [{ severity, text, details }] : [];
}

/** The same for a doubt. */
export function doubtOf(text: string, details: string[]): Notice[] {
  return noticeOf('warning', text, details).map((notice) => ({ ...notice, isDoubt: true }));
}

const KEPT_DETAILS = 20;

/** The last stage of every import: stores its doubts in the workflow, under the name of the file. */
export function keepDoubts<Result extends Imported>(imported: Result, source: string): Result {
  const doubts = imported.notices
    .filter(({ isDoubt }) => isDoubt)
    .map(({ text, details = [], count = details.length }): Doubt => {
      const kept = details.slice(0, KEPT_DETAILS);
      if (count > kept.length) kept.push(`and ${(count - kept.length).toLocaleString('en')} more`);
      return { source, text, ...(kept.length > 0 && { details: kept }) };
    });
  return { ...imported, workflow: addDoubts(imported.workflow, doubts) };
}
