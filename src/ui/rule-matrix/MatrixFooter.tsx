import { rulesBetween } from '../../model/queries/rules-between.ts';
import { ruleSentence } from '../../model/text/sentences.ts';
import { isEnabled, labelOf, type Step } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { MARKS } from './cells.ts';

/** Reads out the cell that is pointed at, since its row and column may be far from their names. */
export function MatrixFooter({ pair: [a, b] }: { pair: readonly [Step, Step] }) {
  const text = useWorkflow((workflow) => {
    if (a === b) return labelOf(a);
    const sentences = rulesBetween(workflow.constraints, a.id)
      .get(b.id)
      ?.map(
        (rule) =>
          `${isEnabled(rule) ? '' : 'Switched off: '}${ruleSentence(workflow, rule, 4)}${rule.note ? ` (${rule.note.replace(/\.$/, '')})` : ''}.`,
      );
    return sentences?.join(' ') ?? `No rule keeps ${labelOf(a)} and ${labelOf(b)} apart.`;
  });
  return (
    <footer className="matrix-footer">
      <p title={text}>{text}</p>
      <ul aria-label="Marks">
        {[...MARKS, { kind: 'off', label: 'Off' }].map(({ kind, label }) => (
          <li key={kind}>
            <span data-mark={kind} aria-hidden /> {label}
          </li>
        ))}
      </ul>
      <p id="matrix-keys" className="soft">
        A click or Space sets or clears a separation. Shift-click or Enter edits the rule.
      </p>
    </footer>
  );
}
