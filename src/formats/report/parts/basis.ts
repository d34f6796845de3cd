import { hasDecisions } from '../../../model/workflow.ts';
import { bullets, markup } from '../html.ts';
import type { PartWriter } from '../part.ts';

export const basisPart: PartWriter = (workflow, { log }) => {
  const basis = [
    'This report examines a design: the steps, rules, people and permissions in the workflow file. It does not show that a system enforces the rules.',
    ...(log
      ? [
          'The event log is taken at its word, and held against the rules and permissions as they are now, which may not be those of its time.',
        ]
      : []),
    hasDecisions(workflow)
      ? 'Every route through the decisions is covered, and nobody is chosen on the strength of an outcome that is not yet known. A step on a loop keeps one person for all rounds. Everyone listed is taken to be available.'
      : 'The workflow has no decisions, so each step is taken to be performed exactly once, and everyone listed to be available.',
    'A person with no unit at some level cannot take a step that a rule at that level names.',
    'Results are exact, not sampled. A plan is passed by an independent checker before it is shown. What ran out of time is marked as unfinished.',
    'Severities are given by kind of finding, not by the amounts at stake. Critical: the work cannot be done, or a control is broken. High: a control is missing, or the result may not be relied on. Medium: the design holds, but is fragile. Low: worth tidying.',
    'The SHA-256 is that of the workflow file as Foureyes exports it. Keep that file with this report; sha256sum or Get-FileHash shows whether it is the one examined.',
  ];
  const signatures = ['Reviewed by', 'Date', 'Signature'].map((label) => markup`<span>${label}</span>`);
  const content = markup`<div class="basis">${bullets(basis)}<p class="sign-off">${signatures}</p></div>`;
  return { sections: [{ title: 'Basis and limits', content, layout: 'whole' }] };
};
