import { ArrowLeftRight } from 'lucide-react';
import { useCallback, useState } from 'react';
import type { Versions } from '../../analysis/compare/difference.ts';
import { bySubject, NO_DIFFERENCE } from '../../analysis/compare/headings.ts';
import { patchBetween } from '../../model/edits/patch.ts';
import { useWorkflow } from '../../state/document/document.ts';
import type { Pair } from '../../worker/compare/start-comparison.ts';
import { Capped } from '../findings/parts.tsx';
import { Button } from '../kit/Button.tsx';
import { Dialog } from '../kit/Dialog.tsx';
import { ChooseOther, type Other } from './ChooseOther.tsx';
import { Consequences } from './Consequences.tsx';
import { useComparison } from './use-comparison.ts';

export default function CompareDialog({ onClose }: { onClose: () => void }) {
  const open = useWorkflow();
  const [other, setOther] = useState<Other>();
  const [isOtherOlder, setOtherOlder] = useState(true);
  const ends = [`“${other?.title}”`, 'the open workflow'];
  const [from, to] = isOtherOlder ? ends : ends.toReversed();
  const footer = other && (
    <>
      <Button
        variant="ghost"
        icon={ArrowLeftRight}
        className="compare-swap"
        onClick={() => setOtherOlder(!isOtherOlder)}
      >
        Swap old and new
      </Button>
      <Button onClick={() => setOther(undefined)}>Choose another</Button>
      <Button variant="primary" autoFocus onClick={onClose}>
        Done
      </Button>
    </>
  );
  return (
    <Dialog
      title="What changed?"
      description={
        other
          ? `From ${from} to ${to}.`
          : 'Compare the open workflow with an earlier one. Neither is changed.'
      }
      size="medium"
      footer={footer}
      onClose={onClose}
    >
      {!other ? (
        <ChooseOther onChoose={setOther} />
      ) : isOtherOlder ? (
        <Changes before={other.workflow} after={open} />
      ) : (
        <Changes before={open} after={other.workflow} />
      )}
    </Dialog>
  );
}

function Changes({ before, after }: Versions) {
  const state = useComparison(
    useCallback(
      (port) => port.postMessage({ before, patch: patchBetween(before, after) } satisfies Pair),
      [before, after],
    ),
  );
  const differences = state.comparison?.differences;
  return (
    <div className="compare-changes" role="group" aria-label="Changes" tabIndex={0}>
      {differences?.length === 0 && <p>{NO_DIFFERENCE}</p>}
      <Consequences {...state} />
      {bySubject(differences ?? []).map(([heading, own]) => (
        <section key={heading} className="compare-section" aria-label={heading}>
          <h3>{heading}</h3>
          <Capped items={[...own.entries()]} first={8} className="compare-list">
            {([i, { sentence }]) => <li key={i}>{sentence}</li>}
          </Capped>
        </section>
      ))}
    </div>
  );
}
