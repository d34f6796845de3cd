import type { Failed } from '../../../model/findings.ts';
import { byId, labelIn } from '../../../model/queries/lookup.ts';
import { stepsToSetUp } from '../../../model/queries/set-up.ts';
import { stepNames } from '../../../model/text/access.ts';
import { counted, ruleSentence } from '../../../model/text/sentences.ts';
import { labelOf, type Workflow } from '../../../model/workflow.ts';
import {
  aside,
  badge,
  bullets,
  markup,
  paragraph,
  people,
  table,
  takenPhrase,
  UNFINISHED,
  type Content,
} from '../html.ts';
import type { PartWriter } from '../part.ts';

export const conflictPart: PartWriter = (workflow, findings) => {
  if (findings.verdict === 'satisfiable') return {};
  if (findings.verdict === 'unknown')
    return { headlines: [{ severity: 'high', title: 'It is not known whether the work can be staffed' }] };
  const ungranted = stepsToSetUp(workflow).map(({ id }) => id);
  // Remedies would only list a new person for each such step.
  if (ungranted.length > 0) {
    const title = `The workflow is not set up: nobody is authorised for ${counted(ungranted.length, 'step')}`;
    return { headlines: [{ severity: 'critical', title, detail: `${stepNames(workflow, ungranted, 10)}.` }] };
  }
  return {
    headlines: [
      { severity: 'critical', title: 'The work cannot be staffed', detail: findings.conflict?.summary },
    ],
    sections: [
      { title: 'Conflict', content: conflictOf(workflow, findings) },
      { title: 'Remedies', content: fixesOf(findings) },
    ],
  };
};

function conflictOf(workflow: Workflow, { conflict }: Failed): Content {
  if (!conflict) return paragraph([UNFINISHED, ' Time ran out before the cause was found.']);
  const rules = conflict.constraints.map(
    (id) => markup`<b>${id}</b> ${ruleSentence(workflow, byId(workflow.constraints).get(id)!)}.`,
  );
  const pins = conflict.pins
    .map((id) => byId(workflow.steps).get(id)!)
    .map((step) => `${labelOf(step)} is pinned to ${people(workflow, [step.pinned!])}.`);
  const parts = [...rules, ...pins];
  const claim = conflict.minimal
    ? parts.length === 1
      ? 'With these people and permissions, this alone cannot be met:'
      : 'These cannot be met together, though without any one of them the rest of this list can:'
    : [
        UNFINISHED,
        ' These cannot be met together. Time ran out before it was proved that all of them are needed:',
      ];
  const eligible = conflict.eligible.map(({ step, count, users }) => [
    labelIn(workflow.steps, step),
    people(workflow, users, count),
  ]);
  return [
    paragraph([conflict.summary, ...conflict.notes].join(' ')),
    conflict.route && paragraph(markup`<b>A route that fails:</b> ${takenPhrase(workflow, conflict.route)}.`),
    parts.length > 0 && [paragraph(claim), bullets(parts)],
    conflict.eligible.some(({ count }) => count > 0) &&
      table('eligible', ['Step', 'Who may take it'], eligible),
  ];
}

function fixesOf({ fixes = [], fixesFinished }: Failed): Content {
  const rows = fixes.map(({ changes, conflicts, weakens }) => [
    [changes.length === 1 ? changes[0] : bullets(changes), conflicts.map((warning) => aside(`${warning}.`))],
    weakens
      ? badge('warn', 'Weakens a control')
      : conflicts.length > 0
        ? badge('warn', 'Access conflict')
        : badge('good', 'Keeps every rule'),
  ]);
  return [
    rows.length > 0 && [
      paragraph('Each of these, by itself, is proved to make the whole workflow satisfiable.'),
      table('fixes', ['Change', 'Effect on controls'], rows),
    ],
    !fixesFinished && paragraph([UNFINISHED, ' Time ran out in the search for remedies.']),
    fixesFinished && rows.length === 0 && paragraph('No small change was found that mends it.'),
  ];
}
